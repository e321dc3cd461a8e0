package io.confl.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.confl.resolve.internal.SourceStack;
import io.confl.syntax.ConflException;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.scan.Scanner;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.PathLookup;
import io.confl.syntax.internal.tree.RepeatedValues;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.Repeats.Target;
import io.confl.syntax.internal.tree.SettledTree;
import io.confl.syntax.internal.tree.TreeBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each kind of target makes of the key {@code k}; {@code ‖} parts the layers. */
class LayersTest {
  private static final Resolver NOTHING = Resolver.builder().build();
  private static final ReadOptions OPTIONS = ReadOptions.DEFAULT.withReferences();
  private static final Repeats REPEATS = Repeats.LAST_WINS;

  private static SourceStack stack(String layers) throws IOException {
    SourceStack stack = new SourceStack(NOTHING, OPTIONS);
    for (String layer : layers.split("‖", -1)) {
      stack.addText(new Window(Source.of(layer), OPTIONS), NOTHING);
    }
    return stack;
  }

  private static Repeats.Outcome resolve(String layers, Target target) throws IOException {
    return REPEATS.resolve(target, Repeats.byKey(stack(layers).result()).get("k"));
  }

  private static String show(Node value) throws ConflException {
    return text(SettledTree.of(value, REPEATS, (path, earlier, later) -> {}));
  }

