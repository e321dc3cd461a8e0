package io.confl.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.confl.syntax.internal.KeyPath;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyPathTest {
  @Test
  void readsKeysIndexesAndQuotes() {
    assertThat(KeyPath.parse("a.\"x.y\"[0]['k'][-1]"))
        .isEqualTo(KeyPath.ROOT.key("a").key("x.y").index(0).key("k").index(-1));
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "a.", "a..b", "a[", "a[x]", "a[0]b", "\"a", "a]"})
  void refusesWhatIsNoPath(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KeyPath.parse(text))
        .withMessageContaining("a path looks like");
  }

  @Property(seed = "1", tries = 300)
  void readsWhatItWrites(
      @ForAll @Size(max = 3)
          List<
                  @StringLength(max = 4)
                  @Chars({'a', '.', '[', ']', '"', '\'', '\\', 'n', '\n', ' '}) String>
              keys) {
    KeyPath path = KeyPath.ROOT;
    for (String key : keys) {
      path = path.key(key).index(key.length());
    }

    assertThat(KeyPath.parse(path.toString())).isEqualTo(path);
  }
}
