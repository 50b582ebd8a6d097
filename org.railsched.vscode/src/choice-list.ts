import * as vscode from "vscode";
import type { DeclaredParameter, Question, Study } from "./protocol";
import { checkSettings } from "./settings";

/** A row of a list of choices. The one that changes nothing starts the work. */
export interface Row extends vscode.QuickPickItem {
  change?: () => Promise<void> | void;
}

/** What a dialog needs to know of its model. */
export interface Subject {
  parameters: DeclaredParameter[];
  /** Why that cannot be asked of it; undefined if it can. */
  refusal(question: Question & Study): Promise<string | undefined>;
}

/** A list of choices for one model. They are kept for the next time. */
export interface Choices<Asked extends Question & Study> {
  readonly title: string;
  rows(subject: Subject): Row[];
  question(subject: Subject): Asked;
}

/**
 * Shows the list again after each change, and for as long as its question is refused; undefined if the user gives up.
 * It may begin with the refusal of the last question.
 */
export async function askUntilDone<Asked extends Question & Study>(
  choices: Choices<Asked>,
  subject: Subject,
  refusal?: string,
): Promise<Asked | undefined> {
  for (;;) {
    const [start, ...others] = choices.rows(subject);
    const rows = start ? [{ ...start, detail: refusal && `$(error) ${refusal}` }, ...others] : others;
    const row = await vscode.window.showQuickPick(rows, { title: choices.title, ignoreFocusOut: true });
    if (row === undefined) {
      return undefined;
    }
    await row.change?.();
    const question = choices.question(subject);
    refusal = await subject.refusal(question);
    if (row.change === undefined && refusal === undefined) {
      return question;
    }
  }
}

/** A time limit that starts as the setting's. */
export class TimeLimit {
  seconds = checkSettings().timeoutSeconds ?? 0;

  /** It is given the sentence that says what happens at the limit. */
  constructor(private readonly outcome: string) {}

  row(): Row {
    const description = this.seconds > 0 ? `${String(this.seconds)} s` : "none";
    return { label: "Time limit", description, change: () => this.ask() };
  }

  private async ask(): Promise<void> {
    const seconds = await vscode.window.showInputBox({
      title: "Time limit",
      prompt: `In seconds; 0 is no limit. ${this.outcome}`,
      value: String(this.seconds),
      validateInput: (text) => (/^\s*\d{1,9}\s*$/.test(text) ? undefined : "Give a whole number of seconds."),
    });
    this.seconds = seconds === undefined ? this.seconds : Number(seconds);
  }
}
