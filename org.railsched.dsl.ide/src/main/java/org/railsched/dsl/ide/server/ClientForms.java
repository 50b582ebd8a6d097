package org.railsched.dsl.ide.server;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.ide.feature.Outline;
import org.railsched.dsl.ide.feature.WorkspaceSymbols;

/** Puts what the features give into the forms that an editor has said it understands. */
record ClientForms(ClientFeatures editor) {
  List<CompletionItem> completion(List<CompletionItem> items) {
    for (CompletionItem item : items) {
      // The first version of the protocol ends there.
      if (!editor.allCompletionKinds()
          && item.getKind().compareTo(CompletionItemKind.Reference) > 0) {
        item.setKind(CompletionItemKind.Value);
      }
    }
    return items;
  }

  List<Either<SymbolInformation, DocumentSymbol>> outline(Document file) {
    List<DocumentSymbol> symbols = Outline.symbols(file);
    symbols.forEach(this::fit);
    return editor.nestedSymbols()
        ? symbols.stream().map(Either::<SymbolInformation, DocumentSymbol>forRight).toList()
        : WorkspaceSymbols.flat(file, symbols, symbol -> true)
            .map(ClientForms::plain)
            .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
            .toList();
  }

  private void fit(DocumentSymbol symbol) {
    symbol.setKind(kind(symbol.getKind(), editor.allSymbolKinds()));
    symbol.getChildren().forEach(this::fit);
  }

  List<SymbolInformation> workspaceSymbols(List<WorkspaceSymbol> symbols) {
    symbols.forEach(
        symbol -> symbol.setKind(kind(symbol.getKind(), editor.allWorkspaceSymbolKinds())));
    return symbols.stream().map(ClientForms::plain).toList();
  }

  private static SymbolKind kind(SymbolKind kind, boolean all) {
    return all || kind.compareTo(SymbolKind.Array) <= 0 ? kind : SymbolKind.Class;
  }

  @SuppressWarnings("deprecation") // it is the form that every editor knows
  private static SymbolInformation plain(WorkspaceSymbol symbol) {
    return new SymbolInformation(
        symbol.getName(),
        symbol.getKind(),
        symbol.getLocation().getLeft(),
        symbol.getContainerName());
  }

  List<FoldingRange> folds(List<FoldingRange> folds) {
    return folds.stream().limit(editor.mostFolds()).toList();
  }

  /**
   * Those of the kinds asked for. An editor that knows only commands gets one that sends it the
   * edit.
   */
  List<Either<Command, CodeAction>> actions(List<CodeAction> actions, CodeActionContext context) {
    List<Either<Command, CodeAction>> offered = new ArrayList<>();
    for (CodeAction action : actions) {
      if (!isWanted(action.getKind(), context)) {
        continue;
      }
      if (editor.actionLiterals()) {
        action.setIsPreferred(editor.preferredActions() ? action.getIsPreferred() : null);
        action.setDiagnostics(diagnostics(action.getDiagnostics()));
        offered.add(Either.forRight(action));
      } else if (editor.appliesEdits()) {
        offered.add(
            Either.forLeft(
                new Command(action.getTitle(), Commands.APPLY, List.of(action.getEdit()))));
      }
    }
    return offered;
  }

  /** Kinds form a tree, with dots between its levels and the empty kind at its root. */
  private static boolean isWanted(String kind, CodeActionContext context) {
    return context == null
        || context.getOnly() == null
        || context.getOnly().stream()
            .anyMatch(wanted -> wanted.isEmpty() || (kind + ".").startsWith(wanted + "."));
  }

  List<Diagnostic> diagnostics(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(this::diagnostic).toList();
  }

  private Diagnostic diagnostic(Diagnostic full) {
    Diagnostic fitted = new Diagnostic();
    fitted.setRange(full.getRange());
    fitted.setMessage(full.getMessage());
    fitted.setSeverity(full.getSeverity());
    fitted.setSource(full.getSource());
    fitted.setCode(full.getCode());
    fitted.setTags(editor.diagnosticTags() ? full.getTags() : null);
    fitted.setRelatedInformation(editor.relatedInformation() ? full.getRelatedInformation() : null);
    return fitted;
  }
}
