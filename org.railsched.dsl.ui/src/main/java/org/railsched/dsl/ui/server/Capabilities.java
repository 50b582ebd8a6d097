package org.railsched.dsl.ui.server;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.ClientInfo;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SemanticTokensWorkspaceCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;

/** What the plug-in tells the server that it can do. */
final class Capabilities {
  private Capabilities() {}

  static InitializeParams initializeParams(List<WorkspaceFolder> folders) {
    WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
    workspace.setWorkspaceFolders(true);
    workspace.setInlayHint(new InlayHintWorkspaceCapabilities(true));
    workspace.setSemanticTokens(new SemanticTokensWorkspaceCapabilities(true));

    ClientCapabilities capabilities = new ClientCapabilities();
    capabilities.setWorkspace(workspace);
    capabilities.setTextDocument(textDocument());
    capabilities.setExperimental(
        Map.of("railsched", Map.of("closedFiles", true, "outdated", true)));

    InitializeParams params = new InitializeParams();
    params.setProcessId((int) ProcessHandle.current().pid());
    params.setClientInfo(new ClientInfo("Railsched for Eclipse"));
    params.setCapabilities(capabilities);
    params.setWorkspaceFolders(folders);
    return params;
  }

  private static TextDocumentClientCapabilities textDocument() {
    List<String> plainText = List.of(MarkupKind.PLAINTEXT);
    CompletionItemCapabilities item = new CompletionItemCapabilities(true);
    item.setDocumentationFormat(plainText);
    DocumentSymbolCapabilities symbols = new DocumentSymbolCapabilities();
    symbols.setHierarchicalDocumentSymbolSupport(true);
    symbols.setSymbolKind(new SymbolKindCapabilities(List.of(SymbolKind.values())));
    CodeActionCapabilities actions = new CodeActionCapabilities();
    actions.setIsPreferredSupport(true);
    actions.setCodeActionLiteralSupport(
        new CodeActionLiteralSupportCapabilities(
            new CodeActionKindCapabilities(List.of(CodeActionKind.QuickFix))));

    TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
    text.setCompletion(new CompletionCapabilities(item));
    text.setHover(new HoverCapabilities(plainText, false));
    text.setDocumentSymbol(symbols);
    text.setCodeAction(actions);
    text.setInlayHint(new InlayHintCapabilities());
    text.setRename(new RenameCapabilities(true, false));
    return text;
  }
}
