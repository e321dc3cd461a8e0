package io.confl.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor's side of {@code confl lsp}, which runs in this JVM. */
public final class EditorSession implements LanguageClient, AutoCloseable {
  final OutputStream wire;
  final LanguageServer server;
  final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private int version;

  public EditorSession(String... options) throws Exception {
    Pipe requests = Pipe.open();
    Pipe replies = Pipe.open();
    wire = Channels.newOutputStream(requests.sink());
    Terminal terminal =
        new Terminal(
            new BufferedInputStream(Channels.newInputStream(requests.source())),
            new PrintStream(Channels.newOutputStream(replies.sink())),
            System.err,
            Map::of,
            false);
    String[] arguments = Stream.concat(Stream.of("lsp"), Stream.of(options)).toArray(String[]::new);
    threads.execute(
        () -> {
          status.complete(Main.run(terminal, arguments));
          terminal.out().close();
        });
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            new BufferedInputStream(Channels.newInputStream(replies.source())),
            wire,
            threads,
            null);
    Future<Void> unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams hello = new InitializeParams();
    hello.setCapabilities(new ClientCapabilities());
    server.initialize(hello).get();
  }

  TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  public List<Diagnostic> open(String uri, String language, String text)
      throws InterruptedException {
    documents()
        .didOpen(
            new DidOpenTextDocumentParams(new TextDocumentItem(uri, language, ++version, text)));
    return next();
  }

  public List<Diagnostic> change(String uri, String text) throws InterruptedException {
    documents()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, ++version),
                List.of(new TextDocumentContentChangeEvent(text))));
    return next();
  }

  List<Diagnostic> next() throws InterruptedException {
    return published.take().getDiagnostics();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void close() throws IOException {
    wire.close();
    status.join();
    threads.shutdown();
  }
}
