package io.confl.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.jackson.ConflFactory;
import io.confl.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  @Test
  void theSampleIsBoundItsTyposReportedAndItIsWrittenBack() throws IOException {
    assertThat(Demo.bindSample())
        .containsSubsequence(
            "Server[listen=127.0.0.1:9090, readTimeout=PT1M30S",
            "shop.conf:19:48: unknown key route./images.retrys; did you mean retries?",
            "shop.conf:24:3: unknown key database.pasword_file; did you mean",
            "}\nserver {\n  listen = \"127.0.0.1:9090\"\n  readTimeout = 1m30s",
            "# Connections kept open.\n  poolSize = 20");
  }

  @Test
  void everyPublicFileIsWrittenBackWithItsValue() throws IOException {
    ObjectMapper mapper = new ObjectMapper(new ConflFactory());
    for (Corpus.Entry entry : Corpus.entries("confl")) {
      Corpus.assertSameValue(mapper.readTree(Demo.rewrite(entry.file().toFile())), entry.value());
    }
  }

  @Test
  void aFileKeepsItsRepeatedBlocksAndABadOneListsEveryError(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a.conf"), "s { a 1 }\ns { a 2 } # kept");
    assertThat(Demo.rewrite(file.toFile())).containsSubsequence("a = 1", "a = 2", "# kept");

    Files.writeString(file, "a = \"x\nb = [1 2]\n");
    assertThatThrownBy(() -> Demo.rewrite(file.toFile()))
        .hasMessageContainingAll("a.conf:1:", "a.conf:2:");
  }
}
