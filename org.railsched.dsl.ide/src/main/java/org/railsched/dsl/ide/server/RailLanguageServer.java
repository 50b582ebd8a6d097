package org.railsched.dsl.ide.server;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.railsched.dsl.ide.feature.SemanticTokenProvider;
import org.railsched.dsl.ide.feature.Signatures;
import org.railsched.dsl.ide.feature.completion.Completion;
import org.railsched.report.schematic.SchematicPage;

/** The life of a connection, from the exchange of capabilities to its end. */
final class RailLanguageServer implements LanguageServer, RailProtocol {
  private final Session session = new Session();
  private final SolveJobs checks = new SolveJobs(session);
  private final Commands commands = new Commands(session, checks);
  private final RailTextDocumentService text = new RailTextDocumentService(session, commands);
  private final RailWorkspaceService workspace = new RailWorkspaceService(session, commands);
  private final SchematicRequests schematics = new SchematicRequests(session);
  private final QuestionCheck questions = new QuestionCheck(session);
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile boolean shutDown;

  void connect(RailClient client) {
    session.connect(client);
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    session.setEditor(new ClientFeatures(params.getCapabilities()));
    Optional.ofNullable(params.getProcessId()).ifPresent(this::endWith);
    workspace.configure(params.getInitializationOptions());
    workspace.changeFolders(folders(params), List.of());
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("Railsched")));
  }

  @Override
  public void initialized(InitializedParams params) {
    session.run(session.closedModels()::foldersChanged);
  }

  /** The editor may die and leave our input open, if another of its children has inherited that. */
  @SuppressWarnings("FutureReturnValueIgnored") // nothing waits for it
  private void endWith(int editor) {
    ProcessHandle.of(editor)
        .ifPresentOrElse(process -> process.onExit().thenRun(this::exit), this::exit);
  }

  @SuppressWarnings("deprecation") // some editors still send only the root
  private static List<WorkspaceFolder> folders(InitializeParams params) {
    if (params.getWorkspaceFolders() != null) {
      return params.getWorkspaceFolders();
    }
    return Stream.ofNullable(params.getRootUri()).map(uri -> new WorkspaceFolder(uri, "")).toList();
  }

  private ServerCapabilities capabilities() {
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    can.setCompletionProvider(new CompletionOptions(false, Completion.TRIGGERS));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setRenameProvider(
        session.editor().preparesRenaming()
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    can.setSignatureHelpProvider(new SignatureHelpOptions(Signatures.TRIGGERS));
    can.setWorkspaceSymbolProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setFoldingRangeProvider(true);
    can.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(SemanticTokenProvider.LEGEND, true));
    can.setDocumentFormattingProvider(true);
    can.setCodeActionProvider(
        session.editor().actionLiterals()
            ? Either.forRight(new CodeActionOptions(List.of(CodeActionKind.QuickFix)))
            : Either.forLeft(session.editor().appliesEdits()));
    can.setCodeLensProvider(new CodeLensOptions(false));
    can.setInlayHintProvider(true);
    ExecuteCommandOptions offered = new ExecuteCommandOptions(commands.names());
    offered.setWorkDoneProgress(true);
    can.setExecuteCommandProvider(offered);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    can.setWorkspace(new WorkspaceServerCapabilities(folders));
    return can;
  }

  @Override
  public CompletableFuture<SolveResult> solve(SolveParams params) {
    return checks.start(params);
  }

  @Override
  public CompletableFuture<SolveResult> analyse(AnalyseParams params) {
    return checks.start(params);
  }

  @Override
  public CompletableFuture<GenerateResult> generate(GenerateParams params) {
    return session.ask(cancellation -> GenerateAction.run(session, params));
  }

  @Override
  public CompletableFuture<List<DeclaredParameter>> parameters(TextDocumentIdentifier file) {
    return session.ask(file, root -> WhatIf.parameters(session, root));
  }

  @Override
  public CompletableFuture<String> refusal(QuestionParams params) {
    return session.ask(cancellation -> questions.refusal(params).orElse(null));
  }

  @Override
  public CompletableFuture<String> schematicPage() {
    return CompletableFuture.completedFuture(SchematicPage.html());
  }

  @Override
  public CompletableFuture<SchematicResult> schematic(SchematicParams params) {
    return schematics.show(params);
  }

  @Override
  public CompletableFuture<Location> partDeclaration(PartParams params) {
    return schematics.declaration(params);
  }

  @Override
  public CompletableFuture<List<Example>> examples() {
    return CompletableFuture.completedFuture(ExampleModels.all());
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    checks.stop(check -> check.hasToken(params.getToken()));
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server keeps no trace of its own.
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    checks.stop(check -> true);
    return session.ask(cancellation -> null);
  }

  @Override
  public void exit() {
    int code = shutDown ? 0 : 1;
    // What was asked before is still answered, unless that takes long.
    session.run(() -> exitCode.complete(code));
    exitCode.completeOnTimeout(code, 10, TimeUnit.SECONDS);
  }

  /** Waits for the end of the connection. */
  int exitCode() {
    return exitCode.join();
  }

  void close() {
    checks.close();
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return text;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return workspace;
  }
}
