package org.railsched.dsl.ide.server;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/** What the editor at the other end can do. What it does not say, it cannot. */
final class ClientFeatures {
  /** As JSON, where a missing part at any depth reads alike. */
  private final JsonElement capabilities;

  ClientFeatures(ClientCapabilities given) {
    capabilities = new MessageJsonHandler(Map.of()).getGson().toJsonTree(given);
  }

  private Optional<JsonElement> at(String path) {
    JsonElement found = capabilities;
    for (String name : path.split("\\.", -1)) {
      found = found instanceof JsonObject object ? object.get(name) : null;
    }
    return Optional.ofNullable(found);
  }

  private boolean can(String path) {
    return at(path).equals(Optional.of(new JsonPrimitive(true)));
  }

  /** Whether it prefers that in hovers. */
  boolean markdown() {
    return prefersMarkdown("textDocument.hover.contentFormat");
  }

  boolean markdownInProposals() {
    return prefersMarkdown("textDocument.completion.completionItem.documentationFormat");
  }

  private boolean prefersMarkdown(String path) {
    return at(path)
        .map(
            formats ->
                formats.getAsJsonArray().asList().indexOf(new JsonPrimitive(MarkupKind.MARKDOWN))
                    == 0)
        .orElse(false);
  }

  boolean snippets() {
    return can("textDocument.completion.completionItem.snippetSupport");
  }

  /** An editor that lists its kinds promises to cope with any other. */
  boolean allCompletionKinds() {
    return at("textDocument.completion.completionItemKind.valueSet").isPresent();
  }

  boolean allSymbolKinds() {
    return at("textDocument.documentSymbol.symbolKind.valueSet").isPresent();
  }

  boolean allWorkspaceSymbolKinds() {
    return at("workspace.symbol.symbolKind.valueSet").isPresent();
  }

  boolean nestedSymbols() {
    return can("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");
  }

  boolean actionLiterals() {
    return at("textDocument.codeAction.codeActionLiteralSupport").isPresent();
  }

  boolean preferredActions() {
    return can("textDocument.codeAction.isPreferredSupport");
  }

  boolean appliesEdits() {
    return can("workspace.applyEdit");
  }

  boolean preparesRenaming() {
    return can("textDocument.rename.prepareSupport");
  }

  boolean relatedInformation() {
    return can("textDocument.publishDiagnostics.relatedInformation");
  }

  boolean diagnosticTags() {
    return at("textDocument.publishDiagnostics.tagSupport").isPresent();
  }

  /** Whether the server may begin a progress display by itself. */
  boolean progress() {
    return can("window.workDoneProgress");
  }

  boolean showsDocuments() {
    return can("window.showDocument.support");
  }

  boolean refreshesHints() {
    return can("workspace.inlayHint.refreshSupport");
  }

  boolean refreshesLenses() {
    return can("workspace.codeLens.refreshSupport");
  }

  boolean hearsOfOutdatedAnswers() {
    return can("experimental.railsched.outdated");
  }

  /** Whether it wants the errors of every model in the workspace, and tells of changes to them. */
  boolean marksClosedFiles() {
    return can("experimental.railsched.closedFiles");
  }

  int mostFolds() {
    return at("textDocument.foldingRange.rangeLimit")
        .map(JsonElement::getAsInt)
        .filter(limit -> limit >= 0)
        .orElse(Integer.MAX_VALUE);
  }
}
