package io.confl.cli;

import static io.confl.cli.Run.confl;
import static io.confl.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NginxCommandTest {
  private static final String RULES =
      """
      location = /a {
        allow 10.0.0.1;
        deny 127.0.0.1;
        allow all;
        set $a 1;
        if ($arg_x = "a b") {
          set $a 2;
        }
        set $b $a;
        internal;
        content_by_lua_block { ngx.say("}") }
      }
      module "a b" c {
        inner {}
      }
      """;

  private static String convert(String text, String from, String to) {
    return piped(text, "convert", "--from", from, "--to", to, "-").output();
  }

  @Test
  void includedDirectivesKeepTheirPlaces(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("rules.conf"), "deny 127.0.0.1;\n" + RULES);
    Path main = Files.writeString(folder.resolve("main"), "allow ::1; include *.conf; allow all;");
    assertThat(
            confl("convert", "--from=nginx", "--to=nginx", "--include-root", folder, main).output())
        .isEqualTo("allow ::1;\ndeny 127.0.0.1;\n" + RULES + "allow all;\n");
  }

  @Test
  void crossplanesJsonGoesBothWays() throws IOException {
    String json = convert(RULES, "nginx", "crossplane");
    assertThat(new ObjectMapper().readTree(json).at("/config/0/parsed/0/block/4"))
        .hasToString(
            "{\"directive\":\"if\",\"line\":6,\"args\":[\"$arg_x\",\"=\",\"a b\"],\"block\":"
                + "[{\"directive\":\"set\",\"line\":7,\"args\":[\"$a\",\"2\"]}]}");
    assertThat(convert(json, "crossplane", "nginx")).isEqualTo(RULES);
    assertThat(piped(json, "convert", "--from=crossplane", "-").out())
        .isEqualTo(piped(RULES, "convert", "--from=nginx", "-").out());
    assertThat(convert(convert("gzip true", "confl", "crossplane"), "crossplane", "nginx"))
        .isEqualTo("gzip on;\n");
  }

  @Test
  void aPayloadsIncludesAndCommentsAreFollowed() {
    String payload =
        """
        {"status": "ok", "config": [
          {"parsed": [{"directive": "#", "args": [], "comment": " why"},
                      {"directive": "include", "args": ["*.conf"], "includes": [1]},
                      {"directive": "allow", "args": ["all"]}]},
          {"parsed": [{"directive": "deny", "args": ["::1"]}]}]}
        """;
    assertThat(convert(payload, "crossplane", "nginx")).isEqualTo("# why\ndeny ::1;\nallow all;\n");
    for (String[] fault :
        new String[][] {
          {"[1]", "[0]", "includes itself"},
          {"[1]", "[2]", "position of a file"},
          {"\"ok\"", "\"failed\"", "crossplane failed"},
          {"[\"all\"]", "[{}]", "<stdin>:4:"},
          {"config", "files", "expected an array"}
        }) {
      String broken = payload.replace(fault[0], fault[1]);
      assertThat(piped(broken, "convert", "--from=crossplane", "-").failure(1)).contains(fault[2]);
    }
  }

  @Test
  void plainJsonWarnsAtTheRuleThatMoves() {
    Run run = piped("allow ::1;\ndeny ::2;\nallow all;\n", "convert", "--from=nginx", "-");
    assertThat(run.err())
        .startsWith("<stdin>:3:1: warning: nginx runs this allow after the deny on line 2");
    assertThat(convert("allow ::1; root /a; allow ::2; deny all; root /b;", "nginx", "json"))
        .contains("allow");
  }

  @ParameterizedTest
  @CsvSource({
    "deny all;, allow, 10.0.0.1, deny on line 1",
    "deny 10.0.0.0/8;, allow, 10.1.2.0/24, deny on line 1",
    "return 403;, rewrite, ^ /b, return on line 1",
    "deny 10.0.0.0/8;, allow, 11.0.0.1,",
    "deny all; allow ::1;, root, /srv,",
    "allow ::1; deny all;, allow[1], ::2,"
  })
  void anEditWarnsOfARuleThatItLeavesWithoutEffect(
      String text, String path, String value, String decider) {
    Run run = piped(text, "set", "--from=nginx", "-", path, value);
    assertThat(run.out()).contains(value);
    if (decider == null) {
      assertThat(run.err()).isEmpty();
    } else {
      assertThat(run.err()).contains("warning: this " + path + " has no effect", decider);
    }
  }

  @Test
  void textIsWrittenSoThatNginxReadsIt() {
    String text = "C:\\temp\\new \\d\\";
    String set = piped("root /a;", "set", "--from=nginx", "--string", "-", "root", text).output();
    assertThat(set).isEqualTo("root \"C:\\\\temp\\\\new \\d\\\\\";");
    assertThat(piped(set, "get", "--from=nginx", "--nginx-escapes", "-", "root").output())
        .isEqualTo(text + "\n");
    assertThat(
            piped(
                    "root /a;",
                    "set",
                    "--from=nginx",
                    "--string",
                    "--nginx-escapes",
                    "-",
                    "root",
                    text)
                .output())
        .isEqualTo(set);
    assertThat(piped("a = 'x\\ty'", "convert", "--to=nginx", "--nginx-escapes", "-").output())
        .isEqualTo("a x\\\\ty;\n");

    Run dollar = piped("\nroot /a;", "set", "--from=nginx", "--string", "-", "root", "/pa$s");
    assertThat(dollar.out()).isEqualTo("\nroot /pa$s;");
    assertThat(dollar.err()).startsWith("<stdin>:2:6: warning: nginx may take the $");
  }
}
