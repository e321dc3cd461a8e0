package io.confl.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflParseException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.scan.KeyCache;
import io.confl.syntax.internal.scan.Scanner;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.TreeBuilder;
import io.confl.testing.Input;
import io.confl.testing.Tokens;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class ScannerPropertyTest {
  private static final ConflFactory CONFL = new ConflFactory();
  private static final KeyCache KEYS = new KeyCache(false);

  @Property(seed = "1", tries = 500)
  void anyJsonGivesTheTokensOfJacksonsParser(@ForAll("json") String json) throws IOException {
    List<String> expected = Tokens.trace(new JsonFactory().createParser(json));
    for (Input input : Input.values()) {
      assertThat(Tokens.trace(input.open(CONFL, json))).isEqualTo(expected);
    }
  }

  /** A scanner with a listener takes no shortcuts. */
  @Property(seed = "2", tries = 20_000)
  void shortcutsAgreeWithTheGrammar(@ForAll("nearlyConfl") String text) throws IOException {
    // With little or no padding, the shortcuts meet the end of the array.
    byte[] padded =
        (text + "\n".repeat(text.length() % 2 == 0 ? 80 : text.length() % 20)).getBytes(UTF_8);
    List<String> careful = events(padded, true);

    assertThat(events(padded, false)).isEqualTo(careful);
  }

  @Property(seed = "5", tries = 10_000)
  void skimmedRowsAgreeWithTheGrammar(@ForAll("nearlyConfl") String text) throws IOException {
    for (String whole : List.of(text, "n {\n" + text + "}\nz = 1", "n [{" + text + "}, 2]")) {
      byte[] padded =
          (whole + "\n".repeat(text.length() % 2 == 0 ? 80 : text.length() % 20)).getBytes(UTF_8);
      assertThat(tree(padded, false)).isEqualTo(tree(padded, true));
    }
  }

  /** The window checks little ahead, so past the first lines the shortcuts are on their own. */
  @Property(seed = "4", tries = 5000, shrinking = ShrinkingMode.OFF)
  void shortcutsPassNoBadByte(@ForAll long seed) throws IOException {
    String start = "a = 1\n".repeat(60);
    String member = "# né\na = \"é€😀 x\"\n\"ké\": [x, 1]\nb { a_longer_key y } # c\n";
    byte[] text = (start + member + start).getBytes(UTF_8);
    int[] odd = {0, 0x80, 0x90, 0xA0, 0xBF, 0xC0, 0xC2, 0xE0, 0xED, 0xF0, 0xF4, 0xF8, 0xFF, 'x'};
    Random random = new Random(seed);
    int at = start.length() + random.nextInt(member.length() + 8);
    for (int count = random.nextInt(3); count >= 0; count--) {
      text[at + count] = (byte) odd[random.nextInt(odd.length)];
    }
    List<String> careful = events(text, true);
    List<String> quick = events(text, false);
    assertThat(tree(text, false).split(":", 2)[0]).isEqualTo(tree(text, true).split(":", 2)[0]);

    // A shortcut may give the key before a bad byte, so only the failure's place must agree.
    String last = careful.get(careful.size() - 1);
    if (last.startsWith("line ")) {
      assertThat(quick.get(quick.size() - 1)).startsWith(last.substring(0, last.indexOf(':')));
    } else {
      assertThat(quick).isEqualTo(careful);
    }
  }

  @Property(seed = "3", tries = 300)
  void whereTheBufferEndsChangesNothing(
      @ForAll("nearlyConfl") String text, @ForAll("offsets") int offset) throws IOException {
    String shifted = "#" + "é".repeat(offset / 2) + "\r\n" + text;
    List<String> expected = outcome(Input.BYTES, shifted);
    for (Input input : Input.values()) {
      assertThat(outcome(input, shifted)).isEqualTo(expected);
    }
  }

  private static List<String> outcome(Input input, String text) throws IOException {
    try {
      return Tokens.trace(input.open(CONFL, text));
    } catch (ConflParseException e) {
      return List.of(
          e.diagnostic().location().toString(), e.diagnostic().cause(), e.diagnostic().path());
    }
  }

  private static Scanner scanner(byte[] text, boolean listening) {
    Scanner scanner =
        new Scanner(new Window(Source.of(text, 0, text.length), ReadOptions.DEFAULT), KEYS);
    if (listening) {
      scanner.listen((kind, start, end) -> {});
    }
    return scanner;
  }

  private static String tree(byte[] text, boolean listening) throws IOException {
    try {
      return describe(TreeBuilder.read(scanner(text, listening), Limits.DEFAULT));
    } catch (ConflException e) {
      return e.getMessage();
    }
  }

  private static String describe(Node node) {
    List<Object> facts = new ArrayList<>(List.of(node.type(), node.location(), node.end()));
    if (node.isScalar()) {
      facts.addAll(List.of(node.quote(), node.text()));
      return facts.toString();
    }
    for (Node child : node.children()) {
      if (node.isBlock()) {
        facts.addAll(List.of(child.key(), child.keyLocation(), child.keyEnd()));
        facts.addAll(List.of(child.isDirective(), child.isKeyQuoted(), child.isLabelled()));
      }
      facts.add(describe(child));
    }
    return facts.toString();
  }

  private static List<String> events(byte[] text, boolean listening) throws IOException {
    Scanner scanner = scanner(text, listening);
    List<String> events = new ArrayList<>();
    try {
      for (Event event = scanner.next(); event != Event.END; event = scanner.next()) {
        boolean hasText = !event.name().contains("_");
        events.add(
            event
                + " "
                + scanner.start()
                + "-"
                + scanner.end()
                + (hasText ? scanner.quote() + scanner.text() : ""));
      }
    } catch (ConflException e) {
      events.add(e.getMessage());
    }
    return events;
  }

  @Provide
  Arbitrary<Integer> offsets() {
    return Arbitraries.oneOf(
        Arbitraries.integers().between(5900, 6020), Arbitraries.integers().between(7900, 8020));
  }

  @Provide
  Arbitrary<String> nearlyConfl() {
    Arbitrary<String> key =
        Arbitraries.of(
            "a",
            "port",
            "a_longer_key",
            "\"q\"",
            "\"é k\"",
            "é",
            "404",
            "-",
            "<a",
            ".load",
            "l[0]",
            "a#b");
    Arbitrary<String> separator = Arbitraries.of(" = ", "=", ": ", ":", " ", " : ", "\t", " =");
    Arbitrary<String> piece =
        Arbitraries.of(
            "x",
            "x",
            "1",
            "0",
            "80",
            "1.50",
            "e5",
            "2024-02-29",
            "1234567890123456789",
            "true",
            "Null",
            "\"s\"",
            "\"é\"",
            "\"\\n\"",
            "\"! #\t\u001f\"",
            "'r'",
            "/",
            "#",
            ".",
            "-",
            "=",
            ":",
            ",",
            ";",
            " ",
            "(",
            "*",
            "é",
            "{",
            "}",
            "[",
            "]",
            "[1, x]",
            "[\"s\",2]",
            "{ b = 1 }",
            "{\n b y\n}",
            "\u007f",
            "$");
    Arbitrary<String> end =
        Arbitraries.of(
            "\n", "\n", "\n  ", "\r\n", ";\n", ",\n", ", ", ",", ";", " # c\n", "\n# c\n\t");
    return Combinators.combine(key, separator, piece.list().ofMinSize(1).ofMaxSize(3), end)
        .as((k, s, value, e) -> k + s + String.join("", value) + e)
        .list()
        .ofMaxSize(4)
        .map(members -> String.join("", members));
  }

  @Provide
  Arbitrary<String> json() {
    Arbitrary<String> space = Arbitraries.of("", "", " ", "\n", "\r\n  ", "\t");
    Arbitrary<String> string =
        Arbitraries.of(
                "a",
                "key",
                " ",
                "#",
                "//",
                "/* ",
                "'",
                "é",
                "\uD83D\uDE00",
                "\\\"",
                "\\\\",
                "\\n",
                "\\/",
                "\\u0000",
                "\\ud83d\\ude00",
                "${x}",
                ",",
                ":",
                "=",
                "\u00a0")
            .list()
            .ofMaxSize(5)
            .map(parts -> '"' + String.join("", parts) + '"');
    Arbitrary<String> scalar =
        Arbitraries.oneOf(
            string,
            Arbitraries.of(
                "true",
                "false",
                "null",
                "-0",
                "-0.0",
                "1E+2",
                "1e-400",
                "9007199254740993",
                "-9223372036854775808",
                "9223372036854775808",
                "2147483648"),
            Arbitraries.integers().map(String::valueOf),
            Arbitraries.bigDecimals()
                .ofScale(7)
                .between(BigDecimal.valueOf(-1e9), BigDecimal.valueOf(1e9))
                .map(String::valueOf));
    Arbitrary<String> name = spaced(string, space);
    return Arbitraries.recursive(
        () -> spaced(scalar, space),
        inner ->
            spaced(
                Arbitraries.oneOf(
                    scalar,
                    joined(inner, "[", "]"),
                    joined(Combinators.combine(name, inner).as((k, v) -> k + ":" + v), "{", "}")),
                space),
        0,
        4);
  }

  private static Arbitrary<String> spaced(Arbitrary<String> text, Arbitrary<String> space) {
    return Combinators.combine(space, text, space)
        .as((before, middle, after) -> before + middle + after);
  }

  private static Arbitrary<String> joined(Arbitrary<String> item, String open, String close) {
    return item.list()
        .ofMaxSize(5)
        .map(items -> items.stream().collect(Collectors.joining(",", open, close)));
  }
}
