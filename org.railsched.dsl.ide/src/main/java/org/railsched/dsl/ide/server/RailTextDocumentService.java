package org.railsched.dsl.ide.server;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.ide.feature.FormattingEdits;
import org.railsched.dsl.ide.feature.Hovers;
import org.railsched.dsl.ide.feature.Outline;
import org.railsched.dsl.ide.feature.QuickFixes;
import org.railsched.dsl.ide.feature.SemanticTokenProvider;
import org.railsched.dsl.ide.feature.Signatures;
import org.railsched.dsl.ide.feature.Usages;
import org.railsched.dsl.ide.feature.completion.Completion;
import org.railsched.dsl.ide.feature.completion.Cursor;
import org.railsched.dsl.ide.feature.keyword.KeywordManual;
import org.railsched.dsl.ide.workspace.Documents;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.text.Span;

/** Hands each message about a document to the class that deals with it. */
final class RailTextDocumentService implements TextDocumentService {
  private final Session session;
  private final Commands commands;

  RailTextDocumentService(Session session, Commands commands) {
    this.session = session;
    this.commands = commands;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem file = params.getTextDocument();
    session.edit(
        () -> {
          session.documents().open(file.getUri(), file.getText(), file.getVersion());
          session.marks().forget(file.getUri());
          session.models().forgetImporters();
        });
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier file = params.getTextDocument();
    int version = Objects.requireNonNullElse(file.getVersion(), 0);
    session.edit(
        () -> session.documents().change(file.getUri(), params.getContentChanges(), version));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    session.edit(
        () -> {
          session.documents().close(uri);
          session.models().forgetImporters();
          session.closedModels().filesChanged(Documents.fileOf(uri).stream().toList());
        });
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    // The editor's text is what counts, saved or not.
  }

  private ModelSnapshot around(Document file) {
    return session.models().around(file);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    boolean triggered =
        params.getContext() != null
            && params.getContext().getTriggerKind() == CompletionTriggerKind.TriggerCharacter;
    return session.ask(
        params.getTextDocument(),
        file ->
            Either.forLeft(
                Cursor.at(file, params.getPosition())
                    .map(
                        cursor ->
                            Completion.at(
                                around(file),
                                cursor,
                                triggered,
                                session.editor().snippets(),
                                session.editor().markdownInProposals()))
                    .map(session.forms()::completion)
                    .orElse(List.of())));
  }

  @Override
  public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return session.ask(
        params.getTextDocument(), file -> Signatures.at(file, params.getPosition()).orElse(null));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return session.ask(
        params.getTextDocument(),
        file ->
            Positions.mentionAt(file, params.getPosition())
                .flatMap(
                    name ->
                        new Hovers(around(file), session.answers()::range)
                            .of(file, name, session.editor().markdown()))
                .or(
                    () ->
                        KeywordManual.hover(
                            file, params.getPosition(), session.editor().markdown()))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return session.ask(
        params.getTextDocument(),
        file ->
            Either.forLeft(
                Positions.mentionAt(file, params.getPosition())
                    .flatMap(name -> around(file).origin(name.symbol()))
                    .map(Positions::location)
                    .or(() -> importedAt(file, Positions.offset(file, params.getPosition())))
                    .stream()
                    .toList()));
  }

  private Optional<Location> importedAt(Document file, int offset) {
    return file.imports().stream()
        .filter(name -> Document.touches(name.span(), offset))
        .findFirst()
        .flatMap(file::resolve)
        .flatMap(session.documents()::get)
        .map(imported -> Positions.location(imported, new Span(0, 0)));
  }

  private Optional<Usages> usages(TextDocumentPositionParams place, CancelChecker cancellation) {
    Documents documents = session.documents();
    return documents
        .get(place.getTextDocument().getUri())
        .flatMap(
            file ->
                Positions.mentionAt(file, place.getPosition())
                    .map(name -> new Usages(documents, file, name.symbol(), cancellation)));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean declarations =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return session.ask(
        cancellation ->
            usages(params, cancellation)
                .map(found -> found.locations(declarations))
                .orElse(List.of()));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return session.ask(
        params.getTextDocument(),
        file ->
            Positions.mentionAt(file, params.getPosition()).stream()
                .flatMap(name -> file.mentions(name.symbol()))
                .map(
                    name ->
                        new DocumentHighlight(
                            Positions.range(file, name.span()),
                            name.declares()
                                ? DocumentHighlightKind.Write
                                : DocumentHighlightKind.Read))
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return session.ask(
        params.getTextDocument(),
        file ->
            Positions.mentionAt(file, params.getPosition())
                .map(
                    name ->
                        new PrepareRenameResult(Positions.range(file, name.span()), name.name()))
                .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forSecond)
                .orElse(null));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return session.ask(
        cancellation ->
            usages(params, cancellation)
                .orElseThrow(() -> Session.refusal("There is no name here that can be changed."))
                .rename(params.getNewName()));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return session.ask(params.getTextDocument(), session.forms()::outline);
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return session.ask(
        params.getTextDocument(), file -> session.forms().folds(Outline.folds(file)));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return session.ask(
        params.getTextDocument(), file -> SemanticTokenProvider.of(around(file), file));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    FormattingOptions options =
        Objects.requireNonNullElseGet(params.getOptions(), FormattingOptions::new);
    return session.ask(params.getTextDocument(), file -> FormattingEdits.edits(file, options));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return session.ask(
        params.getTextDocument(),
        file ->
            session
                .forms()
                .actions(
                    QuickFixes.within(
                        session.models(), file, Positions.span(file, params.getRange())),
                    params.getContext()));
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    Range top = new Range(new Position(0, 0), new Position(0, 0));
    return session.ask(
        params.getTextDocument(),
        file ->
            commands.offeredFor(file).stream()
                .map(command -> new CodeLens(top, command, null))
                .toList());
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return session.ask(
        params.getTextDocument(),
        file -> session.answers().hints(file, Positions.span(file, params.getRange())));
  }
}
