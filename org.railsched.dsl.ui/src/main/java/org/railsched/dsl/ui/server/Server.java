package org.railsched.dsl.ui.server;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.JsonRpcRequestFuture;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.railsched.dsl.ui.RailPlugin;

/**
 * The language server as the editors see it: started on demand, and started again, with their
 * texts, when it dies. No method blocks; one thread sends everything, in order.
 */
public final class Server implements AutoCloseable {
  private static final int MOST_DEATHS = 3;
  private static final long DEATH_WINDOW_NANOS = TimeUnit.MINUTES.toNanos(3);

  /** The side of the editors. It is called on the server's threads. */
  public interface Client extends LanguageClient {
    List<WorkspaceFolder> folders();

    void started();

    /** The answer that was last asked for in this file no longer holds. */
    @JsonNotification("railsched/outdated")
    void outdated(TextDocumentIdentifier file);

    /** Without a restart, the server stays down until {@link Server#revive}. */
    void stopped(String message, boolean restarting);
  }

  /** How to run the server. */
  public interface Program {
    ProcessBuilder command() throws IOException;
  }

  /** A request to the server. */
  public interface Request<T> {
    CompletableFuture<T> send(RailServerProxy server);
  }

  /** A request under way. Its answer fails only with a {@link ServerException}. */
  public final class Call<T> {
    private final CompletableFuture<T> answer = new CompletableFuture<>();
    private CompletableFuture<T> sent;

    public CompletableFuture<T> answer() {
      return answer;
    }

    /** Hands the answer, which may be null, or the failure to the user interface's thread. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback takes the failure.
    public void thenInUi(Consumer<T> onAnswer, Consumer<String> onFailure) {
      answer.whenComplete(
          (value, failure) ->
              RailPlugin.inUi(
                  () -> {
                    if (failure == null) {
                      onAnswer.accept(value);
                    } else {
                      onFailure.accept(ServerException.of(failure).getMessage());
                    }
                  }));
    }

    /** Asks the server to stop work on the request. It still answers, with what it has. */
    public void stop() {
      sender.execute(
          () -> {
            if (sent instanceof JsonRpcRequestFuture<T> request && !answer.isDone()) {
              request.cancelRequest();
            }
          });
    }
  }

  private final Program program;
  private final Client client;
  private final ExecutorService sender =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          daemon("sender"),
          new ThreadPoolExecutor.DiscardPolicy());

  private volatile ServerProcess process;
  private volatile List<String> tokenTypes = List.of();

  // These belong to the sender's thread.
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Deque<Long> deaths = new ArrayDeque<>();
  private ServerException givenUp;
  private int version;

  public Server(Program program, Client client) {
    this.program = program;
    this.client = client;
  }

  static ThreadFactory daemon(String job) {
    return task -> {
      Thread thread = new Thread(task, "Railsched " + job);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** The names of the semantic token types, by their number. */
  public List<String> tokenTypes() {
    return tokenTypes;
  }

  public void open(String uri, String text) {
    revive();
    sender.execute(
        () -> {
          texts.put(uri, text);
          if (process != null) {
            sendOpen(uri, text);
          } else {
            start();
          }
        });
  }

  public void change(String uri, String text) {

    sender.execute(
        () -> {
          if (texts.replace(uri, text) != null && process != null) {
            var document = new VersionedTextDocumentIdentifier(uri, ++version);
            var change = new TextDocumentContentChangeEvent(text);
            documents().didChange(new DidChangeTextDocumentParams(document, List.of(change)));
          }
        });
  }

  public void closeDocument(String uri) {
    sender.execute(
        () -> {
          if (texts.remove(uri) != null && process != null) {
            documents().didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
          }
        });
  }

  /** Sends a notification if the server runs; one that starts later finds out for itself. */
  public void tell(Consumer<WorkspaceService> notification) {
    sender.execute(
        () -> {
          if (process != null) {
            notification.accept(process.protocol().getWorkspaceService());
          }
        });
  }

  public <T> Call<T> call(Request<T> request) {
    Call<T> call = new Call<>();
    sender.execute(
        () -> {
          start();
          if (process == null) {
            call.answer.completeExceptionally(givenUp);
          } else {
            call.sent = request.send(process.protocol());
            process.forward(call.sent, call.answer);
          }
        });
    return call;
  }

  /** Starts the server if it is not running, and was not given up. */
  public void wake() {
    sender.execute(this::start);
  }

  /** Allows another start after the server was given up. */
  public void revive() {
    sender.execute(() -> givenUp = null);
  }

  @Override
  public void close() {
    sender.shutdownNow();
    ServerProcess last = process;
    if (last != null) {
      last.kill();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A death is always a normal completion.
  private void start() {
    if (process != null || givenUp != null) {
      return;
    }
    try {
      process = new ServerProcess(program.command(), client);
    } catch (IOException e) {
      giveUp("The Railsched language server could not be started: " + e.getMessage() + ".");
      return;
    }
    process.death().thenAcceptAsync(this::died, sender);
    process.initialize(Capabilities.initializeParams(client.folders())).ifPresent(this::resume);
  }

  private void resume(ServerCapabilities capabilities) {
    var tokens = capabilities.getSemanticTokensProvider();
    tokenTypes = tokens == null ? List.of() : tokens.getLegend().getTokenTypes();
    texts.forEach(this::sendOpen);
    client.started();
  }

  private void died(ServerException cause) {
    process = null;
    long now = System.nanoTime();
    deaths.removeIf(time -> now - time > DEATH_WINDOW_NANOS);
    deaths.add(now);
    if (deaths.size() >= MOST_DEATHS) {
      giveUp(cause.getMessage() + " It keeps stopping.");
    } else {
      client.stopped(cause.getMessage() + " It is being restarted.", true);
      start();
    }
  }

  private void giveUp(String message) {
    givenUp =
        new ServerException(message + " Check Schedule, or opening a .rail file, tries again.");
    client.stopped(givenUp.getMessage(), false);
  }

  private void sendOpen(String uri, String text) {
    documents()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "rail", ++version, text)));
  }

  private TextDocumentService documents() {
    return process.protocol().getTextDocumentService();
  }
}
