import * as vscode from "vscode";
import type { Backend, DeclaredParameter, Question } from "./protocol";
import { checkSettings } from "./settings";

const BACKENDS: Record<Backend, string> = { builtin: "Built-in engine", imitator: "IMITATOR" };
const GOALS = { all: "All values that work", minimize: "Minimise", maximize: "Maximise" } as const;

/** The positions of an option's switch, in the order in which it takes them. */
const SWITCH = [
  { value: "", icon: "question", text: "open" },
  { value: "1", icon: "check", text: "with it" },
  { value: "0", icon: "close", text: "without it" },
] as const;

interface Row extends vscode.QuickPickItem {
  change?: () => Promise<void> | void;
}

async function pick<Key extends string>(title: string, labels: Record<Key, string>): Promise<Key | undefined> {
  const rows = (Object.keys(labels) as Key[]).map((key) => ({ key, label: labels[key] }));
  return (await vscode.window.showQuickPick(rows, { title }))?.key;
}

/** The choices of What If for one model. They are kept for its next check. */
export class WhatIf {
  private readonly values = new Map<string, string>();
  private goal: keyof typeof GOALS = "all";
  private expression = "";
  private timeoutSeconds = checkSettings().timeoutSeconds ?? 0;
  private backend = checkSettings().backend ?? "builtin";

  /** Lets the user change them; undefined if they give up. */
  async ask(parameters: DeclaredParameter[]): Promise<Question | undefined> {
    for (;;) {
      const row = await vscode.window.showQuickPick(this.rows(parameters), { title: "What If", ignoreFocusOut: true });
      if (row?.change === undefined) {
        return row && this.question(parameters);
      }
      await row.change();
    }
  }

  private question(parameters: DeclaredParameter[]): Question {
    return {
      set: parameters.flatMap(({ name }) => (this.values.get(name) ? [`${name}=${this.values.get(name) ?? ""}`] : [])),
      ...(this.goal === "all" ? {} : { [this.goal]: this.expression }),
      timeoutSeconds: this.timeoutSeconds,
      backend: this.backend,
    };
  }

  private rows(parameters: DeclaredParameter[]): Row[] {
    const goal = this.goal === "all" ? GOALS.all : `${GOALS[this.goal]} ${this.expression}`;
    const limit = this.timeoutSeconds > 0 ? `${String(this.timeoutSeconds)} s` : "none";
    return [
      { label: "$(play) Check" },
      { label: "Goal", description: goal, change: () => this.askGoal(parameters) },
      { label: "Time limit", description: limit, change: () => this.askLimit() },
      {
        label: "Back end",
        description: BACKENDS[this.backend],
        change: async () => {
          this.backend = (await pick("Back end", BACKENDS)) ?? this.backend;
        },
      },
      { label: "parameters", kind: vscode.QuickPickItemKind.Separator },
      ...parameters.map((parameter) => {
        if (parameter.option) {
          return this.switchOf(parameter);
        }
        const value = this.values.get(parameter.name);
        return {
          label: `Fix ${parameter.name}`,
          description: value ? `= ${value}` : `unknown ${parameter.range}`,
          change: () => this.askValue(parameter),
        };
      }),
    ];
  }

  private switchOf({ name }: DeclaredParameter): Row {
    const now = SWITCH.find(({ value }) => value === this.values.get(name)) ?? SWITCH[0];
    const next = SWITCH[SWITCH.indexOf(now) + 1] ?? SWITCH[0];
    return {
      label: `$(${now.icon}) Option ${name}`,
      description: now.text,
      change: () => {
        this.values.set(name, next.value);
      },
    };
  }

  private async askValue({ name, range }: DeclaredParameter): Promise<void> {
    const expected = range.endsWith("whole") ? "A whole number" : "A value such as 8, 90s, 08:35 or 60km/h";
    const value = await vscode.window.showInputBox({
      title: `Fix ${name} ${range}`,
      prompt: `${expected}. Leave it empty to keep it unknown.`,
      value: this.values.get(name),
    });
    if (value !== undefined) {
      this.values.set(name, value.trim());
    }
  }

  private async askGoal(parameters: DeclaredParameter[]): Promise<void> {
    const goal = await pick("Goal", GOALS);
    if (goal === "all") {
      this.goal = goal;
    } else if (goal !== undefined) {
      const expression = await vscode.window.showInputBox({
        title: GOALS[goal],
        prompt: "A parameter, or a sum such as 2 * p + q.",
        value: this.expression || parameters.find(({ name }) => !this.values.get(name))?.name,
      });
      if (expression?.trim()) {
        [this.goal, this.expression] = [goal, expression.trim()];
      }
    }
  }

  private async askLimit(): Promise<void> {
    const seconds = await vscode.window.showInputBox({
      title: "Time limit",
      prompt: "In seconds; 0 is no limit. At the limit you get the best so far.",
      value: String(this.timeoutSeconds),
      validateInput: (text) => (/^\s*\d{1,9}\s*$/.test(text) ? undefined : "Give a whole number of seconds."),
    });
    this.timeoutSeconds = seconds === undefined ? this.timeoutSeconds : Number(seconds);
  }
}
