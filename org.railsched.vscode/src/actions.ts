import { randomUUID } from "node:crypto";
import path from "node:path";
import * as vscode from "vscode";
import { type LanguageClient, WorkDoneProgress } from "vscode-languageclient/node";
import { AnalysisChoices } from "./analysis";
import { askUntilDone, type Choices, type Subject } from "./choice-list";
import { notify, reason, withoutLinks } from "./notify";
import {
  analyseRequest,
  type GenerateParams,
  generateRequest,
  type Job,
  parametersRequest,
  type Question,
  refusalRequest,
  solveRequest,
  type SolveResult,
  type Study,
} from "./protocol";
import type { ReportPanel } from "./report";
import type { Running } from "./running";
import type { Server } from "./server";
import { checkSettings } from "./settings";
import { WhatIf } from "./what-if";

/** A model may be refused without an error in any file, such as for having no trains. */
function offerProblems(): Record<string, () => unknown> {
  const isOurError = ({ source, severity }: vscode.Diagnostic): boolean =>
    source === "railsched" && severity === vscode.DiagnosticSeverity.Error;
  return vscode.languages.getDiagnostics().some(([, marks]) => marks.some(isOurError))
    ? { "Show Problems": () => vscode.commands.executeCommand("workbench.actions.view.problems") }
    : {};
}

function modelOf(target: unknown): vscode.Uri | undefined {
  if (target instanceof vscode.Uri) {
    return target;
  }
  const document = vscode.window.activeTextEditor?.document;
  if (document?.languageId !== "rail") {
    notify("warning", "Open a .rail file first.");
    return undefined;
  }
  return document.uri;
}

/** Sends the request of a check or an analysis. */
type Request = (client: LanguageClient, job: Job, cancellation: vscode.CancellationToken) => Promise<SolveResult>;

function solving(question: Question): Request {
  return (client, job, cancellation) =>
    client.sendRequest(solveRequest, { ...checkSettings(), ...question, ...job }, cancellation);
}

function analysing(study: Study): Request {
  return (client, job, cancellation) => client.sendRequest(analyseRequest, { ...study, ...job }, cancellation);
}

async function subjectOf(client: LanguageClient, model: vscode.Uri): Promise<Subject> {
  const uri = client.code2ProtocolConverter.asUri(model);
  return {
    parameters: (await client.sendRequest(parametersRequest, { uri })) ?? [],
    refusal: async (question) => {
      const refusal = await client.sendRequest(refusalRequest, { ...question, uri });
      return refusal ? withoutLinks(refusal) : undefined;
    },
  };
}

function withProgress(
  running: Running,
  client: LanguageClient,
  model: vscode.Uri,
  doing: string,
  request: Request,
): Thenable<SolveResult> {
  return running.run(
    `${doing} ${path.posix.basename(model.path)}`,
    async (cancellation, tell): Promise<SolveResult> => {
      const workDoneToken = randomUUID();
      const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, ({ message }) => {
        tell(message);
      });

      const uri = client.code2ProtocolConverter.asUri(model);
      try {
        // A cancelled check still answers, with what it has proved.
        return await request(client, { uri, workDoneToken }, cancellation);
      } catch (error) {
        const summary = `The check failed, which says nothing about the schedule: ${reason(error)}`;
        return { status: "failed", complete: false, summary, text: summary };
      } finally {
        listener.dispose();
      }
    },
  );
}

/** Check Schedule, What If, Analyse Timetable and Generate IMITATOR Model, for a given file or the active one. */
export class Actions {
  /** The latest check or analysis of each model, by its URI. */
  private readonly checks = new Map<string, Thenable<SolveResult>>();
  /** The latest of those that have ended, but for refused questions. */
  private readonly results = new Map<string, SolveResult>();
  private readonly whatIfs = new Map<string, Choices<Question>>();
  private readonly analyses = new Map<string, Choices<Study>>();

  constructor(
    private readonly server: Server,
    private readonly report: ReportPanel,
    private readonly answers: vscode.OutputChannel,
    private readonly running: Running,
  ) {}

  async check(target: unknown, question: Question = {}): Promise<void> {
    const refusal = await this.run(modelOf(target), "Checking", solving(question));
    if (refusal !== undefined) {
      notify("error", refusal);
    }
  }

