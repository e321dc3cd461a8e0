package io.confl.jackson3;

import java.util.HashMap;
import java.util.Map;

/** The shared tests that expect what Jackson 3 itself does otherwise, whatever the format. */
final class Jackson3Differences {
  private static final Map<String, String> REASONS = new HashMap<>();

  static {
    add(
        "BeanWritingTest.aPathUnderAClassIdIsNamedByItsInterface",
        "a class id on Object needs a validator");
    add("ModelsTest.jacksonsFeaturesAndHandlersApply", "an absent primitive counts as no null");
    add("ModelsTest.aFileIsKeptIfItsValueCannotBeWritten", "an empty bean is written by default");
    add(
        "WriteFileTest.otherFileSystemsAndMissingFoldersAreAsInTheJdk",
        "an IOException is wrapped");
    add("ParserContractTest.textIsNoNumber", "a parser throws InputCoercionException here");
    add(
        "PlainBindingTest.anUnknownKeyIsReportedOnItsLine",
        "a plain mapper gives the unknown key of a record no place");
  }

  private Jackson3Differences() {}

  /** Null if the test must pass. */
  static String of(String test) {
    return REASONS.get(test);
  }

  private static void add(String test, String reason) {
    REASONS.put(test, reason);
  }
}
