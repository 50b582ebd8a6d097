package org.railsched.dsl.ide.server;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.ide.workspace.Documents;
import org.railsched.dsl.ide.workspace.OpenModels;

/**
 * The state of one connection. One thread owns it, and does edits and requests in the order in
 * which they came; checks and drawings run beside it, on texts that do not change.
 */
final class Session {
  /** Lets the keystrokes of a burst share one validation. */
  private static final long PAUSE_MILLIS = 20;

  /** Imports may lie outside what the editor watches, so their times are looked at this often. */
  private static final long DISK_MILLIS = 1500;

  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("session").build());
  private final Documents documents = new Documents();
  private final OpenModels models = new OpenModels(documents);
  private final SolveResults answers = new SolveResults();
  private final DiagnosticPublisher marks = new DiagnosticPublisher();
  private final ClosedModels closedModels = new ClosedModels(this);
  private final AtomicLong edits = new AtomicLong();
  private volatile RailClient client;
  private volatile ClientFeatures editor = new ClientFeatures(null);
  private volatile Settings settings = Settings.DEFAULT;
  private List<ModelSnapshot> published = List.of();
  private String lastFault = "";

  /** An error whose message the editor shows to the user. */
  static ResponseErrorException refusal(String message) {
    return ProtocolGate.error(ResponseErrorCode.RequestFailed, message);
  }

  void connect(RailClient connected) {
    client = connected;
    // The first validation loads the parser, which takes longer than the editor does to start.
    run(
        () ->
            new ModelSnapshot(List.of(new Document("", Path.of("first"), "parameter p", 0)))
                .findings());
    run(this::followDisk);
  }

  private void runLater(long millis, Runnable task) {
    CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, this::run).execute(task);
  }

  /** Writes a fault to the editor's log; fit for {@link CompletableFuture#exceptionally}. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // the value is always null
  <T> T log(Throwable fault) {
    client.logMessage(
        new MessageParams(MessageType.Error, Throwables.getStackTraceAsString(fault)));
    return null;
  }

  void run(Runnable task) {
    thread.execute(() -> guarded(task));
  }

  private void guarded(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // Else each keystroke would repeat it.
      if (!lastFault.equals(e.toString())) {
        lastFault = e.toString();
        log(e);
        client.showMessage(
            new MessageParams(
                MessageType.Error, "Railsched failed, so its marks may be out of date: " + e));
      }
    }
  }

  /** Changes files, and brings what the editor shows up to date once no other change follows. */
  void edit(Runnable change) {
    long edit = edits.incrementAndGet();
    run(change);
    runLater(
        PAUSE_MILLIS,
        () -> {
          if (edits.get() == edit) {
            publish();
          }
        });
  }

  <T> CompletableFuture<T> ask(Function<CancelChecker, T> question) {
    return CompletableFutures.computeAsync(
        thread,
        cancellation -> {
          cancellation.checkCanceled();
          dropStaleAnswers();
          return question.apply(cancellation);
        });
  }

  /** The answer is null if the file is neither open nor readable. */
  <T> CompletableFuture<T> ask(TextDocumentIdentifier file, Function<Document, T> question) {
    if (file == null || file.getUri() == null) {
      throw ProtocolGate.error(ResponseErrorCode.InvalidParams, "The request names no file.");
    }
    return ask(cancellation -> documents.get(file.getUri()).map(question).orElse(null));
  }

  private void followDisk() {
    runLater(DISK_MILLIS, this::followDisk);
    if (!models.outermost().equals(published)) {
      publish();
    }
  }

  void publish() {
    published = models.outermost();
    dropStaleAnswers();
    marks.publish(this);
    models.tidy();
  }

  private void dropStaleAnswers() {
    List<String> dropped = answers.dropStale(this);
    if (!dropped.isEmpty()) {
      refreshAnswers();
    }
    if (editor.hearsOfOutdatedAnswers()) {
      dropped.forEach(uri -> client.outdated(new TextDocumentIdentifier(uri)));
    }
  }

  /** Tells the editor to ask again for the hints and lenses that show answers. */
  void refreshAnswers() {
    if (editor.refreshesHints()) {
      client.refreshInlayHints().exceptionally(this::log);
    }
    if (editor.refreshesLenses()) {
      client.refreshCodeLenses().exceptionally(this::log);
    }
  }

  Documents documents() {
    return documents;
  }

  OpenModels models() {
    return models;
  }

  SolveResults answers() {
    return answers;
  }

  ClosedModels closedModels() {
    return closedModels;
  }

  ClientForms forms() {
    return new ClientForms(editor);
  }

  DiagnosticPublisher marks() {
    return marks;
  }

  RailClient client() {
    return client;
  }

  ClientFeatures editor() {
    return editor;
  }

  void setEditor(ClientFeatures editor) {
    this.editor = editor;
  }

  Settings settings() {
    return settings;
  }

  void setSettings(Settings settings) {
    this.settings = settings;
  }
}
