package io.confl.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.jackson.ConflFactory;
import io.confl.resolve.Reading;
import io.confl.resolve.Resolver;
import io.confl.syntax.DuplicateKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class CfgTest {
  private static final Reading CFG = Reading.of(Dialect.CFG, null);

  @TestFactory
  Stream<DynamicTest> syntax() {
    return CFG.values(
        """
        ⏎{ a: 1, b = 2⏎ 'c d':⏎ 3, # note⏎ }⏎     → {"a":1,"b":2,"c d":3}
        [1⏎ 2, [3]⏎[4],]                          → [1,2,[3],[4]]
        a: 0x1f, b: 0o17, c: 0b1_1, d: 017, e: 1_000 → {"a":31,"b":15,"c":3,"d":15,"e":1000}
        a: .5, b: 3., c: 1e3, d: -.1E-2, e: - 4   → {"a":0.5,"b":3.0,"c":1e3,"d":-0.001,"e":-4}
        'k' "ey": 'a' "b" '''c'd⏎e'''             → {"key":"abc'd\\ne"}
        a: '\\x41\\u00e9\\U0001F600\\t\\'', é: ''      → {"a":"Aé😀\\t'","é":""}
        a: 1 + \\⏎ 2, b: (1 +⏎ 2⏎)                 → {"a":3,"b":3}
        a: true, b: None, c: null, d: '${a}'      → {"a":true,"b":null,"c":null,"d":"${a}"}
        """);
  }

  @TestFactory
  Stream<DynamicTest> operators() {
    return CFG.values(
        """
        a: -2 ** 2, b: 2 ** -1, c: 2 ** 3 ** 2, d: 2 ** 64 → {"a":-4,"b":0.5,"c":512,"d":18446744073709551616}
        a: -7 // 2, b: -7 % 3, c: 7 % -3, d: 7.5 // 2, e: 1 / 4 → {"a":-4,"b":2,"c":-2,"d":3.0,"e":0.25}
        a: 1 | 6 ^ 3 & 5, b: 1 << 2 + 1, c: -9 >> 1, d: ~5, e: +1 → {"a":7,"b":8,"c":-5,"d":-6,"e":1}
        a: 0 or 'x', b: [] and nowhere, c: not 1 == 2, d: !1 || 1 && 2 → {"a":"x","b":[],"c":true,"d":2}
        a: 1 in [1], b: 'k' not in {k: 1}, c: 'b' in 'abc', d: 1 is not null → {"a":true,"b":false,"c":true,"d":true}
        a: 1 + 3j, b: 2j, c: (1 + 2j) * (3 - 4j), d: -1 - .5j, e: 1j ** 2 → {"a":"1 + 3j","b":"2j","c":"11 + 2j","d":"-1 - 0.5j","e":"-1 + 0j"}
        a: [1] + [2], b: {x: {p: 1}} + {x: {q: 2}}, c: {x: 1, y: 2} - {x: 0} → {"a":[1,2],"b":{"x":{"p":1,"q":2}},"c":{"y":2}}
        """);
  }

  @TestFactory
  Stream<DynamicTest> referencesAndBackticks() {
    return CFG.values(
        """
        warmup: 0.25 * ${run}, run: 80, log: ${dir} + 'a.log', dir: '/v/' → {"warmup":20.0,"run":80,"log":"/v/a.log","dir":"/v/"}
        m: {'k.x': [1, 2]}, i: 1, a: ${m['k.x'][${i}]}, b: ${m}['k.x'][0] → {"m":{"k.x":[1,2]},"i":1,"a":2,"b":1}
        l: [1, 2, 3, 4], a: ${l[-1:0:-2]}, b: ${l[:2:]}, c: ${l[:]} → {"l":[1,2,3,4],"a":[4,2],"b":[1,2],"c":[1,2,3,4]}
        d: {s: {w: 1, t: 2}}, e: ${d.s} + {⏎ t: 3,⏎} → {"d":{"s":{"w":1,"t":2}},"e":{"w":1,"t":3}}
        a: `2024-02-29`, b: `2024-02-29 08:30:00.5+05:30`, c: `08:30:00` → {"a":"2024-02-29","b":"2024-02-29T08:30:00.5+05:30","c":"08:30:00"}
        l: [1, {k: 'v'}, []], n: null, s: `${l[0]}: ${l} ${n}'` → {"l":[1,{"k":"v"},[]],"n":null,"s":"1: [1, {k: v}, []] null'"}
        """);
  }

  @TestFactory
  Stream<DynamicTest> grants() {
    Resolver.Builder resolver =
        Resolver.builder()
            .variables(Map.of("site", Map.of("id", 7)))
            .environment(Map.of("SET", "${x}"))
            .backtickConverter(text -> text.equals("app:ports") ? List.of(80, 443) : null);
    return Reading.of(Dialect.CFG, resolver)
        .values(
            """
            a: site.id + 1                             → {"a":8}
            a: `$SET|d`, b: `$UNSET|d|${e}`, c: `$UNSET`, d: `$UNSET|` → {"a":"${x}","b":"d|${e}","c":null,"d":""}
            a: `app:ports`                             → {"a":[80,443]}
            """);
  }

  @Test
  void anIncludedFileIsAValueWithItsOwnRoot(@TempDir Path folder) throws IOException {
    Reading.write(folder, "sub/mail.cfg", "n: 2\nown: ${n}\nto: @'to.cfg'\nlib: @'lib.cfg'");
    Reading.write(folder, "sub/to.cfg", "['ann']");
    Reading.write(folder, "shared/lib.cfg", "{v: 1}");
    Reading reading =
        Reading.of(
            Dialect.CFG,
            Resolver.builder().includeRoot(folder).searchFolder(folder.resolve("shared")));
    reading.assertValue(
        Reading.write(
            folder,
            "main.cfg",
            "n: 1\nmail: @('sub/' + 'mail.cfg') + {n: 3}\nfirst: ${mail.to[0]}"),
        "{\"n\":1,\"mail\":{\"n\":3,\"own\":2,\"to\":[\"ann\"],\"lib\":{\"v\":1}},\"first\":\"ann\"}");
    Reading.write(folder, "back.cfg", "b: @'main.cfg'");
    assertThat(reading.refusal(Reading.write(folder, "main.cfg", "a: @'back.cfg'")))
        .contains("main.cfg -> back.cfg -> main.cfg");
  }

  @Test
  void thePolicyMayAllowRepeats() throws IOException {
    Reading reading =
        Reading.of(
            ConflFactory.builder().dialect(Dialect.CFG).duplicateKeys(DuplicateKeys.LAST_WINS));
    assertThat(reading.tree("a: 1, b: ${a}, a: 2")).hasToString("{\"a\":2,\"b\":2}");
  }

  @Test
  void refusalsSayHowToFix() throws IOException {
    CFG.assertRefusals(
        "cfg",
        """
        s: {a: 1⏎a: 2}
        a: word
        a: ${b}
        l: [1, ${l[1]}]
        a: 1 b: 2
        a 1
        {a: 1} b
        a: {b: [1
        a: 'x⏎b: 'y'
        a: 'C:\\dir'
        a: '\\u12'
        a: '\\ud800'
        a: 089
        a: 0x
        a: 1__0
        a: 9 ** 9 ** 9
        a: 1 << 99999999999
        a: 1e308 * 10
        a: 1.5 | 1
        a: 'x' + 1
        a: @4
        a: @'x.cfg'
        a: `$HOME|x`
        a: `2023-02-29`
        a: `java.lang.System:exit`
        a: `x ${b`
        """);
  }
}
