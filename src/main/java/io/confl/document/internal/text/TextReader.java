package io.confl.document.internal.text;

import io.confl.dialect.internal.DirectiveDialect;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a scanner's spans and trivia into tokens, and its events into items. */
final class TextReader {
  private static final String SPACES = " \t\u00A0\f\u000B";
  private static final String MARK = "\uFEFF";
  private static final int LONGEST_SHARED = 32;

  private final ScanSettings settings;
  private final Window in;
  private final SpanSource scanner;
  private final Map<String, String> shared = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  /** The words of a directive's label, which wait their turn as comments may stand between them. */
  private final Deque<ScannedToken> labelWords = new ArrayDeque<>();

  private Token start = new Token(Kind.START, "");
  private Token tail = start;
  private long covered;
  private @Nullable Item root;

  /** The innermost open block or array. */
  private @Nullable Item container;

  /** The member whose key has been read and whose value has not. */
  private @Nullable Item member;

  TextReader(ScanSettings settings, Window in, SpanSource scanner) {
    this.settings = settings;
    this.in = in;
    this.scanner = scanner;
  }

  DocumentText read() throws IOException {
    scanner.listen(this::trivia);
    long events = 0;
    for (Event event = scanner.next(); event != Event.END; event = scanner.next()) {
      if (++events > in.limits().tokens()) {
        throw in.limits().tooManyTokens(scanner.location());
      }
      if (settings.support() instanceof DirectiveDialect dialect) {
        acceptDirective(event, dialect);
      } else {
        accept(event);
      }
    }
    gapUpTo(in.offset(in.limit()));
    Token end = append(new Token(Kind.END, ""));
    return new DocumentText(start, end, Objects.requireNonNull(root), settings.savedAs(in));
  }

  private void accept(Event event) throws IOException {
    switch (event) {
      case KEY -> {
        member = newItem(word(Kind.KEY, event));
        names.clear();
        names.add(tail.value);
      }
      case LABEL -> names.add(word(Kind.LABEL, event).value);
      case BASE -> base(word(Kind.BASE, event));
      case START_BLOCK, START_ARRAY -> open(event == Event.START_BLOCK ? Shape.BLOCK : Shape.ARRAY);
      case END_BLOCK, END_ARRAY -> close();
      default -> startValue(word(Kind.SCALAR, event));
    }
  }

  /** The arguments of a directive become children of one shape, however many there are. */
  private void acceptDirective(Event event, DirectiveDialect dialect) throws IOException {
    switch (event) {
      case KEY -> {
        accept(event);
        List<ScannedToken> label = dialect.labelWords(scanner);
        if (label != null) {
          labelWords.addAll(label);
        } else {
          startValue(tail).shape = Shape.WORDS;
        }
      }
      case LABEL -> names.add(scanner.text());
      case STRING -> {
        Item directive = Objects.requireNonNull(Objects.requireNonNull(container).lastChild);
        directive.adopt(new Item(word(Kind.SCALAR, event)), directive.lastChild);
      }
      case START_BLOCK, END_BLOCK -> accept(event);
      default -> {}
    }
  }

  /** A base starts a value that a block goes on with; in an array it starts the element. */
  private void base(Token reference) {
    if (member == null) {
      member = newItem(reference);
      names.clear();
    }
    member.valueStart = reference;
  }

  private void open(Shape shape) {
    Token bracket = scanner.start() == scanner.end() ? null : mark(Kind.OPEN);
    Item item = startValue(bracket == null ? tail : bracket);
    item.shape = shape;
    item.open = bracket;
    container = item;
  }

  private void close() {
    Item item = Objects.requireNonNull(container);
    if (item.open != null) {
      item.last = mark(Kind.CLOSE);
    }
    container = item.parent;
  }

  private Item startValue(Token token) {
    Item item = member;
    if (item == null) {
      item = newItem(token);
    } else {
      item.names = List.copyOf(names);
      item.valueStart = item.valueStart == null ? token : item.valueStart;
      item.last = token;
      member = null;
    }
    return item;
  }

  private Item newItem(Token first) {
    Item item = new Item(first);
    if (container == null) {
      root = item;
    } else {
      first.starts = item;
      container.adopt(item, container.lastChild);
    }
    return item;
  }

  private Token word(Kind kind, Event type) throws IOException {
    String text = take(scanner.start(), scanner.end());
    String value = scanner.text();
    if (settings.options().references()
        && kind == Kind.SCALAR
        && scanner.quote() == Quote.DOUBLE
        && value.contains("$${")) {
      // The scanner has spelled an escaped dollar for a resolver; callers want the plain text.
      value = settings.withoutReferences().scan(text).root().first.value;
    }
    return append(new Token(kind, text, value, type, scanner.quote()));
  }

  private Token mark(Kind kind) {
    return append(new Token(kind, take(scanner.start(), scanner.end())));
  }

  private void trivia(SpanSource.Trivia trivia, long from, long to) {
    Kind kind =
        switch (trivia) {
          case LINE_COMMENT -> Kind.LINE_COMMENT;
          case BLOCK_COMMENT -> Kind.BLOCK_COMMENT;
          case SEPARATOR -> Kind.SEPARATOR;
          case TERMINATOR -> Kind.TERMINATOR;
          case MACRO -> Kind.OTHER;
        };
    Token token = append(new Token(kind, take(from, to)));
    if (trivia == SpanSource.Trivia.MACRO) {
      newItem(token).shape = Shape.MACRO;
    }
  }

  private String take(long from, long to) {
    while (!labelWords.isEmpty() && labelWords.element().start() < from) {
      ScannedToken word = labelWords.remove();
      gapUpTo(word.start());
      append(new Token(Kind.LABEL, textUpTo(word.end()), word.text(), Event.LABEL, word.quote()));
    }
    gapUpTo(from);
    return share(textUpTo(to));
  }

  private String textUpTo(long to) {
    long zero = in.offset(0);
    String text = to == covered ? "" : in.text((int) (covered - zero), (int) (to - zero));
    covered = to;
    return text;
  }

  /** Splits what no span covers into spaces and line ends. */
  private void gapUpTo(long to) {
    boolean atStart = covered == 0;
    String gap = textUpTo(to);
    int i = 0;
    if (atStart && gap.startsWith(MARK)) {
      start = new Token(Kind.START, MARK);
      tail = start;
      i++;
    }
    while (i < gap.length()) {
      Kind kind = kindOf(gap.charAt(i));
      int end = gap.startsWith("\r\n", i) ? i + 2 : i + 1;
      while (kind != Kind.NEWLINE && end < gap.length() && kindOf(gap.charAt(end)) == kind) {
        end++;
      }
      append(new Token(kind, share(gap.substring(i, end))));
      i = end;
    }
  }

  private static Kind kindOf(char c) {
    return c == '\n' || c == '\r' ? Kind.NEWLINE : SPACES.indexOf(c) >= 0 ? Kind.SPACE : Kind.OTHER;
  }

  /** Indents, punctuation and keys repeat throughout a file. */
  private String share(String text) {
    if (text.length() > LONGEST_SHARED) {
      return text;
    }
    String known = shared.size() < 4096 ? shared.putIfAbsent(text, text) : shared.get(text);
    return known == null ? text : known;
  }

  private Token append(Token token) {
    Token.join(tail, token);
    tail = token;
    return token;
  }
}
