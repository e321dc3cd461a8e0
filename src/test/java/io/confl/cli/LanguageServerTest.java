package io.confl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.confl.cli.lsp.ConflServer;
import io.confl.cli.schema.Schemas;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.bind.ConflComment;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class LanguageServerTest {
  enum Level {
    DEBUG,
    INFO
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Disk.class, name = "disk"),
    @JsonSubTypes.Type(value = Bucket.class, name = "bucket")
  })
  interface Store {}

  record Disk(String folder) implements Store {}

  record Bucket(String region) implements Store {}

  record Server(
      @ConflComment("Where to listen") @JsonProperty(required = true) String host,
      Duration idleTime,
      boolean tls) {}

  record App(
      Level level,
      List<Level> levels,
      Server db,
      List<Server> server,
      Map<String, Server> site,
      Store store) {}

  private static final String SCHEMA = "#:schema app.json\n";

  @TempDir Path folder;
  private EditorSession editor;
  private String uri;
  private TextDocumentIdentifier id;

  @BeforeEach
  void start() throws Exception {
    Files.writeString(folder.resolve("app.json"), new ConflMapper().schema(App.class).toString());
    editor = new EditorSession();
    uri = folder.resolve("app.conf").toUri().toString();
    id = new TextDocumentIdentifier(uri);
  }

  @AfterEach
  void stop() throws IOException {
    editor.close();
  }

  private static String show(Range range) {
    return "%d:%d-%d:%d"
        .formatted(
            range.getStart().getLine(),
            range.getStart().getCharacter(),
            range.getEnd().getLine(),
            range.getEnd().getCharacter());
  }

  private static List<String> show(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(
            each ->
                show(each.getRange()) + " " + each.getSeverity() + " " + each.getCode().getLeft())
        .toList();
  }

  /** Opens a text, and returns the position of its bar. */
  private Position openAtBar(String language, String text) throws InterruptedException {
    editor.open(uri, language, text.replace("|", ""));
    String[] lines = text.substring(0, text.indexOf('|')).split("\r?\n", -1);
    return new Position(lines.length - 1, lines[lines.length - 1].length());
  }

  private List<DocumentSymbol> symbols() throws Exception {
    return editor.documents().documentSymbol(new DocumentSymbolParams(id)).get().stream()
        .map(Either::getRight)
        .toList();
  }

  private static String outline(List<DocumentSymbol> symbols) {
    return symbols.stream()
        .map(
            each ->
                each.getName()
                    + (each.getChildren().isEmpty() ? "" : "(" + outline(each.getChildren()) + ")"))
        .collect(Collectors.joining(", "));
  }

  @Test
  void showsErrorsAndWarningsWhileTyping() throws Exception {
    assertThat(show(editor.open(uri, "confl", "a = 1\na = 2\nb = \"x\nc {\n")))
        .containsExactly(
            "1:0-1:1 Warning duplicate-key",
            "2:4-2:6 Error unclosed-string",
            "3:2-3:3 Error unclosed-bracket");
    assertThat(editor.change(uri, "a = 1")).isEmpty();
    assertThat(editor.change(uri, "a = [")).hasSize(1);
    editor.documents().didClose(new DidCloseTextDocumentParams(id));
    assertThat(editor.next()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsColumnsInUtf16WithAnyLineEnd(String end) throws Exception {
    assertThat(
            show(
                editor.open(
                    uri,
                    "confl",
                    "# \uD83D\uDE00" + end + end + "a = \"\uD83D\uDE00\u00e9\"; a = 2" + end)))
        .containsExactly("2:11-2:12 Warning duplicate-key");
    assertThat(show(editor.change(uri, "\uFEFFa = 1; a = 2")))
        .containsExactly("0:8-0:9 Warning duplicate-key");
  }

  @ParameterizedTest
  @CsvSource({
    "nginx, a.conf, true",
    "conf, nginx.conf, true",
    "text, etc/nginx/sites/a, true",
    "confl, nginx.conf, false",
    "conf, a.conf, false"
  })
  void picksTheDialectByLanguageAndThenByName(String language, String name, boolean isNginx)
      throws Exception {
    assertThat(editor.open("file:///work/" + name, language, "listen 80\n").isEmpty())
        .isNotEqualTo(isNginx);
  }

  @ParameterizedTest
  @ValueSource(strings = {"confl", "nginx", "ucl", "nats"})
  void outlinesFoldsAndFormats(String language) throws Exception {
    String text = "http {\r\n# \uD83D\uDE00\r\nserver {\r\nport 80;\r\n}\r\n}\r\nuser www;";
    assertThat(editor.open(uri, language, text)).isEmpty();
    assertThat(outline(symbols())).isEqualTo("http(server(port)), user");
    assertThat(show(symbols().get(0).getRange())).isEqualTo("0:0-5:1");
    assertThat(editor.documents().foldingRange(new FoldingRangeRequestParams(id)).get())
        .containsExactly(new FoldingRange(0, 4), new FoldingRange(2, 3));

    DocumentFormattingParams request =
        new DocumentFormattingParams(id, new FormattingOptions(2, true));
    TextEdit edit = editor.documents().formatting(request).get().get(0);
    assertThat(show(edit.getRange())).isEqualTo("0:0-6:9");
    assertThat(edit.getNewText())
        .isEqualTo(Run.piped(text, "fmt", "--from", language, "-").output());

    editor.change(uri, "http {\n  server {\n    port \"80\n  }\n");
    assertThat(outline(symbols())).startsWith("http(server(port");
    assertThatThrownBy(() -> editor.documents().formatting(request).get())
        .hasMessageContaining("line 3");
  }

  @Test
  void aBlockAndItsLabelsAreOneSymbol() throws Exception {
    editor.open(uri, "nginx", "location /a { root /x; }\nlocation = /b { }");
    assertThat(outline(symbols())).isEqualTo("location /a(root), location = /b");
    editor.open(uri, "confl", "site a b { x 1 }\nlist [1, { y 2 }]\n\"\" 1");
    assertThat(outline(symbols())).isEqualTo("site a b(x), list([1](y)), \"\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
      confl ! level info⏎|                    ! levels db server site store
      confl ! db {⏎  host x⏎  id|⏎            ! idleTime tls
      confl ! db { | }                        ! host idleTime tls
      confl ! db { ho|st = x }                ! host idleTime tls
      confl ! db.|                            ! host idleTime tls
      confl ! server { host a }⏎server { t|⏎} ! host idleTime tls
      confl ! site eu {⏎|⏎}                   ! host idleTime tls
      confl ! { "db": { "|" } }               ! host idleTime tls
      confl ! level = |⏎db { }                ! DEBUG INFO
      confl ! level de|                       ! DEBUG INFO
      confl ! levels = [info, |]              ! DEBUG INFO
      confl ! levels = [⏎  |⏎]                ! DEBUG INFO
      confl ! db { tls = | }                  ! true false
      confl ! store { type = | }              ! disk bucket
      confl ! store { type bucket; | }        ! region
      confl ! store { | }                     ! type folder region
      confl ! # le|                           ! ``
      nginx ! db {⏎  h|⏎  tls on;⏎}           ! host idleTime
      nginx ! level |⏎db { }                  ! DEBUG INFO
      ucl   ! db {⏎  |⏎}                      ! host idleTime tls
      nats  ! db: {⏎  tls: |⏎}                ! true false
      """)
  void completesKeysAndValues(String language, String text, String labels) throws Exception {
    Position cursor = openAtBar(language, SCHEMA + text.replace("⏎", "\r\n"));
    List<CompletionItem> items =
        editor.documents().completion(new CompletionParams(id, cursor)).get().getLeft();
    assertThat(items.stream().map(CompletionItem::getLabel).collect(Collectors.joining(" ")))
        .isEqualTo(labels);
  }

  @Test
  void aCompletionReplacesTheWordAtTheCursor() throws Exception {
    Position cursor = openAtBar("confl", SCHEMA + "db { host = \"\uD83D\uDE00\"; id|le = 1s }");
    CompletionItem item =
        editor.documents().completion(new CompletionParams(id, cursor)).get().getLeft().get(0);
    assertThat(show(item.getTextEdit().getLeft().getRange())).isEqualTo("1:18-1:22");
    assertThat(item.getDetail()).isEqualTo("a duration such as 30s");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "db { HO|ST x }",
        "db.ho|st = x",
        "db { ho|st x; host y }",
        "server { host a }\nserver { |host b\n"
      })
  void hoverDescribesAKey(String text) throws Exception {
    Position cursor = openAtBar("confl", SCHEMA + text);
    assertThat(
            editor
                .documents()
                .hover(new HoverParams(id, cursor))
                .get()
                .getContents()
                .getRight()
                .getValue())
        .isEqualTo("Where to listen\n\nTakes text; required.");
  }

  @ParameterizedTest
  @CsvSource({
    "db { host x; idel_time 1s }, 1:13-1:22",
    "db.host x; db.idel_time 1s, 1:14-1:23",
    "db { host x; \"idel_time\" = 1s }, 1:14-1:23"
  })
  void fixesAMisspelledKey(String text, String replaced) throws Exception {
    List<Diagnostic> shown = editor.open(uri, "confl", SCHEMA + text);
    assertThat(shown)
        .singleElement()
        .extracting(Diagnostic::getMessage)
        .isEqualTo("unknown key db.idel_time; did you mean idleTime?");
    var fixes =
        editor
            .documents()
            .codeAction(
                new CodeActionParams(id, shown.get(0).getRange(), new CodeActionContext(shown)))
            .get();
    assertThat(fixes).hasSize(1);
    assertThat(fixes.get(0).getRight().getDiagnostics()).isEqualTo(shown);
    TextEdit edit = fixes.get(0).getRight().getEdit().getChanges().get(uri).get(0);
    assertThat(show(edit.getRange()) + " " + edit.getNewText()).isEqualTo(replaced + " idleTime");
  }

  @Test
  void noticesThatASchemaHasChanged() throws Exception {
    String text = "#:schema new.json\na 1";
    assertThat(show(editor.open(uri, "confl", text))).containsExactly("0:0-0:17 Error bad-schema");
    Files.writeString(folder.resolve("new.json"), "{\"additionalProperties\": false}");
    assertThat(show(editor.change(uri, text))).containsExactly("1:0-1:1 Error unknown-key");
  }

  @Test
  void followsIncludesOnlyWhereTheyAreGranted() throws Exception {
    Path part = Files.writeString(folder.resolve("part.conf"), "\na = [");
    assertThat(editor.open(uri, "confl", "include \"part.conf\"")).isEmpty();
    try (EditorSession granted = new EditorSession("--include-root", folder.toString())) {
      assertThat(granted.open(uri, "confl", "include \"part.conf\"").get(0).getMessage())
          .startsWith(part + ":2:5: ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"confl", "nginx", "ucl", "nats"})
  void answersAtEveryKeystroke(String language) throws Exception {
    String text =
        SCHEMA
            + "levels [info, \"\uD83D\uDE00\"];\r\nsite a { host = 'x'; /* c */ tls }\nstore { type disk; }}\ndb.host ${a};";
    editor.open(uri, language, "");
    for (int typed = SCHEMA.length();
        typed <= text.length();
        typed += Character.charCount((text + " ").codePointAt(typed))) {
      String part = text.substring(0, typed);
      assertThat(editor.change(uri, part))
          .as(part)
          .allMatch(
              each -> each.getCode() != null && !each.getCode().getLeft().equals("bad-schema"));
      Position end = new Position((int) part.lines().count() - 1, Integer.MAX_VALUE);
      assertThat(symbols()).allMatch(each -> !each.getName().isBlank());
      assertThat(editor.documents().completion(new CompletionParams(id, end)).get().getLeft())
          .isNotNull();
      editor.documents().hover(new HoverParams(id, end)).get();
    }
  }

  @Test
  void noMessageEndsIt() throws Exception {
    Logger log = Logger.getLogger("org.eclipse.lsp4j");
    log.setUseParentHandlers(false);
    for (String body :
        List.of(
            "{",
            "[]",
            "null",
            "[".repeat(100_000),
            "{'jsonrpc':'2.0','id':901,'method':'no/such'}",
            "{'jsonrpc':'2.0','id':902,'method':'textDocument/hover'}",
            "{'jsonrpc':'2.0','id':903,'method':'textDocument/rename','params':{'a':"
                + "[".repeat(100_000),
            "{'jsonrpc':'2.0','id':904,'method':'textDocument/references','params':{'textDocument':{'uri':'a'},'position':{},'context':{}}}",
            "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{'textDocument':{}}}",
            "{'jsonrpc':'2.0','method':'textDocument/didChange','params':5}")) {
      editor.wire.write(
          ("Content-Length: " + body.length() + "\r\n\r\n" + body.replace('\'', '"'))
              .getBytes(UTF_8));
    }
    for (String header : List.of("Content-Length: x", "Content-Length: -5", "Other: 1")) {
      editor.wire.write((header + "\r\n\r\n").getBytes(UTF_8));
    }
    assertThat(editor.documents().hover(new HoverParams(id, new Position(0, 0))).get()).isNull();
    assertThat(show(editor.open("untitled:%", "confl", "a " + "[".repeat(100_000))))
        .singleElement()
        .asString()
        .endsWith("too-deep");
    assertThat(editor.open(uri, "confl", SCHEMA + "db {" + "a {".repeat(990) + "}".repeat(991)))
        .hasSize(2);
    assertThat(symbols()).hasSize(1);
    assertThat(
            editor
                .documents()
                .completion(new CompletionParams(id, new Position(-1, -1)))
                .get()
                .getLeft())
        .extracting(CompletionItem::getLabel)
        .contains("level");

    editor.server.shutdown().get();
    editor.server.exit();
    assertThat(editor.status.get()).isZero();
  }

  @Test
  @SuppressWarnings("InputStreamSlowMultibyteRead")
  void goesOnAfterAMessageThatTheMemoryCannotHold() throws Exception {
    String shutdown = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"shutdown\"}";
    InputStream in =
        new ByteArrayInputStream(
            ("Content-Length: " + shutdown.length() + "\r\n\r\n" + shutdown).getBytes(UTF_8)) {
          private boolean hasFailed;

          @Override
          public synchronized int read() {
            if (!hasFailed) {
              hasFailed = true;
              throw new OutOfMemoryError();
            }
            return super.read();
          }
        };
    ConflServer server =
        new ConflServer((source, dialect) -> List.of(), new Schemas(null), Dialect.CONFL);
    assertThat(server.serve(in, OutputStream.nullOutputStream())).isZero();
  }

  @Test
  void endsWhenTheEditorIsGone() throws Exception {
    editor.wire.close();
    assertThat(editor.status.get()).isOne();
  }
}
