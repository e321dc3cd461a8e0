package io.confl.cli;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lists and parses the values of an option that grow with the dialects, so are no enum. */
abstract class NamedChoices<T> implements ITypeConverter<T>, Iterable<String> {
  /** The text of each is its name on the command line. */
  abstract List<T> all();

  static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Iterator<String> iterator() {
    return all().stream().map(String::valueOf).iterator();
  }

  @Override
  public T convert(String name) {
    return all().stream()
        .filter(choice -> name.equalsIgnoreCase(String.valueOf(choice)))
        .findFirst()
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "expected one of " + all() + " but was '" + name + "'"));
  }
}
