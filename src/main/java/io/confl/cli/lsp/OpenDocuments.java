package io.confl.cli.lsp;

import io.confl.cli.schema.Schemas;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.syntax.Problem;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Keeps the texts that the editor has open. One thread does all the work on them, in order. */
final class OpenDocuments implements TextDocumentService {
  private static final int SECONDS_TO_FINISH = 5;

  private final ConflServer.Checker checker;
  private final Schemas schemas;
  private final Dialect usual;
  private final Map<String, Document> open = new ConcurrentHashMap<>();
  private final ExecutorService worker = ConflServer.daemon("confl-lsp");
  private volatile Consumer<PublishDiagnosticsParams> editor = unheard -> {};

  OpenDocuments(ConflServer.Checker checker, Schemas schemas, Dialect usual) {
    this.checker = checker;
    this.schemas = schemas;
    this.usual = usual;
  }

  void connect(LanguageClient client) {
    editor = client::publishDiagnostics;
  }

  /** Answers what has been asked, unless that takes long. */
  void finish() throws InterruptedException {
    worker.shutdown();
    worker.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    update(Document.of(params.getTextDocument(), usual));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    Document document = open.get(params.getTextDocument().getUri());
    if (document == null) {
      return;
    }
    int version = Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0);
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      // Whole texts were asked for, but a part must not be taken for one.
      Range range = change.getRange();
      String old = document.text();
      String before = range == null ? "" : old.substring(0, document.offset(range.getStart()));
      String after = range == null ? "" : old.substring(document.offset(range.getEnd()));
      document = document.withText(version, before + change.getText() + after);
    }
    update(document);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    open.remove(uri);
    worker.execute(() -> editor.accept(new PublishDiagnosticsParams(uri, List.of())));
  }

  /** Another file may include this one. */
  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    checkAll();
  }

  void checkAll() {
    open.values().forEach(this::update);
  }

  /** A text that has changed again by its turn is not checked. */
  private void update(Document document) {
    open.put(document.uri(), document);
    worker.execute(
        () -> {
          if (document.equals(open.get(document.uri()))) {
            editor.accept(
                new PublishDiagnosticsParams(
                    document.uri(), diagnostics(document), document.version()));
          }
        });
  }

  private List<Diagnostic> diagnostics(Document document) {
    try {
      return checker.check(document.source(), document.dialect()).stream()
          .map(problem -> diagnostic(problem, document))
          .toList();
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      String message = "this file could not be checked: " + e.getClass().getSimpleName();
      return List.of(
          new Diagnostic(document.range(0, 0), message, DiagnosticSeverity.Error, "confl"));
    }
  }

  /** A problem in an included file is shown at the top, with its place. */
  private static Diagnostic diagnostic(Problem problem, Document document) {
    boolean isHere = document.name().equals(problem.location().file());
    return new Diagnostic(
        isHere ? document.range(problem.location(), problem.end()) : document.range(0, 0),
        (isHere ? "" : problem.location() + ": ")
            + problem.cause()
            + (problem.hint().isEmpty() ? "" : "; " + problem.hint()),
        problem.severity() == Problem.Severity.ERROR
            ? DiagnosticSeverity.Error
            : DiagnosticSeverity.Warning,
        "confl",
        problem.code());
  }

  private interface Request<T> {
    @Nullable T answer(Document document) throws IOException;
  }

  /** Works on the text as it was when the request came. */
  private <T> CompletableFuture<T> answer(TextDocumentIdentifier id, Request<T> request) {
    Document document = open.get(id.getUri());
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return document == null ? null : request.answer(document);
          } catch (IOException e) {
            throw new ResponseErrorException(
                new ResponseError(
                    ResponseErrorCode.RequestFailed, String.valueOf(e.getMessage()), null));
          }
        },
        worker);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        document -> {
          String text = document.text();
          String formatted =
              ConflDocument.builder()
                  .dialect(document.dialect())
                  .parse(text)
                  .formatOrThrow()
                  .toString();
          return formatted.equals(text)
              ? List.of()
              : List.of(new TextEdit(document.range(0, text.length()), formatted));
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(params.getTextDocument(), document -> asRight(new Outline(document).symbols));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(params.getTextDocument(), document -> new Outline(document).folds);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            Either.forLeft(new Assistance(schemas, document).complete(params.getPosition())));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return answer(
        params.getTextDocument(),
        document -> new Assistance(schemas, document).hover(params.getPosition()));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            asRight(
                new Assistance(schemas, document)
                    .fixes(params.getRange(), params.getContext().getDiagnostics())));
  }

  private static <L, R> List<Either<L, R>> asRight(List<R> items) {
    return items.stream().map(Either::<L, R>forRight).toList();
  }
}