  private static String text(Node value) {
    String content =
        value.children().stream()
            .map(child -> (value.isBlock() ? child.key() + "=" : "") + text(child))
            .collect(Collectors.joining(" "));
    return value.isScalar()
        ? value.text()
        : value.isBlock() ? "{" + content + "}" : "[" + content + "]";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k { a 1 } ‖ k { b 2 }                      | LIST          | [{a=1} {b=2}]        | 0
          k { a 1 } ‖ k { b 2 }                      | SINGLE        | {a=1 b=2}            | 0
          k { a 1 } ‖ k { b 2 }                      | UNTYPED       | {a=1 b=2}            | 0
          k { a 1 } ‖ k { b 2 }; k { c 3 }           | SINGLE        | {a=1 b=2 c=3}        | 0
          k { a 1 } ‖ k { b 2 }; k { c 3 }           | UNTYPED       | {a=1 c=3}            | 0
          k 1; k 2 ‖ k 3; k 4                        | LIST          | [3 4]                | 2
          k { a 1 } ‖ k [{ b 2 }]                    | LIST          | [{b=2}]              | 1
          k [{ a 1 }] ‖ k { b 2 }                    | LIST          | [[{a=1}] {b=2}]      | 0
          k [1] ‖ k { b 2 }                          | MAP           | {b=2}                | 1
          k { a 1 } ‖ k null ‖ k { b 2 }             | LIST          | {b=2}                | 2
          k x { a 1 } ‖ k y { } ‖ k x { b 2 }        | MAP           | {x={a=1 b=2} y={}}   | 0
          k x { }; k { y { } }; k z { } ‖ k x { }    | LABELLED_LIST | [{x={}} {y={}} {z={}} {x={}}] | 0
          k x { }; k { y 1 }; k y { }                | MAP           | {x={} y={}}          | 0
          k x { }; k null; k y { }                   | MAP           | {y={}}               | 2
          k x { }; k null; k y { }                   | LIST          | {y={}}               | 2
          k x { h 1; u ${.h} }; k y { } ‖ k x { h 2 } | LABELLED_LIST | [{x={h=1 u=1}} {y={}} {x={h=2}}] | 0
          k { h 1; u ${.h} } ‖ k { h 2 }             | SINGLE        | {h=2 u=2}            | 0
          k { h 1; u ${.h} } ‖ k { h 2 }             | LIST          | [{h=1 u=1} {h=2}]    | 0
          k { h 1; u ${.h} } ‖ k { h 2; u ${.h} }    | LIST          | [{h=1 u=1} {h=2 u=2}] | 0
          k { u ${none} } ‖ k { u 1 }                | SINGLE        | {u=1}                | 0
          k ${none} ‖ k 1                            | LIST          | 1                    | 1
          a { x 1 }; k ${a.y} ‖ a { y 2 }            | SINGLE        | 2                    | 0
          """)
  void layersMeanWhatTheTargetSays(String layers, Target target, String value, int overridden)
      throws IOException {
    Repeats.Outcome outcome = resolve(layers, target);
    assertThat(show(outcome.value())).isEqualTo(value);
    assertThat(outcome.overridden()).isEqualTo(overridden);
  }

  @Test
  void anElementOfAListSeesOnlyItsOwnKeys() throws IOException {
    String layers = "k { u ${.h} } ‖ k { h 2 }";
    assertThat(show(resolve(layers, Target.SINGLE).value())).isEqualTo("{u=2 h=2}");
    assertThatThrownBy(() -> resolve(layers, Target.LIST))
        .hasMessageContaining("'.h' is not defined");
  }

  @Test
  void aFailureThatOnlyAListMeetsWaitsForIt() throws IOException {
    String layers = "k { u ${none} } ‖ k { u 1 }";
    assertThatThrownBy(() -> resolve(layers, Target.LIST))
        .hasMessageContaining("'none' is not defined");
    assertThatThrownBy(() -> stack("k ${none} ‖ k { }").result()).hasMessageContaining("'none'");
  }

  @Test
  void dataIsNeverResolvedButReferencesSeeIt() throws IOException {
    Window in = new Window(Source.of("a = \"${x}\"; include \"x\""), ReadOptions.DEFAULT);
    Node data = TreeBuilder.read(new Scanner(in), Limits.DEFAULT);
    assertThat(show(stack("a 1; b ${a}").addData(data).result()))
        .isEqualTo("{a=${x} b=${x} include=x}");
  }

  @Test
  void keysAndValuesKeepTheirEnds() throws IOException {
    Node port = stack("a 1 ‖port = ${a}0").result().children().get(1);
    assertThat(List.of(port.keyLocation(), port.keyEnd(), port.location(), port.end()))
        .extracting(place -> place.column())
        .containsExactly(1, 5, 8, 13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s { p 1 } ‖ s { p 2 }    | s[0].p  | 1
          s { p 1 } ‖ s { p 2 }    | s[-1].p | 2
          s { p 1 } ‖ s { q 2 }    | s.p     | 1
          a { b.c 1; b { d 2 } }   | a.b.c   | 1
          a.b { c 1 }              | a.b.c   | 1
          """)
  void pathsFindOccurrencesAndDottedKeys(String layers, String path, String value)
      throws IOException {
    Repeats.Outcome root = Repeats.Outcome.of(stack(layers).result());
    PathLookup.Found<Repeats.Outcome> found = PathLookup.of(REPEATS).find(root, path);
    assertThat(found.missing()).isNull();
    assertThat(found.value().value().text()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k 1; k 2                 | 1 | 1 | 1
          k 1 ‖ k 2                | 0 | 0 | 0
          k 1; k null              | 0 | 0 | 0
          k { a 1 }; k { b 1 }     | 0 | 1 | 0
          k x { }; k y { }         | 0 | 0 | 0
          """)
  void onlyWhatIsLostInOneLayerIsAWarning(String layers, int noTarget, int untyped, int typed)
      throws IOException {
    Node root = stack(layers).result();
    assertThat(RepeatedValues.in(root)).hasSize(noTarget);
    List<Problem> warnings = new ArrayList<>();
    ProblemSink sink = ProblemSink.warningsTo(warnings::add);
    RepeatedValues.warnUntyped(root, KeyPath.ROOT, REPEATS, sink);
    assertThat(warnings).hasSize(untyped);
    warnings.clear();
    RepeatedValues.warn(resolve(layers, Target.SINGLE), Target.SINGLE, KeyPath.ROOT, sink);
    assertThat(warnings).hasSize(typed);
  }

  @Test
  void aKeyMayBeSetAgainInABlockThatMerges() throws IOException {
    Node merged = resolve("k { a 1 }; k { a 2 }", Target.SINGLE).value();
    Repeats.Outcome outcome = REPEATS.resolve(Target.SINGLE, merged.children());
    assertThat(outcome.overridden()).isOne();
    RepeatedValues.warn(outcome, Target.SINGLE, KeyPath.ROOT, ProblemSink.STRICT);
  }
}
