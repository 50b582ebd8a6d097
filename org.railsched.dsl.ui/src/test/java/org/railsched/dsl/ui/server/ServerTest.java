package org.railsched.dsl.ui.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railsched.dsl.ui.server.RailServerProxy.SolveParams;
import org.railsched.dsl.ui.server.RailServerProxy.SolveResult;

class ServerTest {
  /** A stand-in server, whose answer to a check is the text that it holds. */
  public static final class Echo {
    private final Map<String, String> texts = new HashMap<>();

    public static void main(String[] args) throws Exception {
      Launcher.createLauncher(new Echo(), LanguageClient.class, System.in, System.out)
          .startListening()
          .get();
      System.exit(0);
    }

    @JsonRequest
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
      return CompletableFuture.completedFuture(new InitializeResult(new ServerCapabilities()));
    }

    @JsonNotification
    public void initialized(InitializedParams params) {}

    @JsonNotification("textDocument/didOpen")
    public void didOpen(DidOpenTextDocumentParams params) {
      texts.put(params.getTextDocument().getUri(), params.getTextDocument().getText());
    }

    @JsonNotification("textDocument/didChange")
    public void didChange(DidChangeTextDocumentParams params) {
      texts.put(params.getTextDocument().getUri(), params.getContentChanges().get(0).getText());
    }

    @JsonRequest("railsched/solve")
    public CompletableFuture<SolveResult> solve(SolveParams params) {
      if (params.backend().equals("crash")) {
        System.err.println("last words");
        Runtime.getRuntime().halt(7);
      }
      SolveResult result = SolveResult.without("feasible", "", texts.get(params.uri()));
      if (params.backend().equals("endless")) {
        return new CompletableFuture<>() {
          @Override
          public boolean cancel(boolean interrupt) {
            return !complete(result);
          }
        };
      }
      return CompletableFuture.completedFuture(result);
    }
  }

  private final class Editors implements Server.Client {
    @Override
    public List<WorkspaceFolder> folders() {
      return List.of();
    }

    @Override
    public void started() {}

    @Override
    public void outdated(TextDocumentIdentifier file) {}

    @Override
    public void stopped(String message, boolean restarting) {
      messages.add(message);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {}

    @Override
    public void showMessage(MessageParams params) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams params) {
      return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams params) {}
  }

  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final List<String> ECHO =
      List.of(
          JAVA,
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-cp",
          Stream.of(Echo.class, Server.class, Launcher.class, LanguageClient.class, Gson.class)
              .map(ServerTest::origin)
              .collect(Collectors.joining(File.pathSeparator)),
          Echo.class.getName());

  @TempDir Path folder;
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private volatile List<String> command = ECHO;
  private final Server server =
      new Server(
          () -> new ProcessBuilder(command).redirectError(folder.resolve("server.log").toFile()),
          new Editors());

  private static String origin(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }

  private Server.Call<SolveResult> solve(String backend) {
    return server.call(
        protocol ->
            protocol.solve(
                new SolveParams("a", backend, null, null, 0, null, List.of(), null, null)));
  }

  @AfterEach
  void close() {
    server.close();
  }

  @Test
  void aRequestSeesTheTextOfItsMomentAndAStoppedOneIsStillAnswered() throws Exception {
    server.open("a", "first");
    server.change("a", "zweite Änderung");
    Server.Call<SolveResult> call = solve("endless");
    server.change("a", "third");
    call.stop();
    assertThat(call.answer().get().text()).isEqualTo("zweite Änderung");
  }

  @Test
  void aDeadServerFailsItsRequestsAndComesBackWithTheTexts() throws Exception {
    server.open("a", "saved");
    server.change("a", "unsaved");
    Path log = folder.resolve("stopped-server.log");
    assertThatThrownBy(solve("crash").answer()::get)
        .hasRootCauseMessage(
            "The Railsched language server stopped (exit code 7). Its messages are in %s.", log);
    assertThat(messages.take()).endsWith("It is being restarted.");
    assertThat(solve("builtin").answer().get().text()).isEqualTo("unsaved");
    assertThat(log).content().contains("last words");
  }

  @Test
  void aServerThatKeepsDyingIsLeftDownUntilTheUserAsks() throws Exception {
    command = List.of(JAVA, "NoSuchServer");
    server.open("a", "text");
    assertThat(messages.take()).endsWith("It is being restarted.");
    assertThat(messages.take()).endsWith("It is being restarted.");
    assertThat(messages.take()).contains("exit code 1", "It keeps stopping.");

    command = ECHO;
    assertThatThrownBy(solve("builtin").answer()::get).hasMessageContaining("It keeps stopping.");
    server.revive();
    assertThat(solve("builtin").answer().get().text()).isEqualTo("text");
  }

  @Test
  void aMissingJavaIsNamed() {
    command = List.of(folder.resolve("no-java").toString());
    assertThatThrownBy(solve("builtin").answer()::get)
        .hasMessageContainingAll("could not be started", "no-java");
  }
}
