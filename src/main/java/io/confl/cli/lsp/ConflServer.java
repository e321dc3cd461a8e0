package io.confl.cli.lsp;

import io.confl.cli.schema.Schemas;
import io.confl.dialect.Dialect;
import io.confl.jackson.PackageVersion;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The session with one editor. */
public final class ConflServer implements LanguageServer {
  /** What {@code confl check} does. */
  public interface Checker {
    List<Problem> check(Source source, Dialect dialect) throws IOException;
  }

  private final OpenDocuments documents;
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile boolean isShutDown;

  /** Takes the dialect of a file whose language id and name tell none. */
  public ConflServer(Checker checker, Schemas schemas, Dialect usual) {
    documents = new OpenDocuments(checker, schemas, usual);
  }

  /** Returns the exit status, once the editor says so or is gone. */
  public int serve(InputStream in, OutputStream out) throws InterruptedException {
    ExecutorService listener = daemon("confl-lsp-listener");
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(this, in, out, listener, null);
    documents.connect(launcher.getRemoteProxy());
    listen(launcher, listener);
    ended.join();
    listener.shutdownNow();
    documents.finish();
    return isShutDown ? 0 : 1;
  }

  /** LSP4J survives any exception, but not an error, as from a text that the memory cannot hold. */
  private void listen(Launcher<LanguageClient> launcher, ExecutorService listener) {
    Future<Void> listening = launcher.startListening();
    listener.execute(
        () -> {
          try {
            listening.get();
            exit();
          } catch (ExecutionException | InterruptedException e) {
            if (e.getCause() instanceof VirtualMachineError) {
              listen(launcher, listener);
            } else {
              exit();
            }
          }
        });
  }

  static ExecutorService daemon(String name) {
    return Executors.newSingleThreadExecutor(
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(TextDocumentSyncKind.Full);
    can.setDocumentFormattingProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setFoldingRangeProvider(true);
    can.setCompletionProvider(new CompletionOptions(false, List.of(".")));
    can.setHoverProvider(true);
    can.setCodeActionProvider(true);
    return CompletableFuture.completedFuture(
        new InitializeResult(can, new ServerInfo("confl", PackageVersion.VERSION.toString())));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    isShutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(null);
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {}

      /** A schema or an included file may be among them. */
      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        documents.checkAll();
      }
    };
  }
}
