package io.confl.bind.internal;

/** Tells the classes of Java and of Jackson from the application's. */
public final class ClassOrigin {

  private ClassOrigin() {}

  /** Whether a type is one of Java's own. */
  public static boolean isStandard(Class<?> type) {
    return type.isPrimitive() || type.isArray() || type.getName().startsWith("java.");
  }

  public static boolean isJacksons(String className) {
    return className.startsWith("com.fasterxml.jackson.") || className.startsWith("tools.jackson.");
  }
}
