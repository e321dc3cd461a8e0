package io.confl.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/** Makes up files in other formats. Their comments are numbered, so that each can be looked for. */
final class ForeignSamples {
  private static final List<String> PIECES =
      List.of(
          "a", "b c", "1", "1.5", "007", "true", "null", " ", "#", " #", "//", "/*", "*/", ";", ",",
          ", b = 1", "=", ":", "'", "\"", "\\", "${x}", "${x:y}", "$", "{", "}", "[", "]", "(", ")",
          "\n", "\t", "é", "€", "-", "%d", "#---");

  private final Random random;
  private final StringBuilder out = new StringBuilder();
  private int comments;

  ForeignSamples(Random random) {
    this.random = random;
  }

  int comments() {
    return comments;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String text() {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  /** Escapes that all four formats share. */
  private static String escaped(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c < ' ' || c > 0xFF || c == '"' || c == '\\'
                    ? String.format(Locale.ROOT, "\\u%04x", c)
                    : Character.toString(c))
        .collect(Collectors.joining());
  }

  private String quoted() {
    return '"' + escaped(text()) + '"';
  }

  private String note(String before, String after) {
    return random.nextInt(3) == 0 ? before + "# note " + comments++ + "." + after : "";
  }

  private void gap(String margin) {
    out.append(pick("", "", "\n")).append(note(pick(margin, margin, ""), pick("\n", "\n\n")));
  }

  private List<String> someOf(String... keys) {
    List<String> all = new ArrayList<>(List.of(keys));
    Collections.shuffle(all, random);
    return all.subList(0, 1 + random.nextInt(4));
  }

  String yaml() {
    mapping("", "", false);
    for (int i = random.nextInt(3); i > 0; i--) {
      out.append("---\nspring.config.activate.on-profile: p").append(i).append('\n');
      mapping("", "", false);
    }
    gap("");
    return out.toString();
  }

  /** Boot takes a number as a key only outside lists. */
  private void mapping(String first, String margin, boolean inList) {
    String start = first;
    for (String key :
        someOf("a", "b-c", "d.e", "'[f.g]'", "'7'", "include", "h i", inList ? "j" : "8")) {
      if (start.isBlank()) {
        gap(margin);
      }
      out.append(start).append(key).append(':');
      yamlValue(margin + "  ", inList);
      start = margin;
    }
  }

  private void yamlValue(String margin, boolean inList) {
    switch (random.nextInt(margin.length() > 6 ? 4 : 7)) {
      case 0 -> out.append(' ').append(pick("yes", "1.10", "0x1f", "~", "", "x y", "[]", "[1, a]"));
      case 1 -> {
        out.append(" |").append(pick("", "-", "+")).append(note(" ", "")).append('\n');
        out.append(margin).append("x # y\n").append(margin).append(pick(" z", ")", "#---"));
        out.append('\n');
        // A comment this deep would be part of the text.
        out.append(note("", "\n"));
        return;
      }
      case 2, 3 -> out.append(' ').append(quoted());
      case 4, 5 -> {
        out.append(note(" ", "")).append('\n');
        mapping(margin, margin, inList);
        return;
      }
      default -> {
        out.append(note(" ", "")).append('\n');
        for (int i = random.nextInt(3); i >= 0; i--) {
          gap(margin);
          if (random.nextBoolean()) {
            mapping(margin + "- ", margin + "  ", true);
          } else {
            out.append(margin).append("- ").append(quoted()).append(note(" ", "")).append('\n');
          }
        }
        return;
      }
    }
    out.append(note(" ", "")).append('\n');
  }

  String properties() {
    for (int document = random.nextInt(3); document >= 0; document--) {
      for (int i = random.nextInt(12); i >= 0; i--) {
        gap(" ");
        out.append(pick("a", "a", "b", "c[0]", "c[1]"));
        for (int part = random.nextInt(4); part > 0; part--) {
          out.append(pick(".x", ".x", ".y", ".9", "[0]", "[0]", "[1]", "[k.l]", ".m\\ n"));
        }
        out.append(pick("=", " = ", ": ")).append(escaped(text()));
        out.append(pick("", "", "\\\n   x")).append(pick("\n", "\r\n"));
      }
      out.append(document > 0 ? "#---\nspring.config.activate.on-profile=p" + document + "\n" : "");
    }
    return out.toString();
  }

  String toml() {
    for (String table : someOf("[a]", "[b.c]", "[[d]]", "[[d]]", "[b.\"e.f\"]", "[g.h.i]")) {
      gap("");
      out.append(table).append(note(" ", "")).append('\n');
      for (String key : someOf("k", "l.m", "l.n", "\"o.p\"", "1")) {
        gap("");
        out.append(key).append(" = ").append(element()).append(note(" ", "")).append('\n');
      }
    }
    gap("");
    return out.toString();
  }

  /** A value that TOML and HOCON spell alike. */
  private String element() {
    return switch (random.nextInt(6)) {
      case 0 -> pick("1", "-1.50", "true", "[]", "{}", "\"\"\"x\n # y\"\"\"");
      case 1 -> "{ q = " + quoted() + " }";
      case 2 ->
          "["
              + (note(" ", "") + "\n" + element() + "," + note(" ", "") + "\n")
              + (note("", "\n") + element() + note(" ", "\n") + "]");
      default -> quoted();
    };
  }

  String hocon() {
    out.append("base { n = 1, t = x, l = [1] }\n");
    hoconMembers("");
    return out.toString();
  }

  private void hoconMembers(String path) {
    for (int i = random.nextInt(6); i >= 0; i--) {
      gap("  ");
      switch (random.nextInt(path.length() > 4 ? 6 : 8)) {
        case 0 -> out.append(pick("v", "w.v", "\"v.v\"")).append(" : ").append(element());
        case 1 -> out.append("s = ").append(quoted()).append(note(" ", "")).append("\ns = ${?S}");
        case 2 ->
            out.append("t = ").append(quoted()).append(pick(" ", "")).append("x${base.t} ${T}");
        case 3 -> out.append("l = [1]\nl += ").append(element());
        case 4 -> out.append("m = ${base.l} [").append(quoted()).append(']');
        case 5 -> out.append(pick("n = ${base.n}", "n = 10 s", "n = 1\nn = ${?N}", "n = null"));
        default -> {
          String key = pick("a", "b", "a.c");
          out.append(key).append(pick(" {", " = {")).append(note(" ", "")).append('\n');
          hoconMembers(path + key + ".");
          gap("  ");
          out.append('}');
        }
      }
      out.append(pick("", ",")).append(note(" ", "")).append('\n');
    }
  }
}
