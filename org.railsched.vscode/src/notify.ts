import * as vscode from "vscode";

const SHOW = {
  information: "showInformationMessage",
  warning: "showWarningMessage",
  error: "showErrorMessage",
} as const;

export type Severity = keyof typeof SHOW;

/** In a message or under a box, VS Code would make a link, even to a command, of a name such as "[x](command:y)". */
export function withoutLinks(message: string): string {
  return message.replaceAll("](", "]\u200b(");
}

/** Shows a message with a button for each action, and does not wait for it to be closed. */
export function notify(severity: Severity, message: string, actions: Record<string, () => unknown> = {}): void {
  void vscode.window[SHOW[severity]](withoutLinks(message), ...Object.keys(actions)).then((chosen) =>
    chosen ? actions[chosen]?.() : undefined,
  );
}

export function reason(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
