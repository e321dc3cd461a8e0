package io.confl.cli.schema;

import io.confl.dialect.Dialect;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The schema of one config. Whatever is wrong with the schema is an error where it was named. */
public final class SchemaCheck {
  private final String name;
  private final Supplier<SchemaFile> source;
  private final Location start;
  private final Location end;

  SchemaCheck(String name, Supplier<SchemaFile> source, Location start, Location end) {
    this.name = name;
    this.source = source;
    this.start = start;
    this.end = end;
  }

  /**
   * Returns every violation, and the warnings that binding would give.
   *
   * @param isPartial whether the config adds to another, and so may lack required keys
   */
  public List<Problem> check(Tree tree, Dialect dialect, boolean isPartial) throws ConflException {
    return using(
        file -> {
          ProblemList problems = new ProblemList(false);
          try {
            SchemaReader read = new SchemaReader(tree, dialect, file.rootType(), problems);
            problems.addAll(
                Violations.of(file.validate(read.json, read.values), read.root, isPartial));
          } catch (ConflException e) {
            problems.addAll(e.problems());
          }
          return problems.all();
        });
  }

  /** Reads a config by the schema, and answers a question about it. */
  public <T> T inspect(Tree tree, Dialect dialect, Function<SchemaValue, T> question)
      throws ConflException {
    return using(
        file ->
            question.apply(
                new SchemaReader(tree, dialect, file.rootType(), new ProblemList(false)).root));
  }

  private interface Work<T> {
    T with(SchemaFile file) throws IOException;
  }

  private <T> T using(Work<T> work) throws ConflException {
    try {
      SchemaFile file = source.get();
      return file.limit.run(() -> work.with(file));
    } catch (UnusableSchemaException e) {
      // A URL may hold a password.
      String schema = name.isEmpty() || name.contains("://") ? "the schema" : "the schema " + name;
      throw SchemaCode.BAD_SCHEMA.failure(
          start, end, schema + " cannot be used: " + e.getMessage(), e.hint);
    }
  }
}
