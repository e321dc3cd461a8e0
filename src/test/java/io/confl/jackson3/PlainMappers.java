package io.confl.jackson3;

import java.io.IOException;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.ObjectMapper;

/** What the translated tests call where Jackson 3 has no twin. */
public final class PlainMappers {
  /** Holds why the running test cannot pass, across class loaders and past any {@code catch}. */
  static final String LACKS = "confl.jackson3.lacks";

  private PlainMappers() {}

  /** Stands for the body of a method that did not compile. */
  public static Error lacks(String method) {
    System.setProperty(LACKS, method + " uses what only Jackson 2 has");
    return new AssertionError(method);
  }

  /** Keeps a {@code catch} legal that only Jackson 2's checked exceptions needed. */
  public static void mayThrow() throws IOException {}

  /** Stands for {@code new ObjectMapper()}, with the defaults that the tests expect. */
  public static ObjectMapper of() {
    return of(new JsonFactory());
  }

  public static ObjectMapper of(TokenStreamFactory factory) {
    return new ObjectMapper(factory).rebuild().configureForJackson2().build();
  }
}
