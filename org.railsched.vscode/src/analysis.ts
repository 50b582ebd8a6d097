import * as vscode from "vscode";
import { type Choices, type Row, type Subject, TimeLimit } from "./choice-list";
import { FixedValues } from "./fixed-values";
import type { Study } from "./protocol";

/** The server reads these texts, and says what is wrong with one. */
const FIELDS = {
  delays: { label: "Delays", empty: "none", prompt: "Such as up=5min, or up[3]@Birch=5min; down=2min." },
  random: { label: "Random days", empty: "none", prompt: "The mean delay at each start, such as 2min." },
  days: { label: "Number of days", empty: "the default", prompt: "How many random days are run." },
  hours: { label: "Hours", empty: "the default", prompt: "Those of the occupancy, such as 6-9." },
} as const;

type Field = keyof typeof FIELDS;

/** The choices of Analyse Timetable. */
export class AnalysisChoices implements Choices<Study> {
  readonly title = "Analyse Timetable";
  private readonly values = new FixedValues();
  private readonly limit = new TimeLimit("It ends the search for the timetable, and the best so far is analysed.");
  private readonly texts: Partial<Record<Field, string>> = {};

  rows(subject: Subject): Row[] {
    return [
      { label: "$(play) Analyse" },
      ...(Object.keys(FIELDS) as Field[])
        .filter((field) => field !== "days" || this.texts.random)
        .map((field) => this.rowOf(field, subject)),
      this.limit.row(),
      ...this.values.rows(subject),
    ];
  }

  question({ parameters }: Subject): Study {
    return {
      ...this.texts,
      days: this.texts.random && this.texts.days,
      set: this.values.settings(parameters),
      timeoutSeconds: this.limit.seconds,
    };
  }

  private rowOf(field: Field, subject: Subject): Row {
    const { label, empty, prompt } = FIELDS[field];
    return {
      label,
      description: this.texts[field] ?? empty,
      change: async () => {
        const text = await vscode.window.showInputBox({
          title: label,
          prompt: `${prompt} Leave it empty for ${empty}.`,
          value: this.texts[field],
          // The number of days means nothing without their mean delay.
          validateInput: (typed) =>
            subject.refusal({ random: field === "days" ? this.texts.random : undefined, [field]: typed }),
        });
        if (text !== undefined) {
          this.texts[field] = text.trim() === "" ? undefined : text.trim();
        }
      },
    };
  }
}
