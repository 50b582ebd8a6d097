import * as vscode from "vscode";
import type { Row, Subject } from "./choice-list";
import type { DeclaredParameter } from "./protocol";

/** The positions of an option's switch, in the order in which it takes them. */
const SWITCH = [
  { value: "", icon: "question", text: "open" },
  { value: "1", icon: "check", text: "with it" },
  { value: "0", icon: "close", text: "without it" },
] as const;

/** The values at which the user has fixed some parameters of a model. */
export class FixedValues {
  private readonly values = new Map<string, string>();

  isFixed(name: string): boolean {
    return Boolean(this.values.get(name));
  }

  /** Each as NAME=VALUE. */
  settings(parameters: DeclaredParameter[]): string[] {
    return parameters
      .filter(({ name }) => this.isFixed(name))
      .map(({ name }) => `${name}=${this.values.get(name) ?? ""}`);
  }

  rows(subject: Subject): Row[] {
    return [
      { label: "parameters", kind: vscode.QuickPickItemKind.Separator },
      ...subject.parameters.map((parameter) =>
        parameter.option ? this.switchOf(parameter) : this.fieldOf(parameter, subject),
      ),
    ];
  }

  private fieldOf(parameter: DeclaredParameter, subject: Subject): Row {
    const value = this.values.get(parameter.name);
    return {
      label: `Fix ${parameter.name}`,
      description: value ? `= ${value}` : `unknown ${parameter.range}`,
      change: () => this.askValue(parameter, subject),
    };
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

  private async askValue({ name, range }: DeclaredParameter, subject: Subject): Promise<void> {
    const expected = range.endsWith("whole") ? "A whole number" : "A value such as 8, 90s, 08:35 or 60km/h";
    const value = await vscode.window.showInputBox({
      title: `Fix ${name} ${range}`,
      prompt: `${expected}. Leave it empty to keep it unknown.`,
      value: this.values.get(name),
      validateInput: (text) => (text.trim() === "" ? undefined : subject.refusal({ set: [`${name}=${text.trim()}`] })),
    });
    if (value !== undefined) {
      this.values.set(name, value.trim());
    }
  }
}
