package org.railsched.dsl.ide.server;

import com.google.gson.JsonParseException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.railsched.dsl.ide.feature.WorkspaceSymbols;
import org.railsched.dsl.ide.workspace.Documents;

/** Commands, symbols, settings, and changes outside the editor. */
final class RailWorkspaceService implements WorkspaceService {
  private final Session session;
  private final Commands commands;

  RailWorkspaceService(Session session, Commands commands) {
    this.session = session;
    this.commands = commands;
  }

  @Override
  @SuppressWarnings("unchecked") // lsp4j only reads and cancels it; a copy would not pass that on
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return (CompletableFuture<Object>) commands.execute(params);
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    String query = Objects.requireNonNullElse(params.getQuery(), "");
    return session.ask(
        cancellation ->
            Either.forLeft(
                session
                    .forms()
                    .workspaceSymbols(
                        WorkspaceSymbols.matching(query, session.documents(), cancellation))));
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    configure(params.getSettings());
    session.refreshAnswers();
  }

  void configure(Object json) {
    try {
      Settings.read(json).ifPresent(session::setSettings);
    } catch (JsonParseException e) {
      String message =
          "Railsched's settings are ignored: backend and imitatorPath must be text, and timeoutSeconds a number.";
      session.client().showMessage(new MessageParams(MessageType.Error, message));
    }
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    List<Path> files = paths(params.getChanges(), FileEvent::getUri);
    List<FileEvent> created =
        params.getChanges().stream()
            .filter(change -> change.getType() == FileChangeType.Created)
            .toList();
    session.edit(
        () -> {
          files.forEach(session.documents()::forget);
          session.models().forgetImporters();
          if (session.editor().marksClosedFiles()) {
            paths(created, FileEvent::getUri).forEach(session.marks()::doubt);
          }
          session.closedModels().filesChanged(files);
        });
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    changeFolders(params.getEvent().getAdded(), params.getEvent().getRemoved());
    session.run(session.closedModels()::foldersChanged);
  }

  void changeFolders(List<WorkspaceFolder> added, List<WorkspaceFolder> removed) {
    session.run(
        () -> {
          session.documents().folders().removeAll(paths(removed, WorkspaceFolder::getUri));
          session.documents().folders().addAll(paths(added, WorkspaceFolder::getUri));
          session.models().forgetImporters();
        });
  }

  private static <T> List<Path> paths(List<T> things, Function<T, String> uri) {
    return things.stream().map(uri).flatMap(text -> Documents.fileOf(text).stream()).toList();
  }
}
