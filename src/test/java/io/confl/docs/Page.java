package io.confl.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns a Markdown page into a program.
 *
 * <p>Its Java blocks form one method, and {@code expr; // => text} becomes a check. A block with
 * {@code title="name"} is a file of that name.
 */
final class Page {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(\\w*)(?: title=\"([^\"]+)\")?\\n(.*?)^```$");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;\\n");
  private static final Pattern CHECK = Pattern.compile("(?m)^(\\s*)(.+); +// => ?(.*)$");
  private static final List<String> IMPORTS =
      List.of(
          "java.io",
          "java.math",
          "java.net",
          "java.nio.charset",
          "java.nio.file",
          "java.time",
          "java.util",
          "com.fasterxml.jackson.annotation",
          "com.fasterxml.jackson.core",
          "com.fasterxml.jackson.core.exc",
          "com.fasterxml.jackson.core.json",
          "com.fasterxml.jackson.core.type",
          "com.fasterxml.jackson.databind",
          "com.fasterxml.jackson.databind.json",
          "com.fasterxml.jackson.databind.node",
          "io.confl.dialect",
          "io.confl.document",
          "io.confl.jackson",
          "io.confl.jackson.bind",
          "io.confl.resolve",
          "io.confl.syntax");

  private static final List<String> JACKSON_3_IMPORTS =
      List.of("java.time", "tools.jackson.databind", "io.confl.jackson3");

  private Page() {}

  /** Writes the page's files and its class {@code Snippets} to a folder; returns the Java files. */
  static List<String> extract(Path page, Path folder) throws IOException {
    List<String> sources = new ArrayList<>();
    StringBuilder body = new StringBuilder();
    for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
      boolean java = block.group(1).equals("java");
      if (block.group(2) != null) {
        Path file = folder.resolve(block.group(2));
        Files.createDirectories(file.getParent());
        Files.writeString(file, block.group(3));
        if (java) {
          sources.add(file.toString());
        }
      } else if (java) {
        body.append(
            CHECK
                .matcher(block.group(3))
                .replaceAll(
                    check -> Matcher.quoteReplacement(checkCall(check.group(2), check.group(3)))));
      }
    }
    String imports =
        IMPORT.matcher(body).results().map(MatchResult::group).collect(Collectors.joining());
    String program = imports + program(IMPORT.matcher(body).replaceAll(""), isForJackson3(page));
    sources.add(Files.writeString(folder.resolve("Snippets.java"), program).toString());
    return sources;
  }

  static boolean isForJackson3(Path page) {
    return page.endsWith("jackson3.md");
  }

  private static String checkCall(String expression, String expected) {
    return "check("
        + expression
        + ", \""
        + expected.replace("\\", "\\\\").replace("\"", "\\\"")
        + "\");";
  }

  private static String program(CharSequence body, boolean jackson3) {
    StringBuilder imports = new StringBuilder();
    (jackson3 ? JACKSON_3_IMPORTS : IMPORTS)
        .forEach(name -> imports.append("import ").append(name).append(".*;\n"));
    return imports
        + """
        public class Snippets {
          static void check(Object actual, String expected) {
            if (!String.valueOf(actual).equals(expected)) {
              throw new AssertionError("the page says " + expected + " but it is " + actual);
            }
          }

          public static void main(String[] args) throws Exception {
        """
        + body
        + "}}";
  }
}
