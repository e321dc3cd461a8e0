package io.confl.cli;

import static io.confl.cli.Run.piped;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.confl.spring.ConflPropertySourceLoader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ByteArrayResource;

/** Boot's own loader on the source and ours on the result must give the same properties. */
class SpringMigrationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: 1\n---\n# dev\nspring:\n  config.activate.on-profile: dev\na: 2\n---\n",
        "url: ${DB:jdbc:h2:mem:t;MODE=MySQL}\nb: jdbc:mysql://h/db?a=1&b=2\nc: \"${a:'x'}\"",
        "pattern: '%d{HH:mm} [%t] %-5p [${name:},%X{traceId:-}] - %m%n'",
        "cron: 0 */5 * * * ?\nglob: /**\nhosts: a, b\ncsp: default-src 'self'; img-src *",
        "m:\n  '[/v1.0/**]': x\n  404: y\n  '500': z\n  1.50: w\n  on: v\n  include: u",
        "a:\nb: ''\nc: ~\nd: []\ng: {}\nh: [{}, 1]\ne: [~, '']\nf: 'null'",
        "routes:\n- id: a\n  filters: [x, {n: 1}]\n- id: b\n  m: [[1], []]",
        "a: no\nb: 1.10\nc: 0o7\nd: 010\ne: 0x1F\nf: 1_000\ng: 12:30\nh: 1e3\ni: .inf\nj: +1",
        "a: 2024-02-29\nb: 'true'\nc: !!str 1\nd: 123456789012345678901234567890\ne: 007a",
        "a: |\n  x\n   )\n\nb: >\n  y\n  z\nc: |2-\n    w\n  )\nd: \"\\t\\u0007é😀\"",
        "d: &d {a: 1, b: [2]}\ne: &e {a: 3, c: 4}\nf:\n  b: 5\n  <<: [*d, *e]\ng: *d",
        "\uFEFFa: 1\r\nb: |\r\n  x\r\n  y\r\n"
      })
  void yaml(String text) throws IOException {
    assertSameProperties("yaml", text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a=1\n#---\nspring.config.activate.on-profile=dev\na=2\n!---\nb=3",
        "a=1\n# note\n#---\nspring.config.activate.on-profile=dev\n#---\n\n# note\nb=3",
        "a=1\n! note\n#---\nspring.config.activate.on-profile=dev\n",
        "url=${DB:jdbc:h2:mem:t;MODE=MySQL}\npattern=%d{HH:mm} [%t] ${a:'x'}\ncron=0 */5 * * * ?",
        "dir=C:\\\\data\nname=caf\\u00e9 \n! note\nb : x\nc y\nd\\ e\\:f=\\ g\nh",
        "name=café\n# é\nurl=a,\\\n    b,\\\n  # c\nend=\\",
        "m[/v1.0/**]=x\nm[a.b].c=y\nm.404=z\nm.1.5=w\nm.true=v\nm.[x]=u\nm..n=t\nm.=s",
        "a[0].x=1\na[0].y=2\na[1].x=3\nb[1]=x\nc[0]=x\nd=1\nc[1]=y\ne=\ne[0]=x\nf[0][0]=1",
        "a[]=x, y\\,z,\nb[]=\nc[]=,x",
        "a=1\na.b=2\na.b.c=3\nx.y=1\nz=1\nx.w=1\nx.v=1\na=4",
        "a=007\nb=1.10\nc=null\nd=TRUE\ne=-0\nf=1e3\ng=0.75\nh=[x]\ni={}\ninclude=x"
      })
  void properties(String text) throws IOException {
    assertSameProperties("properties", text.getBytes(ISO_8859_1));
  }

  @Test
  void generatedFiles() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      for (String format : List.of("yaml", "properties")) {
        ForeignSamples samples = new ForeignSamples(new Random(seed));
        boolean yaml = format.equals("yaml");
        String text = yaml ? samples.yaml() : samples.properties();
        String confl = assertSameProperties(format, text.getBytes(yaml ? UTF_8 : ISO_8859_1));
        IntStream.range(0, samples.comments())
            .forEach(i -> assertThat(confl).as(text).containsOnlyOnce("note " + i + "."));
      }
    }
  }

  @Test
  void documentsWithNoConditionGiveTheSameValuesAsOne() throws IOException {
    Run run =
        piped(
            "s: {a: 1, l: [x, y]}\n---\ns: {a: 2, l: [z]}",
            "convert",
            "--from=yaml",
            "--to=confl",
            "-");
    assertThat(run.err()).startsWith("<stdin>:3:5: warning: ").contains("spring.config.activate");
    assertThat(load(new ConflPropertySourceLoader(), run.out().getBytes(UTF_8)))
        .containsExactly(Map.of("s.a", "2", "s.l[0]", "z"));

    String imports = "spring.config.import: a\n---\nspring.config.import: b";
    assertThat(piped(imports, "convert", "--from=yaml", "--to=confl", "-").failure(1))
        .startsWith("<stdin>:3:1: ");
  }

  private static String assertSameProperties(String format, byte[] source) throws IOException {
    Run run = Run.run(source, false, "convert", "--from", format, "--to", "confl", "-");
    String both = new String(source, UTF_8) + "\n=>\n" + run.out() + run.err();
    assertThat(run.status()).as(both).isZero();
    List<Map<String, String>> expected = load(loaderOf(format), source);
    assertThat(load(new ConflPropertySourceLoader(), run.out().getBytes(UTF_8)))
        .as(both)
        .isEqualTo(expected);
    assertThat(piped(run.out(), "check", "--strict", "-").err()).as(both).isEmpty();
    for (String exit : List.of("yaml", "properties")) {
      String back = piped(run.out(), "convert", "--to", exit, "-").output();
      assertThat(load(loaderOf(exit), back.getBytes(UTF_8))).as(both + back).isEqualTo(expected);
    }
    return run.out();
  }

  private static PropertySourceLoader loaderOf(String format) {
    return format.equals("yaml")
        ? new YamlPropertySourceLoader()
        : new PropertiesPropertySourceLoader();
  }

  private static List<Map<String, String>> load(PropertySourceLoader loader, byte[] text)
      throws IOException {
    List<Map<String, String>> documents = new ArrayList<>();
    for (PropertySource<?> source : loader.load("test", new ByteArrayResource(text))) {
      Map<String, String> properties = new LinkedHashMap<>();
      for (String name : ((EnumerablePropertySource<?>) source).getPropertyNames()) {
        properties.put(name, String.valueOf(source.getProperty(name)));
      }
      documents.add(properties);
    }
    return documents;
  }
}
