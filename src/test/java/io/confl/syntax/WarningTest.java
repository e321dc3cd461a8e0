package io.confl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.scan.KeyCache;
import io.confl.syntax.internal.scan.Scanner;
import io.confl.syntax.internal.tree.TreeBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          csp = default-src 'self'; script-src 'self' | 1:25 split-value
          h { csp = default-src 'self'; img-src * }   | 1:29 split-value
          style = color:red; margin:0                 | 1:18 split-value
          type = text/plain; format=flowed            | 1:18 split-value
          mime=text/html; charset=utf-8               | 1:15 split-value
          opts = -Da=1;-Db=2                          | 1:13 split-value
          db=Server=x; Database=y                     | 1:12 split-value
          u {⏎ user: a, password:b⏎}                  | 2:9 joined-values
          u {⏎ user = a, password=b⏎}                 | 2:10 joined-values
          u {⏎ user = a, password: b⏎}                | 2:10 joined-values
          a = [x⏎b = [⏎  y⏎]                          | 2:1 joined-values
          pattern = [${name:},%X{traceId:-}]          | 1:21 pattern-as-array
          pattern = [%X{a},%X{b}]                     | 1:12 pattern-as-array
          pattern = [%d{HH:mm}]                        | 1:12 pattern-as-array
          ! a remark                                  | 1:1 comment-as-key
          a = 1⏎!b = 2                                | 2:1 comment-as-key
          -- a remark                                 | 1:1 comment-as-key
          PASS = x⏎auth { password: $PASS }           | 2:18 variable-as-text
          A { p 1 }⏎users = [$A]                      | 2:10 variable-as-text
          """)
  void aSurprisingReadingIsAWarningAtItsPlace(String input, String expected) throws IOException {
    String text = input.replace("⏎", "\n");
    List<Problem> problems = ConflDocument.check(text);

    assertThat(problems)
        .extracting(p -> p.location().line() + ":" + p.location().column() + " " + p.code())
        .containsExactly(expected);
    assertThat(problems.get(0).severity()).isEqualTo(Problem.Severity.WARNING);
    assertThat(streamed(text + "\n".repeat(80))).isEqualTo(problems);
  }

  /** The second read finds the keys in the cache, and so takes every shortcut. */
  private static List<Problem> streamed(String text) throws IOException {
    KeyCache keys = new KeyCache(false);
    List<Problem> heard = new ArrayList<>();
    ReadOptions options = ReadOptions.DEFAULT.withProblems(ProblemSink.warningsTo(heard::add));
    for (int i = 0; i < 2; i++) {
      heard.clear();
      TreeBuilder.read(new Scanner(new Window(Source.of(text), options), keys), options.limits());
    }
    return heard;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a = x; b = y",
        "a=x; b=y",
        "a x; b y",
        "server { host a; url = http://x }",
        "server { host = a; tls on }",
        "a = 1; b 2",
        "a = \"x\"; b y",
        "a = x; b { c 1 }",
        "a = x; b main { c 1 }",
        "a = x; b [1]",
        "hosts = a:1,b:2",
        "hosts: a:1, b:2",
        "hosts: a, b.example:80",
        "urls: a, http://b",
        "dn = cn=x, dc=y",
        "mount = rw,size=10m",
        "dirs = [%TEMP%,%HOME%/x]",
        "formats = [%Y-%m, %H:%M]",
        "\"! a\" remark",
        "--port 80",
        "password: $PASS",
        "PASS = x\npassword: \"$PASS\"",
        "a { PASS = x }\npassword: $PASS",
        "host { name = $host }",
        "l = [{ a 1 }, { b $a }]"
      })
  void anOrdinaryLineGivesNone(String text) {
    assertThat(ConflDocument.check(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          CONFL | u {⏎ listen: 127.0.0.1:4222, name: x⏎}     | use ; or a new line between the members, or quote
          CONFL | url = ${DB:jdbc:h2:mem:t;MODE=MySQL}       | this ; would end the value inside its ${ }; quote the value
          CONFL | m {⏎ url=${DB:h2:t;MODE=MySQL;USER=a b}⏎}  | this ; would end the value inside its ${ }; quote the value
          CONFL | a = 1⏎---⏎b = 2                            | this looks like YAML
          NGINX | location ~ ^/\\d{2}/ {⏎}                   | quote the expression
          NGINX | rewrite ^/a{1,3}$ /b;                      | quote the expression
          """)
  void aHintNamesTheRealFix(Dialect dialect, String text, String hint) {
    assertThat(ConflDocument.builder().dialect(dialect).check(text.replace("⏎", "\n")))
        .singleElement()
        .asString()
        .contains(hint);
  }

  @Test
  void noneFiresOnTheExamplesOfTheDocs() throws IOException {
    Pattern block = Pattern.compile("(?ms)^```(confl|nginx|ucl|nats)\\b[^\\n]*\\n(.*?)^```$");
    List<Problem> problems = new ArrayList<>(ConflDocument.check(Path.of("docs/shop.conf")));
    int examples = 0;
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      for (Path page : Stream.concat(Stream.of(Path.of("README.md")), docs).toList()) {
        String text = Files.isRegularFile(page) ? Files.readString(page) : "";
        for (MatchResult example : block.matcher(text).results().toList()) {
          Dialect dialect = Dialect.valueOf(example.group(1).toUpperCase(Locale.ROOT));
          // Each document of a Spring file is read by itself.
          for (String part : example.group(2).split("(?m)^#---$", -1)) {
            problems.addAll(
                ConflDocument.builder().dialect(dialect).sourceName(page.toString()).check(part));
          }
          examples++;
        }
      }
    }
    assertThat(examples).isGreaterThan(10);
    assertThat(problems).isEmpty();
  }
}
