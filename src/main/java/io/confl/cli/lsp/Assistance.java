package io.confl.cli.lsp;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.confl.bind.internal.TypeModel;
import io.confl.cli.schema.SchemaCheck;
import io.confl.cli.schema.SchemaType;
import io.confl.cli.schema.SchemaValue;
import io.confl.cli.schema.SchemaWording;
import io.confl.cli.schema.Schemas;
import io.confl.dialect.internal.Dialects;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** What a schema adds to a document: completion, hover and the fix for a misspelled key. */
final class Assistance {
  /** Stands in the text for the word at the cursor, so that the scanner tells what that is. */
  private static final String CURSOR = "conflCursor0";

  private static final Pattern ENDS_MEMBER = Pattern.compile("[\"']?(?=[ \t]*(?:[\r\n}#]|//|\\z))");

  private final Schemas schemas;
  private final Document document;

  Assistance(Schemas schemas, Document document) {
    this.schemas = schemas;
    this.document = document;
  }

  /** A schema that cannot be used gives no answers; the diagnostics say why. */
  private <T> List<T> ask(Document text, Function<SchemaValue, List<T>> question)
      throws IOException {
    try {
      SchemaCheck schema = schemas.find(document.window(), document.path());
      Node root = schema == null ? null : text.tree();
      Repeats repeats = new Repeats(Dialects.of(text.dialect()).defaultPolicy());
      return schema == null || root == null
          ? List.of()
          : schema.inspect(Tree.of(root, repeats), text.dialect(), question);
    } catch (ConflException unusable) {
      return List.of();
    }
  }

  List<CompletionItem> complete(Position position) throws IOException {
    String text = document.text();
    int from = document.offset(position);
    int to = from;
    while (from > 0 && isInWord(text.charAt(from - 1))) {
      from--;
    }
    while (to < text.length() && isInWord(text.charAt(to))) {
      to++;
    }
    Range word = document.range(from, to);
    boolean isQuoted = from > 0 && "\"'".indexOf(text.charAt(from - 1)) >= 0;
    // A member that is being typed lacks its end, and perhaps its value.
    Matcher end = ENDS_MEMBER.matcher(text).region(to, text.length());
    boolean isUnfinished = end.lookingAt();
    String ending = Dialects.of(document.dialect()).hasDirectives() ? ";" : "";
    String rest =
        isUnfinished
            ? end.group()
                + (startsMember(text, from) ? " 0" : "")
                + ending
                + text.substring(end.end())
            : text.substring(to);
    Document marked = document.withText(0, text.substring(0, from) + CURSOR + rest);
    return ask(
        marked,
        root -> {
          SchemaValue key =
              root.find(
                  value ->
                      value.members().stream().anyMatch(member -> member.key().endsWith(CURSOR)));
          SchemaValue block = key == null ? null : key.parent();
          if (block != null) {
            return keys(block, word, isQuoted);
          }
          SchemaValue value =
              root.find(
                  each ->
                      each.node().isScalar()
                          && each.node().text().contains(CURSOR)
                          && each.parent() != null);
          return value == null
              ? List.of()
              : SchemaWording.values(value.allowed()).stream()
                  .map(each -> item(each, CompletionItemKind.Value, word, isQuoted))
                  .toList();
        });
  }

  private static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || Character.isSurrogate(c) || c == '_' || c == '-';
  }

  private static boolean startsMember(String text, int word) {
    int i = word;
    while (i > 0 && (isInWord(text.charAt(i - 1)) || ".\"'".indexOf(text.charAt(i - 1)) >= 0)) {
      i--;
    }
    while (i > 0 && " \t".indexOf(text.charAt(i - 1)) >= 0) {
      i--;
    }
    return i == 0 || "\r\n{;,".indexOf(text.charAt(i - 1)) >= 0;
  }

  private List<CompletionItem> keys(SchemaValue block, Range word, boolean isQuoted) {
    List<CompletionItem> items = new ArrayList<>();
    for (String name : block.form().keys()) {
      SchemaType type = block.form().member(name);
      // A list's key may stand again, and so may a block's.
      if (!block.has(name) || type.kind() != TypeModel.Kind.SCALAR) {
        CompletionItem item = item(name, CompletionItemKind.Property, word, isQuoted);
        item.setDetail(SchemaWording.expected(type));
        item.setDocumentation(SchemaWording.description(type));
        items.add(item);
      }
    }
    return items;
  }

  private CompletionItem item(String label, CompletionItemKind kind, Range word, boolean isQuoted) {
    CompletionItem item = new CompletionItem(label);
    item.setKind(kind);
    item.setTextEdit(Either.forLeft(new TextEdit(word, spell(label, isQuoted))));
    return item;
  }

  /** A schema's word must not be taken for syntax. */
  private static String spell(String word, boolean isQuoted) {
    String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(word));
    boolean isPlain = !word.isEmpty() && word.chars().allMatch(c -> isInWord((char) c) || c == '.');
    return isQuoted || isPlain ? escaped : '"' + escaped + '"';
  }

  private @Nullable Node keyIn(SchemaValue value, Range range) {
    return value.members().stream()
        .filter(member -> Document.touch(document.keyRange(member), range))
        .findFirst()
        .orElse(null);
  }

  @Nullable Hover hover(Position position) throws IOException {
    Range point = new Range(position, position);
    List<Hover> found =
        ask(
            document,
            root -> {
              SchemaValue value = root.find(each -> keyIn(each, point) != null);
              if (value == null
                  || (value.allowed().kind() == TypeModel.Kind.UNTYPED
                      && SchemaWording.description(value.allowed()).isEmpty())) {
                return List.of();
              }
              SchemaType type = value.allowed();
              String words =
                  (SchemaWording.description(type)
                          + "\n\nTakes "
                          + SchemaWording.expected(type)
                          + (value.isRequired() ? "; required." : "."))
                      .strip();
              // As Markdown, a schema's words could have the editor load an image.
              return List.of(
                  new Hover(
                      new MarkupContent(MarkupKind.PLAINTEXT, words),
                      document.keyRange(Objects.requireNonNull(keyIn(value, point)))));
            });
    return found.isEmpty() ? null : found.get(0);
  }

  List<CodeAction> fixes(Range range, List<Diagnostic> shown) throws IOException {
    return ask(
        document,
        root -> {
          List<CodeAction> fixes = new ArrayList<>();
          root.find(
              value -> {
                Node member = keyIn(value, range);
                String meant = member == null ? null : value.suggestion();
                if (member != null && meant != null) {
                  addFix(member, meant, shown, fixes);
                }
                return fixes.size() >= ProblemList.MOST;
              });
          return fixes;
        });
  }

  /** Of a dotted or a quoted key, only the misspelled part is replaced. */
  private void addFix(Node member, String meant, List<Diagnostic> shown, List<CodeAction> fixes) {
    Range key = document.keyRange(member);
    int start = document.offset(key.getStart());
    int part =
        document.text().substring(start, document.offset(key.getEnd())).lastIndexOf(member.key());
    TextEdit edit =
        part < 0
            ? new TextEdit(key, spell(meant, false))
            : new TextEdit(
                document.range(start + part, start + part + member.key().length()),
                spell(meant, member.isKeyQuoted()));
    CodeAction fix = new CodeAction("Change " + member.key() + " to " + meant);
    fix.setKind(CodeActionKind.QuickFix);
    fix.setDiagnostics(shown.stream().filter(each -> key.equals(each.getRange())).toList());
    fix.setEdit(new WorkspaceEdit(Map.of(document.uri(), List.of(edit))));
    fixes.add(fix);
  }
}
