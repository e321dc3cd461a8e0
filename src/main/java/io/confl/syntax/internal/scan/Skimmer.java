package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.input.ByteMasks;
import io.confl.syntax.internal.input.Window;
import org.jspecify.annotations.Nullable;

/** Turns whole members into rows, where the {@link FastPath} would give their events one by one. */
@SuppressWarnings("EnumOrdinal") // A row is made of ints.
abstract class Skimmer extends FastPath {

  private static final int STRING = Event.STRING.ordinal();
  private static final int INTEGER = Event.INTEGER.ordinal();
  private static final int FLOAT = Event.FLOAT.ordinal();

  Skimmer(Window in, KeyCache keyCache) {
    super(in, keyCache);
  }

  /**
   * Adds some members, elements and closers. Returns false if it stopped before one that has to be
   * read as events.
   *
   * <p>The commonest keys and values are read right in this loop, as a call for each would cost as
   * much as the reading.
   */
  public final boolean skim(Rows rows) throws LimitException {
    if (expected != MEMBER && expected != ELEMENT) {
      return false;
    }
    rows.makeRoom();
    byte[] text = bytes;
    int limit = last;
    boolean inArray = expected == ELEMENT;
    int done = end;
    while (done < limit && rows.hasRoom() && rows.isOpen()) {
      int at = inArray ? afterGap(text, done) : itemStart(text, done);
      if (at < 0 || at >= limit) {
        break;
      } else if (text[at] == (inArray ? ']' : '}')) {
        if (!nesting.closesInner(text[at])) {
          break;
        }
        noteKeys(nesting.close(at, at + 1), key);
        rows.close(at);
        inArray = expected == ELEMENT;
        done = at + 1;
        continue;
      }
      String name = null;
      int keyEnd = at;
      int from = at;
      int flags = 0;
      if (!inArray) {
        long word = ByteMasks.read(text, at);
        long stops = TokenEnds.keyStops(word);
        keyEnd += ByteMasks.first(stops);
        name = stops == 0 ? null : keyCache.plainKey(TokenEnds.before(word, stops));
        if (name == null) {
          if (anyKey(text, at) == null) {
            break;
          }
          name = key;
          keyEnd = end;
          flags = bareKey ? 0 : Rows.QUOTED_KEY;
        }
        from = keyEnd < limit ? valueStart(text, at, keyEnd) : -1;
        if (from < 0) {
          break;
        }
        flags |= flags == 0 && !separated ? Rows.DIRECTIVE : 0;
      }
      int c = text[from];
      int to = -1;
      int type = STRING;
      if (c == '"') {
        int stop = TokenEnds.quotedAscii(text, from + 1, limit);
        to = stop >= 0 && text[stop] == '"' ? stop + 1 : -1;
      } else if (Chars.isDigit(c)) {
        int point = TokenEnds.digits(text, from, limit);
        to = numberEnd(text, from, point);
        type = to == point ? INTEGER : FLOAT;
      } else if (startsWord(c)) {
        to = TokenEnds.word(text, from, limit);
        type = to < 0 ? STRING : Literals.typeOf(text, from, to).ordinal();
      }
      if (to >= 0 && endsValue(text, to, inArray)) {
        rows.put(type, flags, name, at, keyEnd, from, to);
        mayTerminate = true;
        index += inArray ? 1 : 0;
        noteKeys(Event.KEY, name);
        done = to;
      } else if (addAnyValue(rows, flags, name, at, keyEnd, from)) {
        inArray = expected == ELEMENT;
        done = end;
      } else {
        break;
      }
    }
    end = done;
    expected = inArray ? ELEMENT : MEMBER;
    return !rows.hasRoom() || !rows.isOpen();
  }

  private boolean addAnyValue(
      Rows rows, int flags, @Nullable String name, int keyFrom, int keyTo, int from)
      throws LimitException {
    int depth = nesting.depth();
    if (name != null) {
      key = name;
    }
    Event event = name == null ? elementAt(bytes, from) : value(bytes, from, false);
    if (event == null) {
      return false;
    }
    rows.put(event.ordinal(), flags, name, keyFrom, keyTo, from, end);
    if (nesting.depth() > depth) {
      rows.enter();
    } else if (form == DECODED) {
      rows.decode(Quote.DOUBLE, decoder.text());
    }
    if (earlierKeys != null && name != null) {
      earlierKeys.follow(Event.KEY, name, depth);
    }
    return true;
  }

  private void noteKeys(Event event, @Nullable String name) {
    if (earlierKeys != null && name != null) {
      earlierKeys.follow(event, name, nesting.depth());
    }
  }
}
