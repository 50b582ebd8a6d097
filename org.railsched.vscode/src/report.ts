import os from "node:os";
import path from "node:path";
import * as vscode from "vscode";
import { notify, reason } from "./notify";

/** What the report's "Save as SVG" buttons send, since a webview cannot download. */
interface SaveSvg {
  type?: string;
  name: string;
  svg: string;
}

async function saveAs(model: vscode.Uri, name: string, text: string): Promise<void> {
  const folder = model.scheme === "file" ? path.dirname(model.fsPath) : os.homedir();
  const target = await vscode.window.showSaveDialog({
    title: "Save As",
    defaultUri: vscode.Uri.file(path.join(folder, path.basename(name))),
  });
  if (target !== undefined) {
    try {
      await vscode.workspace.fs.writeFile(target, Buffer.from(text, "utf8"));
    } catch (error) {
      notify("error", `Cannot save ${target.fsPath}: ${reason(error)}`);
    }
  }
}

/** A picture that is saved leaves the report's own mark behind. */
const OUTDATED_PICTURE = `<text x="50%" y="50%" text-anchor="middle" style="font: bold 32px sans-serif; fill: #b00020; opacity: 0.6">Out of date</text>`;

interface Shown {
  panel: vscode.WebviewPanel;
  model: vscode.Uri;
  /** As it is shown and saved. */
  html: string;
  outdatedMark: string;
  outdated: boolean;
}

/** The panel beside the editor that shows the report of the latest check. */
export class ReportPanel implements vscode.Disposable {
  private shown: Shown | undefined;

  show(model: vscode.Uri, html: string, outdatedMark = ""): void {
    const panel = this.shown?.panel ?? this.open();
    this.shown = { panel, model, html, outdatedMark, outdated: false };
    panel.title = `Report: ${path.posix.basename(model.path)}`;
    panel.webview.html = html;
    panel.reveal(undefined, true);
  }

  /** Marks the report as out of date, if it is of this model or none is given. It stays for reference. */
  outdate(model?: vscode.Uri): void {
    const { shown } = this;
    if (shown?.outdated === false && (model === undefined || shown.model.toString() === model.toString())) {
      shown.outdated = true;
      shown.html = shown.html.replace(/<body[^>]*>/, (tag) => tag + shown.outdatedMark);
      shown.panel.title = `Report (out of date): ${path.posix.basename(shown.model.path)}`;
      shown.panel.webview.html = shown.html;
    }
  }

  /** A report that a later check of its model could not confirm must not pass for the answer. */
  withdraw(model: vscode.Uri): void {
    if (this.shown?.model.toString() === model.toString()) {
      this.dispose();
    }
  }

  async save(): Promise<void> {
    if (this.shown !== undefined) {
      const { model, html } = this.shown;
      await saveAs(model, `${path.parse(model.fsPath).name}.html`, html);
    }
  }

  dispose(): void {
    this.shown?.panel.dispose();
  }

  private open(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      "railsched.report",
      "Report",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableFindWidget: true, retainContextWhenHidden: true, localResourceRoots: [] },
    );
    void vscode.commands.executeCommand("setContext", "railsched.hasReport", true);
    panel.webview.onDidReceiveMessage(async ({ type, name, svg }: SaveSvg) => {
      if (type === "saveSvg" && this.shown !== undefined) {
        const mark = this.shown.outdated ? OUTDATED_PICTURE : "";
        await saveAs(this.shown.model, name, svg.replace(/<\/svg>\s*$/, `${mark}$&`));
      }
    });
    panel.onDidDispose(() => {
      this.shown = undefined;
      void vscode.commands.executeCommand("setContext", "railsched.hasReport", false);
    });
    return panel;
  }
}
