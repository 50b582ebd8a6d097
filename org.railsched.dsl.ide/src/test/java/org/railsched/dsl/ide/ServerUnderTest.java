package org.railsched.dsl.ide;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** The packaged server in a process of its own, and all that it tells an editor. */
final class ServerUnderTest implements LanguageClient, AutoCloseable {
  /** The server's own requests are plain JSON here, so that their fields' names are tested. */
  interface Remote extends LanguageServer {
    @JsonRequest("railsched/solve")
    CompletableFuture<Object> solve(Map<String, ?> params);

    @JsonRequest("railsched/analyse")
    CompletableFuture<Object> analyse(Map<String, ?> params);

    @JsonRequest("railsched/refusal")
    CompletableFuture<String> refusal(Map<String, ?> params);

    @JsonRequest("railsched/parameters")
    CompletableFuture<List<Map<String, Object>>> parameters(TextDocumentIdentifier file);

    @JsonRequest("railsched/examples")
    CompletableFuture<List<Map<String, String>>> examples();

    @JsonRequest("railsched/schematic")
    CompletableFuture<JsonObject> schematic(Map<String, ?> params);

    @JsonRequest("railsched/partDeclaration")
    CompletableFuture<Location> partDeclaration(Map<String, ?> params);

    @JsonRequest("railsched/generate")
    CompletableFuture<Object> generate(Map<String, ?> params);
  }

  /** Only a fault, not a busy machine, makes a test wait this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  final Process process;
  final Remote server;
  final ServerCapabilities capabilities;
  final Map<String, PublishDiagnosticsParams> diagnostics = new ConcurrentHashMap<>();
  final List<MessageParams> messages = new CopyOnWriteArrayList<>();
  final List<ProgressParams> progress = new CopyOnWriteArrayList<>();
  final List<String> shownDocuments = new CopyOnWriteArrayList<>();
  final List<String> outdated = new CopyOnWriteArrayList<>();
  final List<WorkspaceEdit> edits = new CopyOnWriteArrayList<>();
  final AtomicInteger hintRefreshes = new AtomicInteger();

  private final ExecutorService listener = Executors.newSingleThreadExecutor();

  /** The initialize request is given as JSON. */
  ServerUnderTest(Path jars, String initialize, String... javaOptions) throws IOException {
    process = launch(jars, javaOptions);
    Launcher<Remote> launcher =
        Launcher.createLauncher(
            this,
            Remote.class,
            process.getInputStream(),
            process.getOutputStream(),
            listener,
            null);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params =
        new MessageJsonHandler(Map.of()).getGson().fromJson(initialize, InitializeParams.class);
    capabilities = await(server.initialize(params)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  static Process launch(Path jars, String... javaOptions) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(javaOptions));
    command.addAll(List.of("-XX:+UseSerialGC", "-Xms64m", "-cp", jars + File.separator + "*"));
    command.addAll(List.of(RailServer.class.getName(), "--stdio"));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    return builder.start();
  }

  /** For an editor that can do everything, and has no workspace. */
  static ServerUnderTest start() throws IOException {
    return start(
        """
        {"rootUri": null, "capabilities": {
          "experimental": {"railsched": {"outdated": true}},
          "textDocument": {
            "hover": {"contentFormat": ["markdown"]},
            "completion": {"completionItem": {"snippetSupport": true}, "completionItemKind": {"valueSet": [1]}},
            "documentSymbol": {"hierarchicalDocumentSymbolSupport": true, "symbolKind": {"valueSet": [1]}},
            "codeAction": {"isPreferredSupport": true, "codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}},
            "rename": {"prepareSupport": true},
            "publishDiagnostics": {"relatedInformation": true, "tagSupport": {"valueSet": [1]}}},
          "window": {"workDoneProgress": true, "showDocument": {"support": true}},
          "workspace": {"inlayHint": {"refreshSupport": true}}}}""");
  }

  static ServerUnderTest start(String initialize) throws IOException {
    return new ServerUnderTest(
        Path.of("target", "server", "lib"), initialize, "-XX:TieredStopAtLevel=1");
  }

  static <T> T await(CompletableFuture<T> answer) {
    return answer.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }

  synchronized void until(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try {
      while (!condition.getAsBoolean()) {
        if (!process.isAlive() || System.nanoTime() > deadline) {
          throw new IllegalStateException(
              "waited in vain for " + what + ": " + diagnostics + messages);
        }
        wait(50);
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The diagnostics of this version of a file, as soon as they come. */
  List<Diagnostic> diagnosticsOf(String uri, int version) {
    until(
        "diagnostics of " + uri,
        () ->
            diagnostics.containsKey(uri)
                && Objects.equals(diagnostics.get(uri).getVersion(), version));
    return diagnostics.get(uri).getDiagnostics();
  }

  @Override
  public synchronized void publishDiagnostics(PublishDiagnosticsParams params) {
    diagnostics.put(params.getUri(), params);
    notifyAll();
  }

  @Override
  public void showMessage(MessageParams message) {
    messages.add(message);
  }

  @Override
  public void logMessage(MessageParams message) {
    if (message.getType() == MessageType.Error) {
      System.err.println(message.getMessage());
    }
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    progress.add(params);
  }

  @Override
  public CompletableFuture<Void> refreshInlayHints() {
    hintRefreshes.incrementAndGet();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<ShowDocumentResult> showDocument(ShowDocumentParams params) {
    shownDocuments.add(params.getUri());
    return CompletableFuture.completedFuture(new ShowDocumentResult(true));
  }

  /** Takes the first choice. */
  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    messages.add(params);
    return CompletableFuture.completedFuture(params.getActions().get(0));
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    edits.add(params.getEdit());
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @JsonNotification("railsched/outdated")
  public void outdated(TextDocumentIdentifier file) {
    outdated.add(file.getUri());
  }

  @Override
  public void telemetryEvent(Object event) {
    throw new UnsupportedOperationException();
  }

  Duration processorTime() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  int exitCode() {
    return await(process.onExit()).exitValue();
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    exitCode();
    listener.shutdownNow();
  }
}
