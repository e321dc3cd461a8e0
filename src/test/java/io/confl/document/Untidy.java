package io.confl.document;

import io.confl.dialect.Dialect;
import java.io.IOException;
import java.util.Random;

/** Makes valid documents in every style at once. */
final class Untidy {
  private final Dialect dialect;
  private final Random random;

  Untidy(Dialect dialect, Random random) {
    this.dialect = dialect;
    this.random = random;
  }

  /** Many random texts are ambiguous; this is the first that the reader takes. */
  ConflDocument document() throws IOException {
    for (int tries = 1; ; tries++) {
      String text = members(2).replace("\n", any("\n", "\n", "\r\n"));
      try {
        ConflDocument document = Documents.parse(dialect, text);
        Documents.read(document);
        return document;
      } catch (IOException refused) {
        if (tries == 1000) {
          throw refused;
        }
      }
    }
  }

  private String members(int depth) {
    StringBuilder text = new StringBuilder(gap());
    for (int i = random.nextInt(5); i > 0; i--) {
      text.append(any("a", "b", "c", "d", "\"e f\""));
      if (depth > 0 && random.nextInt(3) == 0) {
        text.append(
            dialect == Dialect.NGINX
                ? any(" ", " x ", " ~ 'y z' ", " x # c\n")
                : any(" ", " = ", ": ", " \"x\" ", " \"y\" \"z\" ", " # c\n"));
        text.append('{').append(members(depth - 1)).append('}').append(any("", "\n", " "));
      } else if (dialect == Dialect.NGINX) {
        text.append(any("", " x", " 'x' y", " x # c\n  \"y\"\n z", " ${v}x"))
            .append(any(";", " ;", "\n;"));
      } else {
        text.append(any(" = ", "=", ": ", " ", " /* c */ = ")).append(value(depth)).append(end());
      }
      text.append(gap());
    }
    return text.toString();
  }

  private String value(int depth) {
    if (depth == 0 || random.nextInt(4) > 0) {
      String lines = dialect == Dialect.UCL ? "<<EOD\nx\nEOD\n" : "(\n    x\n     y\n)\n";
      return any(
          "1", "true", "x", "x y", "\"q\"", "'s'", "x,y", "u://v", "x \"y", "${r}", "k[", "p=q",
          "10s", lines);
    }
    StringBuilder text = new StringBuilder("[").append(gap());
    for (int i = random.nextInt(4); i > 0; i--) {
      text.append(random.nextInt(4) == 0 ? "{" + members(depth - 1) + "}" : value(depth - 1));
      text.append(end()).append(gap());
    }
    return text.append(']').toString();
  }

  private String end() {
    return any(
        "\n", "\n", "\n", ";", "; ", ", ", ",\n", " # c\n", "", "\n,", "; /*c*/\n", " /* c */;");
  }

  private String gap() {
    return any(
        "", "", " ", "\n", "\n  ", "\n\n\t", "# c\n", dialect == Dialect.NGINX ? "" : "/* c */ ");
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
