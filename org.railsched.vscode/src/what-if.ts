import * as vscode from "vscode";
import { type Choices, type Row, type Subject, TimeLimit } from "./choice-list";
import { FixedValues } from "./fixed-values";
import type { Backend, Question } from "./protocol";
import { checkSettings } from "./settings";

const BACKENDS: Record<Backend, string> = { builtin: "Built-in engine", imitator: "IMITATOR" };
const GOALS = { all: "All values that work", minimize: "Minimise", maximize: "Maximise" } as const;

async function pick<Key extends string>(title: string, labels: Record<Key, string>): Promise<Key | undefined> {
  const rows = (Object.keys(labels) as Key[]).map((key) => ({ key, label: labels[key] }));
  return (await vscode.window.showQuickPick(rows, { title }))?.key;
}

/** The choices of What If. */
export class WhatIf implements Choices<Question> {
  readonly title = "What If";
  private readonly values = new FixedValues();
  private readonly limit = new TimeLimit("At the limit you get the best so far.");
  private goal: keyof typeof GOALS = "all";
  private expression = "";
  private backend = checkSettings().backend ?? "builtin";

  question({ parameters }: Subject): Question {
    return {
      set: this.values.settings(parameters),
      ...(this.goal === "all" ? {} : { [this.goal]: this.expression }),
      timeoutSeconds: this.limit.seconds,
      backend: this.backend,
    };
  }

  rows(subject: Subject): Row[] {
    const goal = this.goal === "all" ? GOALS.all : `${GOALS[this.goal]} ${this.expression}`;
    return [
      { label: "$(play) Check" },
      { label: "Goal", description: goal, change: () => this.askGoal(subject) },
      this.limit.row(),
      {
        label: "Back end",
        description: BACKENDS[this.backend],
        change: async () => {
          this.backend = (await pick("Back end", BACKENDS)) ?? this.backend;
        },
      },
      ...this.values.rows(subject),
    ];
  }

  private async askGoal(subject: Subject): Promise<void> {
    const goal = await pick("Goal", GOALS);
    if (goal === "all") {
      this.goal = goal;
    } else if (goal !== undefined) {
      const expression = await vscode.window.showInputBox({
        title: GOALS[goal],
        prompt: "A parameter, or a sum such as 2 * p + q.",
        value: this.expression || subject.parameters.find(({ name }) => !this.values.isFixed(name))?.name,
        validateInput: (text) => (text.trim() === "" ? undefined : subject.refusal({ [goal]: text })),
      });
      if (expression?.trim()) {
        [this.goal, this.expression] = [goal, expression.trim()];
      }
    }
  }
}
