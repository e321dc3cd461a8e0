package io.confl.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.syntax.DuplicateKeys;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncludesTest {
  @TempDir Path top;
  private Path root;
  private Reading reading;

  @BeforeEach
  void grantOneFolder() throws IOException {
    root = Files.createDirectory(top.resolve("app"));
    Reading.write(top, "secret.conf", "secret = 1");
    reading =
        Reading.of(
            Dialect.CONFL,
            Resolver.builder()
                .includeRoot(root)
                .variables(Map.of("stage", "prod", "star", "*", "odd", "[x]")));
  }

  private Path write(String name, String text) throws IOException {
    return Reading.write(root, name, text);
  }

  @Test
  void globsAreSortedAndSkipHiddenFilesAndFolders() throws IOException {
    write("d/20.conf", "b = 2; last = 20");
    write("d/10.conf", "a = 1; last = 10");
    write("d/.30.conf", "last = hidden");
    write("d/40.conf/x.conf", "deep = true");
    reading.assertValue(
        write(
            "main.conf",
            "first = 0\ninclude \"d/*.conf\"\ninclude none/*.conf;\ninclude? \"missing\"\nz = ${last}"),
        "{\"first\":0,\"a\":1,\"last\":20,\"b\":2,\"z\":20}");
    reading.assertValue(write("main.conf", "include 'd/[!2]?.conf'"), "{\"a\":1,\"last\":10}");
    reading.assertValue(write("main.conf", "include '**/x.*'"), "{\"deep\":true}");
  }

  @Test
  void namesAreRelativeToTheIncludingFile() throws IOException {
    write("sub/a.conf", "include 'b.conf'; include '../c.conf'");
    write("sub/b.conf", "b = ${.own}");
    write("c.conf", "c = ${top}");
    reading.assertValue(
        write("main.conf", "top = 1; s { own = 2; include 'sub/a.conf' }"),
        "{\"top\":1,\"s\":{\"own\":2,\"b\":2,\"c\":1}}");
    assertThat(reading.tree("top = 5; include 'c.conf'").get("c").asInt()).isEqualTo(5);
  }

  @Test
  void acrossFilesBlocksMergeAndOtherValuesReplace() throws IOException {
    write(
        "o.conf",
        "db { port = 2; pool { max = 9 }; tags = [b] }; gone = 1; p { y = 2 }; q = ${d} { z = 3 }");
    reading.assertValue(
        write(
            "main.conf",
            """
            d { x = 1 }; p = ${d}; q { w = 0 }
            db { port = 1; url = "h:${.port}"; pool { min = 1 }; tags = [a] }
            gone = ${nowhere}
            include "o.conf"
            db { user = ann }
            """),
        """
        {"d":{"x":1},"p":{"x":1,"y":2},"q":{"w":0,"x":1,"z":3},
         "db":{"port":2,"url":"h:2","pool":{"min":1,"max":9},"tags":["b"],"user":"ann"},"gone":1}
        """);
  }

  @Test
  void aLabelledBlockAfterAnIncludeOverridesIt() throws IOException {
    write("o.conf", "host a { port = 2 }; host b { port = 2; tls = true }");
    reading.assertValue(
        write("main.conf", "host a { port = 1 }\ninclude 'o.conf'\nhost b { port = 3 }"),
        "{\"host\":{\"a\":{\"port\":2},\"b\":{\"port\":3,\"tls\":true}}}");
  }

  @Test
  void theDuplicatePolicyHoldsWithinEachFile() throws IOException {
    write("a.conf", "k = 1; s { a = 1 }");
    write("b.conf", "s { b = 2 }");
    Path main =
        write(
            "main.conf",
            "k = 0\ninclude 'a.conf'\ninclude 'b.conf'\nr { x = 1 }\nr { y = 2 }\nc = ${r}");
    String head = "{\"k\":1,\"s\":{\"a\":1,\"b\":2},\"r\":%1$s,\"c\":%1$s}";
    with(DuplicateKeys.LAST_WINS).assertValue(main, head.formatted("{\"y\":2}"));
    with(DuplicateKeys.MERGE).assertValue(main, head.formatted("{\"x\":1,\"y\":2}"));
    with(DuplicateKeys.COLLECT).assertValue(main, head.formatted("[{\"x\":1},{\"y\":2}]"));
    assertThat(with(DuplicateKeys.FAIL).refusal(main))
        .startsWith("main.conf:5:1: duplicate key")
        .contains("line 4");
  }

  private Reading with(DuplicateKeys policy) {
    return Reading.of(
        ConflFactory.builder()
            .duplicateKeys(policy)
            .resolver(Resolver.builder().includeRoot(root).build()));
  }

  @Test
  void onlyTheBareDirectiveIncludes() throws IOException {
    assertThat(reading.tree("include = x; a { \"include\" y }; b { include { z = 1 } }"))
        .hasToString("{\"include\":\"x\",\"a\":{\"include\":\"y\"},\"b\":{\"include\":{\"z\":1}}}");
  }

  @Test
  void aNameMayHoldVariablesButTheyMakeNoGlob() throws IOException {
    write("prod.conf", "a = 1");
    reading.assertValue(write("main.conf", "include \"${stage}.conf\""), "{\"a\":1}");
    reading.assertValue(write("main.conf", "include? \"${star}.conf\""), "{}");
    reading.assertValue(write("main.conf", "include \"${star}.c*\""), "{}");
    write("[x]/b.conf", "b = 2");
    reading.assertValue(write("main.conf", "include \"${odd}/*.conf\""), "{\"b\":2}");
    reading.assertValue(write("main.conf", "include \"${odd}/b.conf\""), "{\"b\":2}");
    assertThat(reading.refusal(write("main.conf", "s = prod; include \"${s}.conf\"")))
        .contains("only to variables and the environment");
  }

  @Test
  void searchFoldersComeAfterTheIncludingFilesOwn() throws IOException {
    Reading.write(top, "lib/a.conf", "a = lib");
    Reading.write(top, "lib/b.conf", "b = lib");
    write("a.conf", "a = own");
    Reading.of(Dialect.CONFL, Resolver.builder().includeRoot(root).searchFolder(top.resolve("lib")))
        .assertValue(
            write("main.conf", "include 'a.conf'; include 'b.conf'"),
            "{\"a\":\"own\",\"b\":\"lib\"}");
  }

  @Test
  void aRootMayBeInAZip() throws IOException {
    write("own.conf", "own = 1");
    try (FileSystem zip = FileSystems.newFileSystem(top.resolve("a.zip"), Map.of("create", true))) {
      Reading.write(zip.getPath("/conf"), "d/a.conf", "a = 1; include '../b.conf'");
      Reading.write(zip.getPath("/conf"), "b.conf", "b = 2");
      Resolver.Builder both =
          Resolver.builder().includeRoot(root).includeRoot(zip.getPath("/conf"));
      assertThat(Reading.of(Dialect.CONFL, both).tree("include own.conf; include 'd/*.conf'"))
          .hasToString("{\"own\":1,\"a\":1,\"b\":2}");
    }
  }

  @Test
  void aBareNameIsTextWhateverItSpells() throws IOException {
    write("1.10", "a = 1");
    assertThat(reading.tree("include 1.10; include? true")).hasToString("{\"a\":1}");
  }

  @Test
  void theClassPathIsAGrantOfItsOwn() throws IOException {
    Reading.write(top, "config/base.conf", "include 'more.conf'; a = 1");
    Reading.write(top, "config/more.conf", "b = 2");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {top.toUri().toURL()}, null)) {
      Reading granted = Reading.of(Dialect.CONFL, Resolver.builder().classPath(loader, "config"));
      assertThat(granted.tree("include 'classpath:config/base.conf'"))
          .hasToString("{\"b\":2,\"a\":1}");
      assertThat(granted.tree("include 'more.conf'; include? 'absent.conf'"))
          .hasToString("{\"b\":2}");
      assertThat(granted.refusal("include 'classpath:config/../secret.conf'"))
          .contains("outside", "classPath(");
      assertThat(granted.refusal("include '../secret.conf'")).contains("includeRoot(");
      assertThat(granted.refusal("include 'classpath:config/*.conf'")).contains("cannot be listed");
    }
  }

  @Test
  void failuresPointIntoTheIncludedFile() throws IOException {
    Path main = write("main.conf", "s {\n  include 'a.conf'\n}");
    assertThat(reading.refusal(main))
        .startsWith("main.conf:2:3: cannot include 'a.conf': there is no such file");
    write("a.conf", "\nx = [");
    assertThat(reading.refusal(main)).startsWith("a.conf:2:");
    write("a.conf", "\nx = ${y}");
    assertThat(reading.refusal(main))
        .startsWith("a.conf:2:5: 'y' is not defined")
        .endsWith("(at s.x)");
    write("a.conf", "[1]");
    assertThat(reading.refusal(main)).contains("holds one value and no members");
    assertThat(reading.refusal(write("main.conf", "include '.'"))).contains("not a plain file");
  }

  @Test
  void cyclesShowTheirChain() throws IOException {
    write("a.conf", "include 'b.conf'");
    write("b.conf", "include './main.conf'");
    assertThat(reading.refusal(write("main.conf", "include 'a.conf'")))
        .startsWith(
            "b.conf:1:1: the includes form a cycle: main.conf -> a.conf -> b.conf -> main.conf");
    write("a.conf", "y = ${x}");
    assertThat(reading.refusal(write("main.conf", "x = ${y}\ninclude 'a.conf'")))
        .contains("x (main.conf:1:1) -> y (a.conf:1:1) -> x");
  }

  @Test
  void depthAndCountAreLimited() throws IOException {
    for (int i = 0; i < 40; i++) {
      write(i + ".conf", "include '%d.conf'".formatted(i + 1));
      write("d" + i + ".conf", "include? 'd%1$d.conf'; include? 'd%1$d.conf'".formatted(i + 1));
    }
    assertThat(reading.refusal(root.resolve("0.conf")))
        .contains("deeper than 32", "maxIncludeDepth");
    assertThat(reading.refusal(root.resolve("d20.conf")))
        .contains("more than 2000 files", "maxIncludes");
  }
}
