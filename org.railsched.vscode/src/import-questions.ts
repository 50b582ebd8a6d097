// What an import needs to be told, and how its refusals read in a dialog.

export interface ImportQuestion {
  title: string;
  prompt: string;
  /** How to write the answer. */
  form: string;
  /** Those of `railsched import` for an answer; undefined if it lacks that form. */
  options(answer: string): string[] | undefined;
}

/** A day, and then perhaps its hours and the word "endless". */
const DAY = /^\s*(\d{4}-\d\d-\d\d)(?:\s+([\d:]+-[\d:]+))?(\s+endless)?\s*$/;

/** What the dialogs have for the command's options. */
const IN_DIALOG: Record<string, string> = {
  "--date": "the date",
  "--hours": "hours",
  "with --hours": "by giving hours",
  "--endless": '"endless"',
  "with --between": "by naming its stations",
  "with --via": "between them",
};

export const CORRIDOR: ImportQuestion = {
  title: "The Corridor to Import",
  prompt: "Its stations, as in Ash -> Cedar; nothing for the whole map",
  form: "Name at least two stations, with -> between them.",
  options(answer) {
    if (answer.trim() === "") {
      return [];
    }
    const [first, ...via] = answer.split("->").map((name) => name.trim());
    const last = via.pop();
    return first && last && !via.includes("")
      ? ["--between", first, last, ...via.flatMap((name) => ["--via", name])]
      : undefined;
  },
};

/** It is given the words that say which days the feed has. */
export function dayQuestion(days: string): ImportQuestion {
  return {
    title: "The Day to Import",
    prompt: `As YYYY-MM-DD; ${days}. Hours such as 6-9 may follow, and "endless" for a repeating pattern`,
    form: "Write it as 2026-03-04, or 2026-03-04 6-9 endless.",
    options(answer) {
      const [, date, hours, endless] = DAY.exec(answer) ?? [];
      return date
        ? ["--date", date, ...(hours ? ["--hours", hours] : []), ...(endless ? ["--endless"] : [])]
        : undefined;
    },
  };
}

/** The command's error as a sentence, without its file and code. */
export function refusalIn(messages: string): string {
  const lines = messages.split(/\r?\n/);
  const cause = (lines.find((line) => line.includes("error: ")) ?? lines[0] ?? "")
    .replace(/^.*?error: /, "")
    .replace(/\.?( \[[a-z-]+])?$/, "")
    .replace(/(with )?--[a-z-]+/g, (option) => IN_DIALOG[option] ?? `${option} (on the command line)`);
  return `${cause.charAt(0).toUpperCase()}${cause.slice(1)}.`;
}
