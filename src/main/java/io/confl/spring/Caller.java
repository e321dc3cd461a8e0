package io.confl.spring;

import java.util.List;

/**
 * Who asks for a property. Spring does not tell a source the type that it wants, and a {@code
 * Binder} that a program makes itself takes no handler from us, so only the stack shows it.
 *
 * @param binders the classes of Boot's binder on the stack, innermost first
 */
record Caller(List<String> binders) {
  private static final String PACKAGE = "org.springframework.boot.context.properties.bind.";
  private static final String LISTS = PACKAGE + "IndexedElementsBinder";
  private static final String PLACEHOLDERS = PACKAGE + "PropertySourcesPlaceholdersResolver";
  private static final String MAPS = PACKAGE + "MapBinder";
  private static final List<String> BEANS =
      List.of(PACKAGE + "JavaBeanBinder", PACKAGE + "ValueObjectBinder");

  static Caller current() {
    return new Caller(
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .map(StackWalker.StackFrame::getClassName)
                        .filter(name -> name.startsWith(PACKAGE))
                        .toList()));
  }

  boolean isBinder() {
    return !binders.isEmpty() && !binders.get(0).equals(PLACEHOLDERS);
  }

  /** Whether the name that is asked for is that of a list. */
  boolean wantsList() {
    return isBinder() && binders.get(0).equals(LISTS);
  }

  boolean isInList() {
    return isBinder() && binders.contains(LISTS);
  }

  boolean isInMap() {
    return binders.contains(MAPS);
  }

  /** Whether the last key of the name is a map's, and not a bean's property. */
  boolean wantsEntry() {
    return binders.stream().takeWhile(binder -> !BEANS.contains(binder)).anyMatch(MAPS::equals);
  }
}
