package io.confl.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.jackson.ConflFactory;
import io.confl.resolve.Resolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResolvedValueTest {
  private static final String LAYERED =
      """
      include   "base.conf"
      include? "missing.conf"; hours:${ 7 * n }
      prod:${defaults}{ port=443, url = "h:${.port}" }
      raw '${n}'; escaped "\\u0024{n}"; doubled $${n}
      """;

  @TempDir Path folder;

  private JsonNode resolved(ConflDocument document) throws IOException {
    Path file = folder.resolve("app.conf");
    document.save(file);
    Resolver resolver = Resolver.builder().includeRoot(folder).build();
    return new ObjectMapper(ConflFactory.builder().resolver(resolver).build())
        .readTree(file.toFile());
  }

  @Test
  void formattingAndEditingKeepWhatAResolverReads() throws IOException {
    Files.writeString(folder.resolve("base.conf"), "n = 2\ndefaults { port = 80, tls = false }");
    ConflDocument document = ConflDocument.parse(LAYERED);
    ObjectNode expected = (ObjectNode) resolved(document);
    assertThat(document).hasToString(LAYERED);
    assertThat(expected.get("hours").asInt()).isEqualTo(14);
    assertThat(resolved(ConflDocument.parse(LAYERED).format())).isEqualTo(expected);

    document.set("prod.tls", true).set("text", "it's ${n} $${n}").setSource("sum", "${n + 1}");
    expected.put("text", "it's ${n} $${n}").put("sum", 3).withObject("/prod").put("tls", true);

    assertThat(resolved(document)).isEqualTo(expected);
    assertThat(resolved(document.format())).isEqualTo(expected);
  }
}
