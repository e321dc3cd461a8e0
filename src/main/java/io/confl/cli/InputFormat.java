package io.confl.cli;

import io.confl.cli.migration.ForeignFormat;
import io.confl.dialect.Dialect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value of {@code --from}.
 *
 * @param dialect whose rules the tree follows
 * @param foreign set for a format that is no dialect
 */
record InputFormat(String name, Dialect dialect, @Nullable ForeignFormat foreign) {
  static final InputFormat CONFL = of(Dialect.CONFL);
  static final InputFormat CROSSPLANE = new InputFormat("crossplane", Dialect.NGINX, null);

  static final class InputChoices extends NamedChoices<InputFormat> {
    @Override
    List<InputFormat> all() {
      List<InputFormat> all = new ArrayList<>();
      for (Dialect dialect : Dialect.values()) {
        all.add(of(dialect));
      }
      all.add(new InputFormat("json", Dialect.CONFL, null));
      all.add(CROSSPLANE);
      for (ForeignFormat format : ForeignFormat.values()) {
        all.add(new InputFormat(spell(format), Dialect.CONFL, format));
      }
      return all;
    }
  }

  static InputFormat of(Dialect dialect) {
    return new InputFormat(NamedChoices.spell(dialect), dialect, null);
  }

  @Override
  public String toString() {
    return name;
  }
}
