import * as vscode from "vscode";

export const STOP_COMMAND = "railsched.stop";

type Task<Result> = (cancellation: vscode.CancellationToken, tell: (message?: string) => void) => Promise<Result>;

/** The checks, analyses and imports under way. Their messages can be hidden, so the status bar stops them too. */
export class Running implements vscode.Disposable {
  /** With what each has last said of itself. */
  private readonly tasks = new Map<vscode.CancellationTokenSource, string>();
  private readonly button = vscode.window.createStatusBarItem("railsched.running");

  constructor() {
    this.button.name = "Railsched: Stop";
    this.button.command = STOP_COMMAND;
  }

  run<Result>(title: string, task: Task<Result>): Thenable<Result> {
    const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
    return vscode.window.withProgress(options, async (progress, cancelButton) => {
      const stopper = new vscode.CancellationTokenSource();
      cancelButton.onCancellationRequested(() => {
        stopper.cancel();
      });
      const tell = (message?: string): void => {
        progress.report({ message });
        this.tasks.set(stopper, message ? `${title}: ${message}` : title);
        this.show();
      };
      tell();
      try {
        return await task(stopper.token, tell);
      } finally {
        this.tasks.delete(stopper);
        stopper.dispose();
        this.show();
      }
    });
  }

  stop(): void {
    for (const stopper of this.tasks.keys()) {
      stopper.cancel();
    }
  }

  dispose(): void {
    this.button.dispose();
  }

  private show(): void {
    void vscode.commands.executeCommand("setContext", "railsched.running", this.tasks.size > 0);
    this.button.text = "$(debug-stop) Stop Railsched";
    this.button.tooltip = [...this.tasks.values()].join("\n");
    if (this.tasks.size > 0) {
      this.button.show();
    } else {
      this.button.hide();
    }
  }
}
