package io.confl.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResolverTest {
  @Test
  void toStringShowsNoValues() {
    Resolver resolver =
        Resolver.builder()
            .environment(Map.of("KEY", "hunter2"))
            .variables(Map.of("k", "hunter2"))
            .build();
    assertThat(resolver).hasToString("Resolver[variables, environment]");
  }

  @Test
  void laterChangesDoNotReachABuiltResolver() throws IOException {
    List<String> hosts = new ArrayList<>(List.of("a"));
    Resolver.Builder builder = Resolver.builder().variables(Map.of("hosts", hosts));
    Reading reading = Reading.of(Dialect.CONFL, builder);
    hosts.add("b");
    builder.variables(Map.of("late", 1));
    assertThat(reading.tree("a = ${hosts}; b = ${late:-0}")).hasToString("{\"a\":[\"a\"],\"b\":0}");
  }

  @Test
  void aSerializedFactoryKeepsItsGrants(@TempDir Path folder) throws Exception {
    Reading.write(folder, "a.conf", "a = ${v}${E}");
    Resolver resolver =
        Resolver.builder()
            .includeRoot(folder)
            .classPath(getClass().getClassLoader(), "config")
            .variables(Map.of("v", 1))
            .environment(Map.of("E", "x"))
            .build();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(ConflFactory.builder().resolver(resolver).build());
    }
    ConflFactory copy =
        (ConflFactory)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(new ObjectMapper(copy).readTree("include 'a.conf'")).hasToString("{\"a\":\"1x\"}");
  }

  @Test
  void senselessSettingsAreRefused() {
    List<Object> holdsItself = new ArrayList<>();
    holdsItself.add(holdsItself);
    assertThatThrownBy(() -> Resolver.builder().variables(Map.of("v", holdsItself)))
        .hasMessageContaining("holds itself");
    assertThatThrownBy(() -> Resolver.builder().maxSteps(-1)).hasMessageContaining("maxSteps");
    assertThatThrownBy(() -> Resolver.builder().maxIncludeDepth(201))
        .hasMessageContaining("at most 200");
  }
}