  whatIf(target: unknown): Promise<void> {
    return this.askAndRun(target, this.whatIfs, WhatIf, "Checking", solving);
  }

  analyse(target: unknown): Promise<void> {
    return this.askAndRun(target, this.analyses, AnalysisChoices, "Analysing", analysing);
  }

  /** Some faults show only once there is a timetable. The list then opens again, with the refusal. */
  private async askAndRun<Asked extends Question & Study>(
    target: unknown,
    kept: Map<string, Choices<Asked>>,
    fresh: new () => Choices<Asked>,
    doing: string,
    request: (question: Asked) => Request,
  ): Promise<void> {
    const model = modelOf(target);
    const client = model && (await this.server.client());
    if (!client) {
      return;
    }
    const choices = kept.get(model.toString()) ?? new fresh();
    kept.set(model.toString(), choices);
    let refusal: string | undefined;
    do {
      const question = await askUntilDone(choices, await subjectOf(client, model), refusal);
      refusal = question && (await this.run(model, doing, request(question)));
    } while (refusal !== undefined);
  }

  /** Shows the result, unless the question is refused: then it gives the cause, and the last report stays. */
  private async run(model: vscode.Uri | undefined, doing: string, request: Request): Promise<string | undefined> {
    const client = model && (await this.server.client());
    if (!client) {
      return undefined;
    }
    const check = withProgress(this.running, client, model, doing, request);
    this.checks.set(model.toString(), check);
    const result = await check;
    // The server stops a check when a newer one of the same model begins.
    if (this.checks.get(model.toString()) !== check) {
      return undefined;
    } else if (result.badQuestion) {
      return result.summary;
    }
    this.results.set(model.toString(), result);
    this.present(model, result);
    return undefined;
  }

  openReport(model: vscode.Uri): void {
    const result = this.results.get(model.toString());
    if (result?.reportHtml !== undefined) {
      this.report.show(model, result.reportHtml, result.outdatedMark);
    }
  }

  async generate(target: unknown): Promise<void> {
    const model = modelOf(target);
    const client = model && (await this.server.client());
    if (!client) {
      return;
    }
    let outputDirectory: string | undefined;
    if (model.scheme !== "file") {
      const chosen = await vscode.window.showOpenDialog({
        canSelectFiles: false,
        canSelectFolders: true,
        title: "Folder for the IMITATOR model",
      });
      outputDirectory = chosen?.[0]?.fsPath;
      if (outputDirectory === undefined) {
        return;
      }
    }
    await this.write(client, { uri: client.code2ProtocolConverter.asUri(model), outputDirectory, force: false });
  }

  private async write(client: LanguageClient, params: GenerateParams): Promise<void> {
    const { status, message, files, forcible } = await client.sendRequest(generateRequest, params);
    const [automata] = files;
    if (forcible) {
      notify("warning", message, { Overwrite: () => this.write(client, { ...params, force: true }) });
    } else if (automata === undefined) {
      notify("error", message, status === "invalid" ? offerProblems() : {});
    } else {
      notify("information", message, { Open: () => vscode.window.showTextDocument(vscode.Uri.parse(automata)) });
    }
  }

  private present(model: vscode.Uri, result: SolveResult): void {
    const credit = result.answeredBy === undefined ? "" : `Answered by ${result.answeredBy}.`;
    this.answers.replace(`${result.text}\n${credit}`);
    if (result.reportHtml === undefined) {
      this.report.withdraw(model);
    } else {
      this.report.show(model, result.reportHtml, result.outdatedMark);
    }
    if (result.outdated) {
      this.report.outdate(model);
    }
    const showText = (): void => {
      this.answers.show(true);
    };
    if (result.status === "invalid") {
      notify("error", result.summary, offerProblems());
    } else if (result.status === "failed") {
      notify("error", result.summary, {
        "Show Details": showText,
        "Open Settings": () => vscode.commands.executeCommand("workbench.action.openSettings", "railsched"),
      });
    } else {
      const settled = result.status === "feasible" && result.complete && !result.outdated;
      const summary = result.outdated ? `Before the latest changes: ${result.summary}` : result.summary;
      notify(settled ? "information" : "warning", `${summary.replace(/\.?$/, ".")} ${credit}`, {
        "Show as Text": showText,
      });
    }
  }
}
