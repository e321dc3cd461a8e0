package io.confl.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.confl.syntax.ConflException;
import io.confl.testing.SpringBinding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.StandardEnvironment;

class RepeatedKeysTest {
  record Route(String path, Set<String> method) {}

  record Server(Integer port, String hostName, List<Route> route, Map<String, String> header) {
    @Override
    public String toString() {
      return ("" + port + "/" + hostName + "/" + route + "/" + header).replace("/null", "");
    }
  }

  record App(List<Server> server) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Tags(List<String> tag, String last, int[] port, List<List<String>> listen) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          app { server { port 1 } }                                 | [1]
          app { server { port 1 } server { port 2 } }               | [1, 2]
          app { server { port 1; host_name a } }; app.server { port 2 } | [1/a, 2]
          app { server [{ port 1 }]; SERVER { port 2 } }            | [1, 2]
          app { server { port 1 }; server null; server { port 2 } } | [2]
          app.server[0].port 1; app.server[1].port 2                | [1, 2]
          app.server { 0 { port 1 } 1 { port 2 } }                  | [1, 2]
          app.server { port 1; header { X-A b } }                   | [1/{X-A=b}]
          app.server { port ${p} }; p 7                             | [7]
          app.server { port 1; route { path a; method x; method y } route { path b } } | [1/[Route[path=a, method=[x, y]], Route[path=b, method=null]]]
          """)
  void blocksBindToAListWithAndWithoutTheHandler(String text, String expected) throws IOException {
    assertThat(SpringBinding.strictly("app", App.class, text).server()).hasToString(expected);
    assertThat(plainly(App.class, text).server()).hasToString(expected);
  }

  @Test
  void scalarsAccumulateInAListAndOtherwiseTheLastWins() throws IOException {
    String text =
        "app { tag a; tag [b, c]; tag ${app.last}; last x; last y; port 1; port 2 }\n"
            + "app { listen 80; listen [443, ssl] }";
    Tags tags = SpringBinding.strictly("app", Tags.class, text);
    assertThat(tags.tag()).containsExactly("a", "b", "c", "y");
    assertThat(tags.last()).isEqualTo("y");
    assertThat(tags.port()).containsExactly(1, 2);
    assertThat(tags.listen()).hasToString("[[80], [443, ssl]]");
    assertThat(plainly(Tags.class, "app { tag a; tag b }").tag()).containsExactly("a", "b");
    assertThat(plainly(Tags.class, "app { tag [a, b]; tag [c] }").tag()).hasToString("[a, b, c]");
    assertThat(plainly(Tags.class, "app.tag = a,b").tag()).containsExactly("a", "b");
  }

  @Test
  void theLastSpellingOfAKeyWins() throws IOException {
    String text = "app { host-name a; hostName b; host_name c }";
    assertThat(SpringBinding.strictly("app", Server.class, text).hostName()).isEqualTo("c");
  }

  @Test
  void theSameBlocksMergeIntoABeanOrAMapAndKeepTheirNames() throws IOException {
    record Merged(Server server) {}
    String text = "app { server { port 1 } server { host-name a } }";
    StandardEnvironment environment = SpringBinding.environment(text);

    assertThat(SpringBinding.strictly("app", App.class, environment).server()).hasSize(2);
    assertThat(SpringBinding.strictly("app", Merged.class, environment).server())
        .hasToString("1/a");
    assertThat(
            Binder.get(environment).bind("app", Bindable.mapOf(String.class, Object.class)).get())
        .hasToString("{server={port=1, host-name=a}}");
    assertThat(environment.getProperty("app.server.port")).isEqualTo("1");

    assertThat(
            ((EnumerablePropertySource<?>) environment.getPropertySources().get("0"))
                .getPropertyNames())
        .containsExactly("app.server.port", "app.server.host-name");
  }

  @Test
  void mapsAndListsNestInEachOther() throws IOException {
    record Site(Map<String, Route> route) {}
    record Nested(
        Map<String, List<Server>> pool, Map<String, List<String>> alias, List<Site> site) {}
    String text =
        """
        app {
          pool { a { port 1 } a { port 2 } b [{ port 3 }] }
          pool c { port 4 }
          alias { x.y 1; x.y 2; z 3 }
          site { route a { path p } route b { method m; method n } }
          site { }
        }
        """;
    Nested nested = SpringBinding.strictly("app", Nested.class, text);
    assertThat(nested.pool()).hasToString("{a=[1, 2], b=[3], c=[4]}");
    assertThat(nested.alias()).hasToString("{x.y=[1, 2], z=[3]}");
    assertThat(nested.site())
        .containsExactly(
            new Site(Map.of("a", new Route("p", null), "b", new Route(null, Set.of("m", "n")))),
            new Site(null));
  }

  @Test
  void anElementUnderAMapsKeyMayHoldNothingButArrays() throws IOException {
    record Pools(Map<String, List<Route>> pool) {}
    String text = "app.pool { a { method [m, n] } a { method [o] } b { c [{ path p }] } }";
    assertThat(SpringBinding.strictly("app", Pools.class, text).pool())
        .isEqualTo(
            Map.of(
                "a", List.of(new Route(null, Set.of("m", "n")), new Route(null, Set.of("o"))),
                "b.c", List.of(new Route("p", null))));
  }

  @Test
  void numbersApartAreSeveralElements() throws IOException {
    assertThat(SpringBinding.strictly("app", Tags.class, "app.port 80 443").port())
        .containsExactly(80, 443);
    assertThat(SpringBinding.strictly("app", Tags.class, "app { port 1 2; port 3 }").port())
        .containsExactly(1, 2, 3);
  }

  @Test
  void anEmptyBlockInAnArrayIsAnElement() throws IOException {
    String text = "app.server [{ port 1 }, {}, { port 3 }, {}]";
    assertThat(SpringBinding.strictly("app", App.class, text).server())
        .hasToString("[1, null, 3, null]");
    assertThat(
            SpringBinding.strictly("app", App.class, text.replace("{}", "{ route { } }")).server())
        .extracting(server -> server.toString().replaceAll("Route\\[.*?]", "route"))
        .containsExactly("1", "null/[route]", "3", "null/[route]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"route []", "route = null", "route [{ path z }]"})
  void aListInOneElementDoesNotHideTheBlocksOfTheNext(String first) throws IOException {
    String text = "app { server { " + first + " }; server { route { path a }; route { path b } } }";
    assertThat(SpringBinding.strictly("app", App.class, text).server())
        .hasSize(2)
        .last()
        .asString()
        .containsSubsequence("path=a", "path=b");
  }

  @Test
  void aNullClearsTheBlocksBeforeIt() throws IOException {
    record One(Server server) {}
    String text = "app { server { port 1; route { path a } }; server null }";
    assertThat(SpringBinding.strictly("app", App.class, text).server()).isNull();
    assertThat(SpringBinding.environment(text).getProperty("app.server.port")).isNull();
    assertThat(SpringBinding.strictly("app", One.class, text).server()).isNull();
    assertThat(plainly(One.class, text + "; app.server { host-name h }").server())
        .hasToString("null/h");
  }

  @Test
  void aMapsKeysThatDifferInADashKeepTheirOwnValues() throws IOException {
    record Maps(Map<String, String> a, Map<String, Server> b, Map<String, List<String>> c) {}
    String text =
        "app { a { x-y 1; z 0; xy 2 }; b { x-y.port 1; xy.port 2; z { host-name p; hostName q } }\n"
            + "c { x-y [1]; xy [2] } }";
    Maps maps = SpringBinding.strictly("app", Maps.class, text);
    assertThat(maps)
        .hasToString("Maps[a={x-y=1, z=0, xy=2}, b={x-y=1, xy=2, z=null/q}, c={x-y=[1], xy=[2]}]");
    assertThat(plainly(Maps.class, text).a()).isEqualTo(maps.a());
  }

  @Test
  void aProfilesListReplacesTheBases() throws IOException {
    String base = "app { server { port 1; host-name a } server { port 2 } }";
    String profile = "app.server { port 3 }";
    assertThat(SpringBinding.strictly("app", App.class, profile, base).server()).hasToString("[3]");
    assertThat(plainly(App.class, profile, base).server()).hasToString("[3]");
    assertThat(SpringBinding.strictly("app", App.class, "app.server []", base).server()).isEmpty();
  }

  @Test
  void theRepeatsOfReplacedElementsAreNeitherUnboundNorLogged() throws IOException {
    record Routes(List<Route> route) {}
    String text =
        """
        app { route { path a } route { method b; method c } }
        app { note 1; note 2 }
        #---
        spring.config.activate.on-profile = dev
        app.route { method d; method e }
        """;
    String base = text.substring(0, text.indexOf('\n'));
    assertThat(SpringBinding.strictly("app", Routes.class, "app.route { path z }", base).route())
        .containsExactly(new Route("z", null));

    StandardEnvironment environment = SpringBinding.environment(text);
    environment.getPropertySources().remove("0 (document #1)");
    Binder.get(environment).bind("app", Routes.class);
    assertThat(logOf(environment)).singleElement().asString().contains(":2:15", "duplicate key");
  }

  @Test
  void severalWordsAsOneElementAreLogged() throws IOException {
    StandardEnvironment environment =
        SpringBinding.environment("app { tag a b; tag \"c d\"; last e f }");
    assertThat(SpringBinding.strictly("app", Tags.class, environment).tag()).hasSize(2);
    assertThat(logOf(environment)).singleElement().asString().contains(":1:11", "one element");
  }

  @Test
  void anIndexInAPlaceholderPicksAnOccurrence() throws IOException {
    record Chosen(List<Server> server, int second) {}
    String text =
        "app { server { port 1 } server { port 2; route { path a } }; tag x; tag y; second ${app.server[1].port:0} }";
    StandardEnvironment environment = SpringBinding.environment(text);
    assertThat(
            environment.resolvePlaceholders(
                "${app.server[1].port:0} ${app.server[1].route[0].path} ${app.tag[0]} ${app.server[2].port:none}"))
        .isEqualTo("2 a x none");
    assertThat(environment.getProperty("app.server.port")).isEqualTo("2");
    assertThat(
            SpringBinding.strictly("app", Chosen.class, text.replace("tag x; tag y;", "")).second())
        .isEqualTo(2);
  }

  @Test
  void emptyBlocksAreElementsAlsoWhereTheFileHasNoValue() throws IOException {
    record Outer(App inner) {}
    record Outermost(Outer outer) {}
    assertThat(SpringBinding.strictly("app", App.class, "app { server { } server { } }").server())
        .hasToString("[null, null]");
    assertThat(
            SpringBinding.strictly("app", Outermost.class, "app.outer { inner { server { } } }")
                .outer()
                .inner()
                .server())
        .hasToString("[null]");
  }

  @Test
  void aFlatArrayForAListOfListsIsLogged() throws IOException {
    StandardEnvironment flat = SpringBinding.environment("app.listen [443, ssl]");
    assertThat(SpringBinding.strictly("app", Tags.class, flat).listen())
        .hasToString("[[443], [ssl]]");
    assertThat(logOf(flat)).singleElement().asString().contains(":1:12", "[[a, b]]");

    StandardEnvironment rows = SpringBinding.environment("app.listen [\"443,ssl\", \"80\"]");
    assertThat(SpringBinding.strictly("app", Tags.class, rows).listen())
        .hasToString("[[443, ssl], [80]]");
    assertThat(logOf(rows)).isEmpty();
  }

  @Test
  void numbersApartAreLoggedAtOnceForABinderThatTellsNoType() throws IOException {
    Binder binder = Binder.get(SpringBinding.environment("app.port 80 443"));
    assertThat(logOf(() -> binder.bind("app", Tags.class)))
        .singleElement()
        .asString()
        .contains(":1:10", "one element");
  }

  private static List<String> logOf(StandardEnvironment environment) {
    return logOf(
        () -> {
          try (GenericApplicationContext context = new GenericApplicationContext()) {
            context.setEnvironment(environment);
            new ConflInitializer().initialize(context);
            context.refresh();
          }
        });
  }

  private static List<String> logOf(Runnable work) {
    List<String> lines = new ArrayList<>();
    Logger logger = Logger.getLogger("io.confl.spring");
    logger.setFilter(entry -> !lines.add(entry.getMessage()));
    try {
      work.run();
    } finally {
      logger.setFilter(null);
    }
    return lines;
  }

  @Test
  void anUnknownKeyInAnElementIsFoundWithItsPlace() {
    String text = "app {\n server { port 1 }\n server { port 2; prot 3 }\n}";
    assertThatThrownBy(() -> SpringBinding.strictly("app", App.class, text))
        .cause()
        .isInstanceOfSatisfying(
            UnboundConfigurationPropertiesException.class,
            e ->
                assertThat(e.getUnboundProperties())
                    .singleElement()
                    .asString()
                    .contains("app.server[1].prot", "3:24"));
  }

  @Test
  void aWrongValueInAnElementHasItsOrigin() {
    String text = "app {\n server { port x }\n server { port 2 }\n}";
    assertThatThrownBy(() -> SpringBinding.strictly("app", App.class, text))
        .isInstanceOfSatisfying(
            BindException.class,
            e -> assertThat(e.getProperty().getOrigin()).asString().endsWith("2:16"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"app.server.port 2", "app.server[1].port 2"})
  void blocksBesideLongerKeysAreRefused(String second) {
    assertThatThrownBy(
            () -> SpringBinding.strictly("app", App.class, "app.server { port 1 }\n" + second))
        .rootCause()
        .isInstanceOf(ConflException.class)
        .hasMessageContainingAll(":2:1", "app.server");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "app.server a { port 1 }",
        "app.server.port 1",
        "app.server { port 1 }; app.server.port 2",
        "app.server { header { a ${b} } }; b 1",
        "app.server { prot 1 }"
      })
  void whatABinderWithoutTheHandlerCannotReadIsNeverNull(String text) {
    assertThatThrownBy(() -> plainly(App.class, text)).isInstanceOf(BindException.class);
  }

  private static <T> T plainly(Class<T> type, String... files) throws IOException {
    return Binder.get(SpringBinding.environment(files)).bind("app", type).get();
  }
}
