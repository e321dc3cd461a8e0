package io.confl.cli.migration;

import io.confl.cli.migration.CommentPlacer.SourceComment;
import io.confl.syntax.ConflException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.comments.CommentType;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.CommentToken;
import org.yaml.snakeyaml.tokens.Token;

/** YAML as Spring Boot reads it: version 1.1, with dates left as text. */
final class YamlFile implements ForeignFile {
  private final OriginalText source;
  private final List<Setting> documents = new ArrayList<>();
  private final List<@Nullable Object> values = new ArrayList<>();

  YamlFile(OriginalText source) throws ConflException {
    this.source = source;
    YamlSettings reader = new YamlSettings(source);
    try {
      List<YamlSettings.Section> sections = reader.read();
      // Only now are the tags known to be harmless, and the aliases to be bounded.
      for (Object value : yaml().loadAll(source.text)) {
        if (value != null) {
          values.add(withTextKeys(value));
        }
      }
      place(sections, comments(reader));
    } catch (MarkedYAMLException e) {
      int at = reader.offset(Objects.requireNonNullElse(e.getProblemMark(), e.getContextMark()));
      String hint =
          source.text.startsWith("@", at) ? "put quotes around a build tool's @placeholder@" : "";
      throw source.invalid(at, "this is not valid YAML: " + e.getProblem(), hint);
    } catch (ReaderException e) {
      int at = Math.max(0, source.text.indexOf(e.getCodePoint()));
      throw source.invalid(at, "YAML does not allow this character", "");
    } catch (YAMLException e) {
      throw source.invalid(0, "this is not valid YAML: " + e.getMessage(), "");
    }
  }

  static LoaderOptions options() {
    LoaderOptions options = new LoaderOptions();
    options.setAllowDuplicateKeys(false);
    options.setCodePointLimit(Integer.MAX_VALUE);
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    options.setNestingDepthLimit(Integer.MAX_VALUE);
    return options;
  }

  static Resolver resolver() {
    return new Resolver() {
      @Override
      public void addImplicitResolver(Tag tag, Pattern pattern, String first, int limit) {
        if (!tag.equals(Tag.TIMESTAMP)) {
          super.addImplicitResolver(tag, pattern, first, limit);
        }
      }
    };
  }

  /** It sets no bounds of its own, so it is only for text whose size is known. */
  static Yaml yaml() {
    DumperOptions unused = new DumperOptions();
    return new Yaml(
        new SafeConstructor(options()), new Representer(unused), unused, options(), resolver());
  }

  static @Nullable Object withTextKeys(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      map.forEach((key, member) -> members.put(String.valueOf(key), withTextKeys(member)));
      return members;
    }
    return value instanceof List<?> list
        ? list.stream().map(YamlFile::withTextKeys).toList()
        : value;
  }

  /**
   * They come from the scanner, as the parser refuses a comment in some places that YAML allows.
   */
  private List<SourceComment> comments(YamlSettings reader) {
    var scanner =
        new ScannerImpl(new StreamReader(source.text), options().setProcessComments(true));
    List<SourceComment> comments = new ArrayList<>();
    while (!scanner.checkToken(Token.ID.StreamEnd)) {
      if (scanner.getToken() instanceof CommentToken comment) {
        int at = reader.offset(comment.getStartMark());
        if (source.text.startsWith("#" + comment.getValue(), at)
            && comment.getCommentType() != CommentType.BLANK_LINE) {
          comments.add(new SourceComment(at, "#" + comment.getValue()));
        }
      }
    }
    return comments;
  }

  private void place(List<YamlSettings.Section> sections, List<SourceComment> comments) {
    int done = 0;
    for (int i = 0; i < sections.size(); i++) {
      int from = done;
      while (done < comments.size()
          && (i == sections.size() - 1
              || comments.get(done).offset() < sections.get(i + 1).start())) {
        done++;
      }
      documents.add(sections.get(i).root());
      CommentPlacer.place(source, sections.get(i).root(), comments.subList(from, done));
    }
    if (documents.isEmpty()) {
      documents.add(Setting.block());
      values.add(Map.of());
      CommentPlacer.place(source, documents.get(0), comments);
    }
  }

  @Override
  public List<Setting> documents() {
    return documents;
  }

  @Override
  public void verify(int document, String confl) throws IOException {
    Object actual = ReadBack.read(source, documents.get(document), confl, null);
    ReadBack.compare(source, documents.get(document), values.get(document), actual);
  }
}
