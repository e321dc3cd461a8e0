package io.confl.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.confl.dialect.Dialect;
import io.confl.testing.Corpus;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ReferencesTest {
  private static final Reading PLAIN = Reading.of(Dialect.CONFL, Resolver.builder());
  private static final Reading GRANTED =
      Reading.of(
          Dialect.CONFL,
          Resolver.builder()
              .variables(
                  Map.of(
                      "region",
                      "eu",
                      "both",
                      "variable",
                      "n",
                      3,
                      "db",
                      Map.of("user", "ann"),
                      "ports",
                      new int[] {80, 443},
                      "x.y",
                      List.of(1.5, true)))
              .environment(
                  Map.of(
                      "PORT",
                      "9090",
                      "both",
                      "environment",
                      "EMPTY",
                      "",
                      "DEBUG",
                      "false",
                      "TRICK",
                      "${region}\nb = {")));

  @TestFactory
  Stream<DynamicTest> references() {
    return PLAIN.values(
        """
        a = ${b.c[0]}; b { c = [7] }                 → {"a":7,"b":{"c":[7]}}
        x = 1; s { x = 2; root = ${x}; own = ${.x} } → {"x":1,"s":{"x":2,"root":1,"own":2}}
        s { x = 2; l = [${.x}] }                     → {"s":{"x":2,"l":[2]}}
        l = [1,2,3]; a = ${l[-1]}; b = ${l[1:]}      → {"l":[1,2,3],"a":3,"b":[2,3]}
        l = [1,2,3]; a = ${l[:-1]}; b = ${l[::-2]}   → {"l":[1,2,3],"a":[1,2],"b":[3,1]}
        l = [1,2]; a = ${l[5:9]}; b = ${l[-9:1]}     → {"l":[1,2],"a":[],"b":[1]}
        n = 1; a = "${n}"; b = v${n}; c = ${n}${n}   → {"n":1,"a":"1","b":"v1","c":"11"}
        v = 1.10; a = x-${v}                         → {"v":1.10,"a":"x-1.10"}
        a = '${x}'; b = $${x}; c = "\\u0024{x} $5 $$" → {"a":"${x}","b":"${x}","c":"${x} $5 $$"}
        a = (⏎  ${x}⏎)⏎b = ${a}                      → {"a":"${x}","b":"${x}"}
        a.b = 1; c = ${a.b}                          → {"a.b":1,"c":1}
        "a b" { "c d" = 1 }; e = ${ "a b"['c d'] }   → {"a b":{"c d":1},"e":1}
        "a b" = 1; e = ${'a b'}                      → {"a b":1,"e":1}
        page { 404 = x }; a = ${page.404}            → {"page":{"404":"x"},"a":"x"}
        max-age = 5; größe = ${max-age - 1}; a = ${größe} → {"max-age":5,"größe":4,"a":4}
        server web { port = 1 }; a = ${server.web.port} → {"server":{"web":{"port":1}},"a":1}
        a = 1; b = ${a}; a = 2                       → {"a":2,"b":2}
        k = b; m { b = 1 }; a = ${m[k]}              → {"k":"b","m":{"b":1},"a":1}
        a { x = 1; y = ${a.x} }                      → {"a":{"x":1,"y":1}}
        "${k}" = 1                                   → {"${k}":1}
        s "${k}" { }                                 → {"s":{"${k}":{}}}
        [1, ${1 + 1}]                                → [1,2]
        """);
  }

  @TestFactory
  Stream<DynamicTest> defaults() {
    return PLAIN.values(
        """
        a = ${P:-8080}; b = ${P:-true}; c = ${P:-10s} → {"a":8080,"b":true,"c":"10s"}
        a = ${P:-}; b = ${P:-null}; c = ${P:--1}      → {"a":"","b":null,"c":-1}
        a = ${P:-"80"}; b = "${P:-80}"                → {"a":"80","b":"80"}
        a = ${P:-http://h:1/x}/y                      → {"a":"http://h:1/x/y"}
        n = 2; a = ${P:-${Q:-${n}}}; b = ${P:-v${n}}  → {"n":2,"a":2,"b":"v2"}
        a = ${P:-{x}}; b = ${2 * ${P:-4}}             → {"a":"{x}","b":8}
        m { }; l = []; a = ${m.k:-1}; b = ${l[0]:-2}  → {"m":{},"l":[],"a":1,"b":2}
        n = null; a = ${n:-1}; b = ${n.k:-2}          → {"n":null,"a":null,"b":2}
        port = ${port:-1}                             → {"port":1}
        """);
  }

  @TestFactory
  Stream<DynamicTest> expressions() {
    return PLAIN.values(
        """
        hours = 2; a = ${7 * 24 * hours}              → {"hours":2,"a":336}
        name = x; a = ${name + ".log"}                → {"name":"x","a":"x.log"}
        a = ${1 + 2 * 3}; b = ${(1 + 2) * -3}; c = ${9 - 2 - 3} → {"a":7,"b":-9,"c":4}
        a = ${9223372036854775807 + 1}                → {"a":9223372036854775808}
        a = ${8 / 2}; b = ${7 / 2}; c = ${-7 % 3}; d = ${1.5 * 2} → {"a":4,"b":3.5,"c":2,"d":3.0}
        a = "${-7 // 2}"; b = "${1e7 * 10}"           → {"a":"-4","b":"100000000.0"}
        a = ${1 < 2}; b = ${2 <= 1}; c = ${1 == 1.0}; d = ${"a" != "b"} → {"a":true,"b":false,"c":true,"d":true}
        a = ${not 1 > 2 and true or nowhere}          → {"a":true}
        debug = off; a = ${if(debug, nowhere, "quiet")} → {"debug":"off","a":"quiet"}
        l = [1]; a = ${l + [2]}; b = ${l == [1]}      → {"l":[1],"a":[1,2],"b":true}
        e = prod; a = "${if(e == 'prod', 1, 2)}x"     → {"e":"prod","a":"1x"}
        """);
  }

  @TestFactory
  Stream<DynamicTest> aBaseMergesDeeply() {
    return PLAIN.values(
        """
        d { a = 1; t { x = 1 } }; p = ${d} { t { y = 2 } } → {"d":{"a":1,"t":{"x":1}},"p":{"a":1,"t":{"x":1,"y":2}}}
        p = ${d} { l = [2] }; d { l = [1] }                → {"p":{"l":[2]},"d":{"l":[1]}}
        d { h = x }; p = ${d} { u = ${.h} }                → {"d":{"h":"x"},"p":{"h":"x","u":"x"}}
        d { t { h = x } }; p = ${d} { t { u = ${.h} } }    → {"d":{"t":{"h":"x"}},"p":{"t":{"h":"x","u":"x"}}}
        d { n = 1; m = ${.n} }; p = ${d} { n = 2 }         → {"d":{"n":1,"m":1},"p":{"n":2,"m":1}}
        d { a = 1 }; l = [${d} { b = 2 }]                  → {"d":{"a":1},"l":[{"a":1,"b":2}]}
        """);
  }

  @TestFactory
  Stream<DynamicTest> theDocumentComesBeforeVariablesAndTheyBeforeTheEnvironment() {
    return GRANTED.values(
        """
        both = document; a = ${both}           → {"both":"document","a":"document"}
        a = ${both}; b = ${n}; c = ${x.y}      → {"a":"variable","b":3,"c":[1.5,true]}
        a = ${ports}                           → {"a":[80,443]}
        db { host = h }; a = ${db.user}        → {"db":{"host":"h"},"a":"ann"}
        region = ${region}; PORT = x${PORT}    → {"region":"eu","PORT":"x9090"}
        a = ${PORT:-1}; b = ${EMPTY:-1}; c = ${EMPTY} → {"a":"9090","b":1,"c":""}
        a = ${PORT + 1}; b = ${PORT + "1"}; c = ${PORT > 80} → {"a":9091,"b":"90901","c":true}
        a = ${PORT + PORT}; b = ${PORT}${PORT}; c = ${region + PORT} → {"a":18180,"b":"90909090","c":"eu9090"}
        a = ${if(DEBUG, 1, 2)}; b = ${DEBUG == false} → {"a":2,"b":true}
        a = ${TRICK}; b = "${a}"               → {"a":"${region}\\nb = {","b":"${region}\\nb = {"}
        """);
  }

  @Test
  void withoutAResolverItIsAllText() throws IOException {
    assertThat(Reading.of(Dialect.CONFL, null).tree("a = ${b}\ninclude \"x\""))
        .hasToString("{\"a\":\"${b}\",\"include\":\"x\"}");
  }

  @Test
  void refusalsSayHowToFix() throws IOException {
    PLAIN.assertRefusals(
        "references",
        """
        a = ${HOME}
        s { x = 1; y = ${x} }
        s { y = ${.x} }
        n = 2; a = ${n-1}
        s { }; a = ${s.k}
        l = [1]; a = ${l[1]}
        l = [1]; a = ${l.k}
        l = [1]; a = ${l[::0]}
        a = ${a}
        a = ${b}⏎b = x${c}⏎c = ${a}
        a { b { c = ${a} } }
        a { x = ${b} }⏎b { y = ${a} }
        a = ${b} { }⏎b = ${a} { }
        a = "${b"
        a = ${7 // 2}
        a = ${}
        a = ${b:1}
        a = ${1 + b:-1}
        a = ${b ? 1}
        a = ${b && !c}
        a = ${1 < 2 < 3}
        a = ${1 / 0}
        a = ${"secret" * 2}
        a = ${if(1, 2, 3)}
        a = ${if(true, 2)}
        a = ${max(1, 2)}
        s { }; a = "x${s}"
        n = null; a = x${n}
        n = 1; a = ${n} { }
        d { }; p ${d} { k = 1 }
        include "x.conf"
        include? "x.conf"
        include ["a", "b"]
        include "classpath:x.conf"
        include "https://user:secret@example.invalid/x.conf"
        """);
  }

  @TestFactory
  Stream<DynamicTest> aConfigWithoutReferencesReadsAsItDoesWithoutAResolver() {
    return Corpus.cases("accepted")
        .filter(
            c ->
                !c.get("input").asText().contains("${")
                    && !c.get("input").asText().contains("include"))
        .map(
            c ->
                dynamicTest(
                    c.get("name").asText(),
                    () ->
                        Corpus.assertSameValue(
                            PLAIN.tree(c.get("input").asText()), c.get("value"))));
  }
}
