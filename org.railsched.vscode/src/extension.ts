import * as vscode from "vscode";
import { Actions } from "./actions";
import { NewFiles } from "./new-files";
import type { Backend } from "./protocol";
import { ReportPanel } from "./report";
import { Running, STOP_COMMAND } from "./running";
import { SchematicPanel } from "./schematic";
import { Server } from "./server";
import { javaPath } from "./settings";
import { WholeWord } from "./whole-word";

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Railsched Language Server");
  const answers = vscode.window.createOutputChannel("Railsched");
  const report = new ReportPanel();
  const running = new Running();
  const wholeWord = new WholeWord();

  // The server's code lenses run our commands instead of its own, which have no report panel.
  const runLens = (command: string, args: unknown[]): Promise<void> | undefined => {
    const [uri, backend] = args as [string, Backend | undefined];
    const model = vscode.Uri.parse(uri);
    switch (command) {
      case "railsched.generate":
        return actions.generate(model);
      case "railsched.analyse":
        return actions.analyse(model);
      case "railsched.openReport":
        actions.openReport(model);
        return undefined;
      default:
        return actions.check(model, backend && { backend });
    }
  };
  const started = new Server(context.extensionPath, log, runLens, wholeWord, (model) => {
    report.outdate(model);
  });
  const actions: Actions = new Actions(started, report, answers, running);
  const schematic = new SchematicPanel(started);
  const newFiles = new NewFiles(started, answers, running);
  server = started;

  const commands: Record<string, (target: unknown) => Promise<void> | void> = {
    [STOP_COMMAND]: () => {
      running.stop();
    },
    "railsched.check": (target) => actions.check(target),
    "railsched.checkWithBuiltin": (target) => actions.check(target, { backend: "builtin" }),
    "railsched.checkWithImitator": (target) => actions.check(target, { backend: "imitator" }),
    "railsched.generateImitatorModel": (target) => actions.generate(target),
    "railsched.whatIf": (target) => actions.whatIf(target),
    "railsched.analyseTimetable": (target) => actions.analyse(target),
    "railsched.showSchematic": () => schematic.open(),
    "railsched.newModel": () => newFiles.fromExample(),
    "railsched.import": (target) => newFiles.import(target),
    "railsched.saveReport": () => report.save(),
    "railsched.restart": () => started.restart(),
  };

  let java = javaPath();
  const followSettings = async (): Promise<void> => {
    const before = java;
    java = javaPath();
    await (java === before ? started.sendSettings() : started.restart());
  };

  context.subscriptions.push(
    log,
    answers,
    report,
    running,
    wholeWord,
    schematic,
    ...Object.entries(commands).map(([name, run]) => vscode.commands.registerCommand(name, run)),
    vscode.workspace.onDidGrantWorkspaceTrust(followSettings),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("railsched")) {
        await followSettings();
      }
    }),
  );
  void started.client();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
