package io.confl.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.resolve.Reading;
import io.confl.resolve.Resolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ForgeTest {
  private static final Reading FORGE = Reading.of(Dialect.FORGE, null);

  @TestFactory
  Stream<DynamicTest> values() {
    return FORGE.values(
        """
        # nothing but a note                       → {}
        a = 1; b = -2.50 # note⏎c = 007⏎d = 3.     → {"a":1,"b":-2.5,"c":7,"d":3.0}
        a = TRUE; b = False; c = nULL              → {"a":true,"b":false,"c":null}
        a = "x \\"y\\" \\\\ \\d"; b = 'it\\'s # ${x}'    → {"a":"x \\"y\\" \\\\ \\\\d","b":"it's # ${x}"}
        a = [⏎ 1, "x", # note⏎ [true],⏎]⏎b = []    → {"a":[1,"x",[true]],"b":[]}
        s⏎{ t { k = 1 } };⏎e {}                    → {"s":{"t":{"k":1}},"e":{}}
        a = s.t.k; s { t { k = 1 } own = .t.k; }   → {"a":1,"s":{"t":{"k":1},"own":1}}
        k = 1; s { k = 2; l = [k, .k] } c = s      → {"k":1,"s":{"k":2,"l":[1,2]},"c":{"k":2,"l":[1,2]}}
        n = 9; a = n / 2; b = n*2; c = n-1; d = (n + 1) / 5 → {"n":9,"a":4.5,"b":18,"c":8,"d":2}
        h = "x.org"; url = "https://" + h + "/"    → {"h":"x.org","url":"https://x.org/"}
        s { a = 1 } s { b = 2 } include = 3        → {"s":{"b":2},"include":3}
        """);
  }

  @Test
  void includesSpliceInPlace(@TempDir Path folder) throws IOException {
    Reading.write(folder, "parts/b.cfg", "last = 'b'; twice = .n * 2; home = $HOME_DIR");
    Reading.write(folder, "parts/a.cfg", "last = 'a'; n = top");
    Path main = Reading.write(folder, "main.cfg", "top = 4\ns {\n  INCLUDE \"parts/*.cfg\";\n}");
    Reading.of(
            Dialect.FORGE,
            Resolver.builder().includeRoot(folder).environment(Map.of("HOME_DIR", "/h")))
        .assertValue(
            main, "{\"top\":4,\"s\":{\"last\":\"b\",\"n\":4,\"twice\":8,\"home\":\"/h\"}}");
  }

  @Test
  void aGlobPassesOverTheFilesBeingRead(@TempDir Path folder) throws IOException {
    Reading reading = Reading.of(Dialect.FORGE, Resolver.builder().includeRoot(folder));
    Reading.write(folder, "a.cfg", "a = 1; include \"./*.cfg\";");
    Path main = Reading.write(folder, "main.cfg", "m = 2; include \"./*.cfg\";");
    reading.assertValue(main, "{\"m\":2,\"a\":1}");
    Reading.write(folder, "a.cfg", "include \"main.cfg\";");
    assertThat(reading.refusal(main)).contains("form a cycle");
  }

  @Test
  void refusalsSayHowToFix() throws IOException {
    FORGE.assertRefusals(
        "forge",
        """
        host = localhost
        a = b; b = a
        a = 1 b = 2
        a =⏎b = 2
        a 1
        s {⏎a = 1
        a = 1 }
        a = "x
        a = 10.0.0.1
        a = [1 2]
        a = 1 + "x"
        a = $HOME
        include "*.cfg"
        [server]⏎port = 1
        """);
  }
}
