package io.confl.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.resolve.Reading;
import io.confl.resolve.Resolver;
import io.confl.testing.Corpus;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvaluatedCorpusTest {
  @ParameterizedTest
  @EnumSource(names = {"FORGE", "CFG", "CONFLAG"})
  void publicFilesGiveTheirValue(Dialect dialect) throws IOException {
    List<Corpus.Entry> entries = Corpus.entries(dialect.name().toLowerCase(Locale.ROOT));
    assertThat(entries).isNotEmpty();
    for (Corpus.Entry entry : entries) {
      Resolver.Builder resolver =
          Resolver.builder()
              .includeRoot(entry.root())
              .variables(entry.variables())
              .environment(Map.of("BAR_HOME", "/home/ann"));
      Corpus.assertSameValue(
          Reading.of(dialect, resolver).mapper().readTree(entry.file().toFile()), entry.value());
    }
  }

  @Test
  void jsonIsASubsetOfConflag() throws IOException {
    ObjectMapper conflag = Reading.of(Dialect.CONFLAG, null).mapper();
    for (Corpus.Entry entry : Corpus.entries("confl")) {
      if (entry.root().endsWith("json")) {
        assertThat(conflag.readTree(entry.file().toFile()))
            .as(entry.name())
            .isEqualTo(new ObjectMapper().readTree(entry.file().toFile()));
      }
    }
  }
}
