package org.railsched.dsl.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.railsched.dsl.ui.RailPlugin;
import org.railsched.dsl.ui.server.Server;

/** Acts on what the server sends of its own accord, and on its death. */
final class ServerEvents implements Server.Client {
  private final OpenFiles files;
  private final Problems problems;
  private final Map<String, Consumer<String>> progressListeners = new ConcurrentHashMap<>();

  ServerEvents(OpenFiles files) {
    this.files = files;
    problems = new Problems(files);
  }

  Map<String, Consumer<String>> progressListeners() {
    return progressListeners;
  }

  void close() {
    problems.cancel();
  }

  @Override
  public List<WorkspaceFolder> folders() {
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .filter(IProject::isOpen)
        .flatMap(project -> WorkspaceWatcher.folder(project).stream())
        .toList();
  }

  @Override
  public void started() {
    refreshEditors();
  }

  @Override
  public void stopped(String message, boolean restarting) {
    problems.clear();
    // A new server knows no earlier answer, so it would never withdraw one.
    files.all().forEach(file -> outdated(file.id()));
    RailPlugin.inUi(() -> files.all().forEach(file -> file.showError(message)));
    if (restarting) {
      RailPlugin.get().getLog().warn(message);
    } else {
      RailPlugin.alert(message);
    }
  }

  @Override
  public void outdated(TextDocumentIdentifier file) {
    files.outdatedListeners().forEach(listener -> listener.accept(Locations.path(file.getUri())));
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    Path path = Locations.path(params.getUri());
    problems.show(path, params.getDiagnostics());
    files
        .at(path)
        .ifPresent(
            file -> {
              file.setDiagnostics(params.getDiagnostics());
              RailPlugin.inUi(file::refresh);
            });
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    Consumer<String> listener = progressListeners.get(String.valueOf(params.getToken().get()));
    if (listener != null
        && params.getValue().get() instanceof WorkDoneProgressReport report
        && report.getMessage() != null) {
      listener.accept(report.getMessage());
    }
  }

  @Override
  public CompletableFuture<Void> refreshInlayHints() {
    refreshEditors();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<Void> refreshSemanticTokens() {
    return refreshInlayHints();
  }

  private void refreshEditors() {
    RailPlugin.inUi(() -> files.all().forEach(OpenFile::refresh));
  }

  @Override
  public void showMessage(MessageParams params) {
    if (params.getType() == MessageType.Error) {
      RailPlugin.alert(params.getMessage());
    } else {
      logMessage(params);
    }
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    showMessage(params);
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams params) {
    if (params.getType() == MessageType.Error || params.getType() == MessageType.Warning) {
      RailPlugin.get().getLog().warn(params.getMessage());
    }
  }

  @Override
  public void telemetryEvent(Object event) {}
}
