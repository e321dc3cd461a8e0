package io.confl.cli.migration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.confl.cli.migration.CommentPlacer.SourceComment;
import io.confl.cli.migration.Setting.ValueForm;
import io.confl.syntax.ConflException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;

/** A properties file, with Spring Boot's additions: documents, and {@code list[]=a,b}. */
final class PropertiesFile implements ForeignFile {
  private static final Pattern INDENT = Pattern.compile("^[ \t\f]+");
  private static final Pattern SEPARATOR = Pattern.compile("[#!]---[ \t\f]*");

  /** The properties of one document, by name, and its comments. */
  private record Sheet(Map<String, Setting> properties, List<SourceComment> comments) {
    Sheet() {
      this(new LinkedHashMap<>(), new ArrayList<>());
    }
  }

  private final OriginalText source;
  private final boolean typesValues;
  private final List<Setting> documents = new ArrayList<>();
  private final List<Map<String, String>> values = new ArrayList<>();
  private final List<Map<String, Setting>> places = new ArrayList<>();
  private boolean mayBeUtf8;

  /**
   * Reads the file.
   *
   * @param charsetAssumed whether it was decoded as ISO-8859-1 only because Spring Boot would
   * @param typesValues whether text that spells a number or a boolean may become one
   */
  PropertiesFile(OriginalText source, boolean charsetAssumed, boolean typesValues)
      throws IOException {
    this.source = source;
    this.typesValues = typesValues;
    mayBeUtf8 = charsetAssumed && source.in.charset().equals(ISO_8859_1);
    boolean decodesComments = mayBeUtf8;
    Sheet sheet = new Sheet();
    for (int line = 0; line < source.lineCount(); line++) {
      String text = content(line);
      int start = source.endOf(line) - text.length();
      if (!isComment(text)) {
        int last = line;
        while (last < source.lineCount() - 1 && continues(source.line(last))) {
          last++;
        }
        if (!text.isEmpty()) {
          add(sheet, start, source.endOf(last));
        }
        line = last;
      } else if (!SEPARATOR.matcher(source.line(line)).matches() || !separates(line, sheet)) {
        String comment = "#" + text.substring(1);
        sheet.comments.add(new SourceComment(start, decodesComments ? asUtf8(comment) : comment));
      } else {
        finish(sheet);
        sheet = new Sheet();
      }
    }
    finish(sheet);
  }

  private String content(int line) {
    return INDENT.matcher(source.line(line)).replaceFirst("");
  }

  private static boolean isComment(String content) {
    return content.startsWith("#") || content.startsWith("!");
  }

