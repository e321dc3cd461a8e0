package io.confl.compatibility;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.confl.jackson.bind.ByteSize;
import io.confl.jackson.bind.ConflComment;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A program's config types, with one property for each kind of target. */
final class Models {
  private Models() {}

  enum Mode {
    READ_ONLY,
    READ_WRITE
  }

  record Server(String host, Integer port, List<String> tag) {}

  record Db(String url, Integer maxPoolSize, Duration timeout) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Copy.class, name = "copy"),
    @JsonSubTypes.Type(value = Run.class, name = "run")
  })
  interface Step {}

  record Copy(String from) implements Step {}

  record Run(String command) implements Step {}

  record App(
      @ConflComment("What users see.") String name,
      int maxConnections,
      Boolean debug,
      Double ratio,
      BigDecimal price,
      Mode mode,
      ByteSize limit,
      LocalDate since,
      Optional<String> owner,
      List<String> allowedHosts,
      List<List<String>> listen,
      List<Server> server,
      Db db,
      Map<String, Server> upstream,
      Map<String, String> header,
      List<Step> step,
      Object extra) {

    App with(String newName, List<String> newHosts, List<Server> newServers, Db newDb) {
      return new App(
          newName,
          maxConnections,
          debug,
          ratio,
          price,
          mode,
          limit,
          since,
          owner,
          newHosts,
          listen,
          newServers,
          newDb,
          upstream,
          header,
          step,
          extra);
    }
  }
}
