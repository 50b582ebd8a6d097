import { execFile } from "node:child_process";
import { open } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import * as vscode from "vscode";
import { CORRIDOR, dayQuestion, type ImportQuestion, refusalIn } from "./import-questions";
import { notify, reason, withoutLinks } from "./notify";
import { examplesRequest } from "./protocol";
import type { Running } from "./running";
import type { Server } from "./server";

/** How `railsched import` asks for a date, and says which days the feed has. */
const NO_DATE = /--date; (.*) \[[a-z]+-no-date]/;

/** The names under which OpenStreetMap's data comes. */
const MAP = /\.(osm|pbf|json)(\.gz|\.zip)?$/i;

interface Outcome {
  code: number | string | null | undefined;
  result: string;
  messages: string;
}

function askForFile(title: string, folder: string, name: string): Thenable<vscode.Uri | undefined> {
  const defaultUri = vscode.Uri.file(path.join(folder, name));
  return vscode.window.showSaveDialog({ title, defaultUri, filters: { Railsched: ["rail"] } });
}

/** Keeps the box open, with the cause under it, for as long as the import is refused. Undefined if the user gives up. */
function askUntilImported(
  question: ImportQuestion,
  run: (options: string[]) => Thenable<Outcome | undefined>,
): Promise<Outcome | undefined> {
  const box = vscode.window.createInputBox();
  Object.assign(box, { title: question.title, prompt: question.prompt, ignoreFocusOut: true });
  let attempt: Thenable<Outcome | undefined> | undefined;
  box.onDidChangeValue(() => (box.validationMessage = undefined));
  box.onDidAccept(async () => {
    const options = question.options(box.value);
    if (options === undefined) {
      box.validationMessage = question.form;
    } else if (!box.busy) {
      box.busy = true;
      attempt = run(options);
      const outcome = await attempt;
      box.busy = false;
      if (outcome === undefined || outcome.code === 0) {
        box.hide();
      } else {
        attempt = undefined;
        box.validationMessage = withoutLinks(refusalIn(outcome.messages));
      }
    }
  });
  return new Promise((resolve) => {
    // An import that is under way goes on when the box is closed.
    box.onDidHide(() => {
      resolve(attempt);
      box.dispose();
    });
    box.show();
  });
}

/** Rolling stock and a Netzgrafik are JSON too, but only a map begins with its "elements". */
async function isMap(file: string): Promise<boolean> {
  if (!/\.json$/i.test(file)) {
    return MAP.test(file);
  }
  try {
    const handle = await open(file);
    const { buffer } = await handle.read(Buffer.alloc(4096)).finally(() => handle.close());
    return buffer.toString().replaceAll("\0", "").includes('"elements"');
  } catch {
    // The command says why it cannot be read.
    return false;
  }
}

function workspaceFolder(): string | undefined {
  return vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
}

/** The two commands that make a model: from an example, and by `railsched import`. */
export class NewFiles {
  constructor(
    private readonly server: Server,
    private readonly output: vscode.OutputChannel,
    private readonly running: Running,
  ) {}

  async fromExample(): Promise<void> {
    const examples = await (await this.server.client())?.sendRequest(examplesRequest);
    const rows = examples?.map((example) => ({ ...example, label: example.title, description: example.fileName }));
    const title = "New Railsched Model";
    const chosen = rows && (await vscode.window.showQuickPick(rows, { title, placeHolder: "Start from an example" }));
    const file = chosen && (await askForFile(title, workspaceFolder() ?? os.homedir(), chosen.fileName));
    if (file) {
      try {
        await vscode.workspace.fs.writeFile(file, Buffer.from(chosen.text, "utf8"));
        await vscode.window.showTextDocument(file, { preview: false });
      } catch (error) {
        notify("error", `Cannot save ${file.fsPath}: ${reason(error)}`);
      }
    }
  }

  async import(target: unknown): Promise<void> {
    const title = "Import railML, OpenStreetMap, GTFS, Netzgrafik or Rolling Stock";
    const [source] = target instanceof vscode.Uri ? [target] : ((await vscode.window.showOpenDialog({ title })) ?? []);
    if (source === undefined) {
      return;
    }
    // No dialog takes files and folders alike, so any table of an unpacked feed stands for it.
    const input = source.fsPath.endsWith(".txt") ? path.dirname(source.fsPath) : source.fsPath;
    const name = `${path.basename(input).replace(/(\.[a-z]\w*)+$/i, "")}.rail`;
    const file = await askForFile("Save the Imported Model", workspaceFolder() ?? path.dirname(source.fsPath), name);
    if (file === undefined) {
      return;
    }
    const run = (options: string[]): Thenable<Outcome | undefined> =>
      this.run(["import", input, "--output", file.fsPath, ...options]);
    let outcome = await ((await isMap(input)) ? askUntilImported(CORRIDOR, run) : run([]));
    const days = outcome && NO_DATE.exec(outcome.messages)?.[1];
    if (days !== undefined) {
      outcome = await askUntilImported(dayQuestion(days), run);
    }
    if (outcome !== undefined) {
      await this.present(outcome, file);
    }
  }

  private async present({ code, result, messages }: Outcome, file: vscode.Uri): Promise<void> {
    this.output.replace(messages + result);
    const show = (): void => {
      this.output.show(true);
    };
    if (code === 0) {
      await vscode.window.showTextDocument(file, { preview: false });
      notify("information", result.trim(), messages === "" ? {} : { "Show What Was Left Out or Assumed": show });
    } else {
      notify("error", `Nothing was imported. ${refusalIn(messages)}`, { "Show Details": show });
    }
  }

  /** Undefined if it is cancelled. */
  private run(args: string[]): Thenable<Outcome | undefined> {
    return this.running.run("Importing", async (cancellation) => {
      try {
        const program = await this.server.program("org.railsched.cli.Main");
        return await new Promise<Outcome | undefined>((resolve) => {
          const settings = { ...program.options, maxBuffer: 1 << 26 };
          const child = execFile(program.command, [...program.args, ...args], settings, (error, result, messages) => {
            const outcome = { code: error ? error.code : 0, result, messages: messages || (error?.message ?? "") };
            resolve(error && cancellation.isCancellationRequested ? undefined : outcome);
          });
          cancellation.onCancellationRequested(() => child.kill());
        });
      } catch (error) {
        return { code: undefined, result: "", messages: reason(error) };
      }
    });
  }
}