  private static boolean continues(String line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == '\\') {
      end--;
    }
    return (line.length() - end) % 2 == 1;
  }

  /** Spring Boot overlooks a separator that follows a comment, or that one follows. */
  private boolean separates(int line, Sheet sheet) throws ConflException {
    if (sheet.properties.isEmpty()) {
      return false;
    }
    String mark = content(line).substring(0, 1);
    SourceComment last =
        sheet.comments.isEmpty() ? null : sheet.comments.get(sheet.comments.size() - 1);
    boolean overlooked =
        last != null
            && source.lineOf(last.offset()) == line - 1
            && content(line - 1).startsWith(mark);
    int next = line + 1;
    while (next < source.lineCount()
        && (content(next).isEmpty() || SEPARATOR.matcher(source.line(next)).matches())) {
      next++;
    }
    if (next == source.lineCount()) {
      return false;
    } else if (overlooked || isComment(content(next))) {
      if (source.text.contains(SpringDocuments.CONDITION)) {
        source.warn(
            source.startOf(line),
            "beside a comment, this starts no document in Spring Boot, and so it starts none here",
            "if it should, move the comment and convert again");
      }
      return false;
    }
    return true;
  }

  /** The text that these bytes are in UTF-8, or the same text if they are not UTF-8. */
  private static String asUtf8(String latin1) {
    String decoded = new String(latin1.getBytes(ISO_8859_1), UTF_8);
    return decoded.contains("\uFFFD") ? latin1 : decoded;
  }

  private void add(Sheet sheet, int start, int end) throws IOException {
    String written = source.text.substring(start, end);
    if (mayBeUtf8 && !asUtf8(written).equals(written)) {
      mayBeUtf8 = false;
      source.warn(
          start,
          "this looks like UTF-8, but is read as ISO-8859-1, as Spring Boot reads it",
          "if your program reads UTF-8, add --charset UTF-8");
    }
    Map.Entry<String, String> property = decode(written, start);
    String name = property.getKey();
    if (name.isEmpty() || !name.equals(name.trim())) {
      throw source.refusal(
          start, "Java and Spring Boot read this key differently", "correct or remove the line");
    } else if (!name.endsWith("[]")) {
      put(sheet, name, new Setting(ValueForm.STRING, property.getValue()).at(start, end));
      return;
    }
    List<String> elements = elements(written, start);
    for (int i = 0; i < elements.size(); i++) {
      String indexed = name.substring(0, name.length() - 1) + i + "]";
      put(sheet, indexed, new Setting(ValueForm.STRING, elements.get(i)).at(start, end));
    }
  }

  private Map.Entry<String, String> decode(String written, int at) throws IOException {
    Properties one = new Properties();
    try {
      one.load(new StringReader(written));
    } catch (IllegalArgumentException e) {
      throw source.invalid(at, "a \\u needs four hex digits", "write \\\\ for a backslash");
    }
    String name = one.stringPropertyNames().stream().findFirst().orElse("");
    return Map.entry(name, one.getProperty(name, ""));
  }

  /** Cuts at the commas that have no backslash. Nothing after the last is no element. */
  private List<String> elements(String written, int at) throws IOException {
    List<String> elements = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= written.length(); i++) {
      if (i < written.length() - 1 && written.charAt(i) == '\\') {
        i++;
      } else if (i == written.length() ? i > from : written.charAt(i) == ',') {
        elements.add(decode((from == 0 ? "" : "x=") + written.substring(from, i), at).getValue());
        from = i + 1;
      }
    }
    return elements;
  }

  private void put(Sheet sheet, String name, Setting value) throws ConflException {
    Setting earlier = sheet.properties.remove(name);
    sheet.properties.put(name, value.path(name));
    if (earlier != null) {
      int first = source.lineOf(earlier.start);
      source.warn(
          value.start,
          "this replaces the value on line " + (first + 1) + ", which becomes a comment",
          "");
      for (int line = first; line <= source.lineOf(earlier.end); line++) {
        SourceComment old = new SourceComment(source.startOf(line), "# " + source.line(line));
        if (!sheet.comments.contains(old)) {
          sheet.comments.add(old);
        }
      }
    }
  }

  private void finish(Sheet sheet) throws ConflException {
    Setting flat = Setting.block();
    flat.children.addAll(sheet.properties.values());
    sheet.comments.sort(Comparator.comparingInt(SourceComment::offset));
    CommentPlacer.place(source, flat, sheet.comments);
    Map<String, String> texts = new LinkedHashMap<>();
    for (Setting property : flat.children) {
      texts.put(property.name(), property.text);
      property.form =
          typesValues && Setting.printsAsTyped(property.text)
              ? ValueForm.LITERAL
              : ValueForm.STRING;
    }
    values.add(texts);
    places.add(sheet.properties);
    documents.add(PropertyBlocks.gather(source, flat));
  }

  @Override
  public List<Setting> documents() {
    return documents;
  }

  @Override
  public void verify(int document, String confl) throws IOException {
    Map<String, String> actual = new LinkedHashMap<>();
    PropertyBlocks.flatten("", ReadBack.read(source, documents.get(document), confl, null), actual);
    Map<String, String> expected = values.get(document);
    for (Map.Entry<String, Setting> property : places.get(document).entrySet()) {
      if (!ReadBack.same(expected.get(property.getKey()), actual.remove(property.getKey()))) {
        throw ReadBack.differs(source, property.getValue());
      }
    }
    if (!actual.isEmpty()) {
      throw ReadBack.differs(source, documents.get(document));
    }
  }
}
