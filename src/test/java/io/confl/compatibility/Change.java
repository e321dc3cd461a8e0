package io.confl.compatibility;

import io.confl.compatibility.Outcome.Status;
import java.util.List;
import java.util.regex.Pattern;

/** A result that is not the released one, with the tests that a {@link Difference} is made of. */
record Change(Sample sample, Outcome released, Outcome current) {
  boolean in(Way... ways) {
    return List.of(ways).contains(released.way());
  }

  boolean dialectIs(String dialect) {
    return sample.dialect().equals(dialect);
  }

  boolean inputHas(String regex) {
    return Pattern.compile(regex).matcher(sample.text()).find();
  }

  /** Whether the input is now refused, with a message that holds these words. */
  boolean isRefusedWith(String words) {
    return current.status() == Status.REFUSED && current.text().contains(words);
  }

  /** Whether both versions give a result, and the two are equal once every match is left out. */
  boolean differsOnlyIn(String regex) {
    return current.status() == Status.DONE
        && released.text().replaceAll(regex, "").equals(current.text().replaceAll(regex, ""));
  }

  @Override
  public String toString() {
    return "%s (%s) of %s %s%n%s%n-- released:%n%s%n-- now %s:%n%s%n"
        .formatted(
            released.way(),
            released.variant(),
            sample.dialect(),
            sample.file() == null ? "text" : sample.file(),
            shorten(sample.text()),
            shorten(released.text()),
            current.status(),
            shorten(current.text()));
  }

  private static String shorten(String text) {
    return text.length() > 1500 ? text.substring(0, 1500) + "..." : text;
  }
}
