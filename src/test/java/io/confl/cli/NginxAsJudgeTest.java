package io.confl.cli;

import static io.confl.cli.Run.confl;
import static io.confl.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflReadFeature;
import io.confl.jackson.bind.NginxBlock;
import io.confl.testing.Nginx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real nginx answers alike before and after each way of reading and writing its rules. */
@Timeout(120)
class NginxAsJudgeTest {
  private static final ConflFactory FACTORY = ConflFactory.builder().dialect(Dialect.NGINX).build();
  private static final ConflMapper MAPPER = new ConflMapper(FACTORY.copy());
  private static final ObjectMapper PLAIN = new ObjectMapper(FACTORY.copy());
  private static final int SITES = 60;
  private static final List<String> PATHS =
      List.of("/", "/a", "/a?x=1", "/b?x=2", "/ab?y=1", "/c?x=1&y=1");

  @TempDir Path folder;

  static class Server {
    public String listen;
    @JsonUnwrapped public NginxBlock others;
  }

  static class Servers {
    public List<Server> server;
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String rules(Random random) {
    StringBuilder rules = new StringBuilder();
    for (int n = 3 + random.nextInt(6); n > 0; n--) {
      String set =
          "set " + pick(random, "$p", "$q") + " " + pick(random, "1", "2", "$p$q", "'a b'") + ";";
      rules.append(
          switch (random.nextInt(9)) {
            case 0, 1, 2 ->
                pick(random, "allow ", "allow ", "deny ")
                    + pick(random, "127.0.0.1;", "10.0.0.1;", "10.0.0.2;", "all;");
            case 3, 4 -> set;
            case 5, 6, 7 ->
                "if ("
                    + pick(random, "$arg_x", "$arg_y", "$p = 1", "$q = \"a b\"")
                    + ") { "
                    + pick(random, set, set, "return 202;", "break;")
                    + " }";
            default ->
                "rewrite "
                    + pick(random, "^/a$ /b", "^/b$ /c", "^/ab /a")
                    + pick(random, ";", " break;");
          });
      rules.append('\n');
    }
    return rules.toString();
  }

  /** Servers whose locations are in files of their own, and the same with those files pasted in. */
  private String sites(int port, boolean includes) throws IOException {
    Random random = new Random(19);
    StringBuilder text = new StringBuilder();
    for (int site = 0; site < SITES; site++) {
      text.append(
          "server { listen 127.0.0.1:"
              + port
              + "; server_name s"
              + site
              + "; set $p 0; set $q 0;\n");
      text.append(rules(random));
      List<String> labels = new ArrayList<>(List.of("/", "~ a", "~ b", "= /c"));
      Collections.shuffle(labels, random);
      for (String label : labels) {
        String own = rules(random);
        Path file = Files.writeString(Files.createTempFile(folder, "rules", ""), own);
        text.append(
            "location "
                + label
                + " {\n"
                + (includes ? "include " + file + ";" : own)
                + rules(random));
        text.append("add_header Seen '" + label + " $p $q $uri' always; }\n");
      }
      text.append("}\n");
    }
    return text.toString();
  }

  private Nginx.Server serve(String sites, int port) throws Exception {
    String main =
        "daemon off; master_process off; pid pid; events {}\nhttp { access_log off; log_not_found off;\n"
            + Nginx.temporaryPaths()
            + sites
            + "}";
    return Nginx.Server.start(Files.writeString(folder.resolve("nginx.conf"), main), port);
  }

  private List<String> answers(String sites, int port) throws Exception {
    List<String> answers = new ArrayList<>();
    try (Nginx.Server nginx = serve(sites, port)) {
      for (int site = 0; site < SITES; site++) {
        for (String path : PATHS) {
          answers.add(
              "s" + site + path + " " + nginx.get("s" + site, path).replaceFirst("Date: .*", ""));
        }
      }
    }
    return answers;
  }

  @Test
  void everyRoundTripGivesTheSameResponses() throws Exception {
    int port = Nginx.freePort();
    String text = sites(port, false);
    Path split = Files.writeString(folder.resolve("sites.conf"), sites(port, true));
    JsonNode edited = MAPPER.readTree(text).deepCopy();
    edited.get("server").forEach(server -> ((ObjectNode) server).put("gzip", false));
    String json = piped(text, "convert", "--from=nginx", "--to=crossplane", "-").output();

    Map<String, String> ways = new LinkedHashMap<>();
    ways.put("tree", MAPPER.writeValueAsString(MAPPER.readTree(text)));
    ways.put("edited tree", MAPPER.writeValueAsString(edited));
    ways.put("list", PLAIN.writeValueAsString(PLAIN.readValue(text, NginxBlock.class)));
    ways.put("plain catch-all", PLAIN.writeValueAsString(PLAIN.readValue(text, Servers.class)));
    ways.put("catch-all", MAPPER.writeValueAsString(MAPPER.readValue(text, Servers.class)));
    ways.put("crossplane", piped(json, "convert", "--from=crossplane", "--to=nginx", "-").output());
    ways.put(
        "includes",
        confl("convert", "--from=nginx", "--to=nginx", "--include-root", folder, split).output());

    List<String> expected = answers(text, port);
    for (Map.Entry<String, String> way : ways.entrySet()) {
      assertThat(answers(way.getValue(), port)).as(way.getKey()).isEqualTo(expected);
    }

    // The rules are such that order counts, and no site changes without a warning.
    List<String> grouped = answers(PLAIN.writeValueAsString(PLAIN.readTree(text)), port);
    assertThat(grouped).isNotEqualTo(expected);
    String[] sites = text.split("(?=server \\{)", -1);
    for (int i = 0; i < expected.size(); i++) {
      if (!grouped.get(i).equals(expected.get(i))) {
        assertThat(piped(sites[i / PATHS.size()], "convert", "--from=nginx", "-").err())
            .contains("warning");
      }
    }
  }

  @Test
  void nginxReadsTheTextThatWasSetOrWritten() throws Exception {
    int port = Nginx.freePort();
    Random random = new Random(7);
    ObjectMapper escaping =
        new ObjectMapper(FACTORY.rebuild().enable(ConflReadFeature.NGINX_ESCAPES).build());
    List<String> texts = new ArrayList<>(List.of("C:\\temp\\new"));
    StringBuilder site = new StringBuilder("server { listen 127.0.0.1:" + port + ";\n");
    for (int i = 0; i < 100; i++) {
      String text = texts.get(i);
      String set =
          piped("return 200 x;", "set", "--from=nginx", "--string", "--", "-", "return[1]", text)
              .output();
      String written = escaping.writeValueAsString(Map.of("return", List.of("200", text)));
      assertThat(escaping.readTree(set).at("/return/1").asText()).isEqualTo(text);
      site.append(
          "location = /set" + i + " {" + set + "} location = /write" + i + " {" + written + "}\n");
      StringBuilder next = new StringBuilder();
      for (int n = 1 + random.nextInt(6); n > 0; n--) {
        next.append(
            pick(
                random, "\\", "\\", "n", "t", "d", "\"", "'", " ", ";", "\n", "\r", "\t", "{",
                "#"));
      }
      texts.add(next.toString());
    }
    try (Nginx.Server nginx = serve(site + "}", port)) {
      for (int i = 0; i < 100; i++) {
        assertThat(nginx.get("a", "/set" + i)).endsWith("\r\n\r\n" + texts.get(i));
        assertThat(nginx.get("a", "/write" + i)).endsWith("\r\n\r\n" + texts.get(i));
      }
    }
  }
}
