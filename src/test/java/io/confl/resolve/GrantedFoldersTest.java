package io.confl.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.confl.dialect.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No path leaves the grants, and only UCL's try tells what lies outside them. */
class GrantedFoldersTest {
  private record Directive(Dialect dialect, String form) {}

  private static final List<Directive> REFUSING =
      List.of(
          new Directive(Dialect.CONFL, "include '%s'"),
          new Directive(Dialect.CONFL, "include? '%s'"),
          new Directive(Dialect.NGINX, "include '%s';"),
          new Directive(Dialect.UCL, ".include(glob=true) \"%s\""),
          new Directive(Dialect.FORGE, "include '%s'"));
  private static final List<Directive> REFUSING_WITHOUT_GLOBS =
      List.of(
          new Directive(Dialect.CFG, "a: @'%s'"),
          new Directive(Dialect.CONFLAG, "import(\"%s\")"),
          new Directive(Dialect.UCL, ".load(key=a) \"%s\""));
  private static final List<Directive> TRYING =
      List.of(
          new Directive(Dialect.UCL, ".try_include \"%s\""),
          new Directive(Dialect.UCL, ".include(try=true, glob=true) \"%s\""),
          new Directive(Dialect.UCL, ".load(try=true, key=a) \"%s\""));

  @TempDir Path top;
  private Path root;

  @BeforeEach
  void grantOneFolder() throws IOException {
    root = Files.createDirectory(top.resolve("app"));
    Reading.write(root, "own.conf", "own = 1");
    Files.createSymbolicLink(root.resolve("link.conf"), top.resolve("secret.conf"));
    Files.createSymbolicLink(root.resolve("up"), top);
    Files.createSymbolicLink(root.resolve("beside"), Path.of("../app-2"));
  }

  private void fillTheOutside() throws IOException {
    Reading.write(top, "secret.conf", "secret = 1");
    Reading.write(top, "app-2/x.conf", "secret = 1");
    Files.createSymbolicLink(top.resolve("alias"), root);
  }

  private List<String> outcomes(List<Directive> directives, String name) throws IOException {
    List<String> all = new ArrayList<>();
    for (Directive directive : directives) {
      String path = name.replace("TOP", top.toString().replace('\\', '/'));
      Path main = Reading.write(root, "main.conf", directive.form().formatted(path));
      Reading reading = Reading.of(directive.dialect(), Resolver.builder().includeRoot(root));
      try {
        all.add(reading.mapper().readTree(main.toFile()).toString());
      } catch (JsonProcessingException e) {
        all.add(e.getOriginalMessage());
      }
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../secret.conf",
        "../*.conf",
        "../**/x.conf",
        "../app-2/x.conf",
        "../app-2/../app/own.conf",
        "../app-2/../app/o*.conf",
        "../secret.conf/x",
        "../alias/own.conf",
        "none/../../secret.conf",
        "TOP/secret.conf",
        "TOP/app-2/../app/own.conf",
        "link.conf",
        "l*.conf",
        "beside/x.conf",
        "b*/*.conf",
        "up/secret.conf",
        "u*/*.conf",
        "up/app/../secret.conf",
        "up/app-2/../app/own.conf"
      })
  void aPathThatLeavesHasOneOutcomeWhateverIsThere(String name) throws IOException {
    List<Directive> refusing = new ArrayList<>(REFUSING);
    refusing.addAll(name.contains("*") ? List.of() : REFUSING_WITHOUT_GLOBS);
    List<String> refused = outcomes(refusing, name);
    fillTheOutside();

    assertThat(outcomes(refusing, name))
        .isEqualTo(refused)
        .allSatisfy(message -> assertThat(message).contains("the granted folders", "includeRoot("));
    assertThat(outcomes(TRYING, name))
        .allMatch(outcome -> outcome.equals("{}") || outcome.contains("cannot include"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../secret.conf", "TOP/app-2/x.conf", "link.conf"})
  void uclTriesAnywhereButNeverDropsAFileThatIsThere(String name) throws IOException {
    assertThat(outcomes(TRYING, name)).containsOnly("{}");
    fillTheOutside();
    assertThat(outcomes(TRYING, name))
        .allSatisfy(message -> assertThat(message).contains("the granted folders", "includeRoot("));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../app/own.conf", "TOP/app/own.conf", "up/app/o*.conf", "**/own.conf"})
  void aPathMayPassTheFoldersAboveARoot(String name) throws IOException {
    assertThat(outcomes(REFUSING.subList(0, 2), name)).containsOnly("{\"own\":1}");
  }

  @Test
  void linksWithinARootAndToItAreFollowed() throws IOException {
    Reading.write(root, "..data/a.conf", "a = 1");
    Files.createSymbolicLink(root.resolve("a.conf"), Path.of("..data/a.conf"));
    Path alias = Files.createSymbolicLink(top.resolve("current"), root);
    for (String name : List.of("a.conf", alias.resolve("a.conf").toString())) {
      Path main = Reading.write(root, "main.conf", "include '" + name + "'");
      Reading.of(Dialect.CONFL, Resolver.builder().includeRoot(root))
          .assertValue(alias.resolve("main.conf"), "{\"a\":1}");
      Reading.of(Dialect.CONFL, Resolver.builder().includeRoot(alias))
          .assertValue(main, "{\"a\":1}");
    }
  }

  @Test
  void aLoopOfLinksIsRefused() throws IOException {
    Files.createSymbolicLink(root.resolve("loop"), Path.of("loop"));
    assertThat(outcomes(REFUSING, "loop/a.conf")).allMatch(m -> m.contains("cannot be read"));
  }
}
