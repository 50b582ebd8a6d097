import * as vscode from "vscode";

/**
 * Tells the key bindings whether the word before the cursor already is one of the suggestions.
 * In a snippet, Tab then goes to the next field; otherwise it takes a suggestion.
 */
export class WholeWord implements vscode.Disposable {
  private suggested: vscode.CompletionItem[] = [];
  private whole = false;
  private readonly listener = vscode.window.onDidChangeTextEditorSelection(() => {
    this.update();
  });

  follow(suggestions: vscode.CompletionItem[] | vscode.CompletionList | null | undefined): void {
    this.suggested = Array.isArray(suggestions) ? suggestions : (suggestions?.items ?? []);
    this.update();
  }

  dispose(): void {
    this.listener.dispose();
  }

  private update(): void {
    const editor = vscode.window.activeTextEditor;
    const start = this.suggested[0]?.range;
    const typed =
      editor?.document.languageId === "rail" && start instanceof vscode.Range
        ? editor.document.getText(new vscode.Range(start.start, editor.selection.active))
        : undefined;
    const whole = typed !== undefined && this.suggested.some(({ insertText }) => insertText === typed);
    if (whole !== this.whole) {
      this.whole = whole;
      void vscode.commands.executeCommand("setContext", "railsched.wordIsWhole", whole);
    }
  }
}
