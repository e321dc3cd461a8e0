package io.confl.resolve.internal.parse;

import io.confl.syntax.Location;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** What a lexer reads: the UTF-8 bytes of a file, or the chars of one string in it. */
public interface Characters {
  int END = Window.END;

  /** The unit at an index, or {@link #END}. Any part of a non-ASCII character is above 127. */
  int at(int index) throws IOException;

  String text(int from, int to);

  Location location(int index);

  /** Gives up what lies before an index, and returns what that index now is. */
  int release(int index);

  /** A file. */
  record OfFile(Window in) implements Characters {
    @Override
    public int at(int index) throws IOException {
      return in.at(index);
    }

    @Override
    public String text(int from, int to) {
      return in.text(from, to);
    }

    @Override
    public Location location(int index) {
      return in.location(index);
    }

    @Override
    public int release(int index) {
      return in.release(index);
    }
  }

  /** A decoded string. Escapes have shifted its columns, so all of it has the string's place. */
  record OfString(String string, Location place) implements Characters {
    @Override
    public int at(int index) {
      return index < string.length() ? string.charAt(index) : END;
    }

    @Override
    public String text(int from, int to) {
      return string.substring(from, to);
    }

    @Override
    public Location location(int index) {
      return place;
    }

    @Override
    public int release(int index) {
      return index;
    }
  }
}
