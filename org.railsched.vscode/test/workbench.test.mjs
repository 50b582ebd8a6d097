// A planner's session, from the installed .vsix. The steps share one workbench and build on each other.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { meetMishaps, MISHAP_FILES } from "./mishaps.mjs";
import { followTutorial, TUTORIAL_FILES } from "./tutorial.mjs";
import { BRIEFLY, eventually, examples, Workbench } from "./workbench.mjs";

/** Stands in for Java 8 and for IMITATOR, and leaves a trace if it is run. */
const PROGRAM = `#!/bin/sh\ntouch "$0.ran"\necho 'java version "1.8.0_402"' >&2\n`;

/** Its lines end in a whole name, a unit, a number, and a name with which an earlier one begins. */
const TYPED = `parameter delay
parameter d
network line {
\tsegment a duration 4s
\tboundary A joins a
\tboundary B joins a
}
train t { connection A -> B }
constraint wait(t, A) <= d
constant c = 4
`;

const FILES = {
  ...examples("junction-network.rail", "junction.rail", "junction-deadline.rail", "impossible.rail", "delay.rail"),
  ...TUTORIAL_FILES,
  ...MISHAP_FILES,
  "typed.rail": "",
  "impossible.imiprop": "(* mine *)",
  "tools/program": PROGRAM,
  ".vscode/settings.json": JSON.stringify({
    "railsched.javaPath": "tools/program",
    "railsched.imitatorPath": "tools/program",
    "railsched.backend": "imitator",
  }),
};

test("the extension in a real workbench", async (t) => {
  const workbench = new Workbench();
  t.after(() => workbench.stop());
  const inFolder = (name) => path.join(workbench.folder, name);
  let broken = false;
  const step = (name, body, skip = false) =>
    t.test(name, { skip: broken ? "an earlier step failed" : skip }, async () => {
      try {
        await body(workbench.page);
      } catch (error) {
        broken = true;
        await workbench.keepEvidence(name);
        throw error;
      }
    });

  await step("installs, and opens the paper's example", async () => {
    await workbench.start(FILES);
    fs.chmodSync(inFolder("tools/program"), 0o755);
    await workbench.open("junction.rail");
    await workbench.line("train blue { connection A -> B }").waitFor();
  });

  await step("marks a broken connection until it is mended", async (page) => {
    await workbench.retype("train blue", "A -> B }", "B -> C }");
    await workbench.editor.locator(".squiggly-error").waitFor();
    await workbench.run("View: Focus Problems (Errors, Warnings, Infos)");
    const problem = page.locator(".markers-panel").getByText("it would have to reverse at 'north'");
    await problem.waitFor();
    await workbench.retype("train blue", "B -> C }", "A -> B }");
    await page.getByText("No problems have been detected in the workspace.").first().waitFor();
    await workbench.editor.locator(".squiggly-error").waitFor({ state: "detached" });
    await workbench.run("View: Toggle Panel Visibility");
  });

  await step("Check Schedule shows pR >= 36 in place, in the report and in a message", async () => {
    await workbench.open("junction-deadline.rail");
    await workbench.run("Railsched: Check Schedule");
    await workbench.line(/parameter\spR\s*⇒\spR\s>=\s36/).waitFor();
    await workbench.report
      .getByText(/pR\s(>=|≥)\s36/)
      .first()
      .waitFor();
    await workbench.notification("A schedule exists exactly when pR >= 36");
  });

  await step("the report's script runs, and saves a picture", async (page) => {
    const dialog = page.locator(".quick-input-widget");
    await eventually(async () => {
      if (!(await dialog.isVisible())) {
        await workbench.report.getByRole("button", { name: /SVG/ }).first().click(BRIEFLY);
      }
      await dialog.getByRole("button", { name: "OK" }).waitFor(BRIEFLY);
    });
    const saved = await eventually(async () => {
      if (await dialog.isVisible()) {
        await dialog.getByRole("button", { name: "OK" }).click(BRIEFLY);
      }
      const name = fs.readdirSync(workbench.folder).find((file) => file.endsWith(".svg"));
      return fs.readFileSync(inFolder(name), "utf8").match(/<svg[^]*<\/svg>/)[0];
    });
    assert.match(saved, /pR/);
  });

  await step("an edit marks the report as out of date, until the next check", async (page) => {
    await workbench.retype("constraint", "pR", "pR + 0");
    await workbench.report.getByText("Out of date.").waitFor();
    await page.locator(".tab").getByText("Report (out of date)").waitFor();
    await workbench.retype("constraint", "pR + 0", "pR");
    await workbench.run("Railsched: Check Schedule");
    await page.locator(".tab").getByText("Report: junction-deadline.rail").waitFor();
    await workbench.report.getByText("Out of date.").waitFor({ state: "detached" });
  });

  await step("a lens generates the IMITATOR model", async () => {
    await workbench.clickLens("Generate IMITATOR Model", () => fs.existsSync(inFolder("junction-deadline.imiprop")));
    assert.match(fs.readFileSync(inFolder("junction-deadline.imi"), "utf8"), /automaton/);
  });

  await step(
    "Check Schedule with IMITATOR gives the same answer",
    async () => {
      await workbench.retype("constraint", "pR", "pR + 6");
      await workbench.line(/>=\s36/).waitFor({ state: "detached" });
      await workbench.run("Railsched: Check Schedule with IMITATOR");
      await workbench.line(/parameter\spR\s*⇒\spR\s>=\s30/).waitFor();
      await workbench.retype("constraint", "pR + 6", "pR");
      await workbench.run("Railsched: Check Schedule with IMITATOR");
      await workbench.line(/parameter\spR\s*⇒\spR\s>=\s36/).waitFor();
    },
    !process.env.IMITATOR && "IMITATOR is not set",
  );

  await step("the key checks too, and conflicting constraints are marked", async (page) => {
    await workbench.open("impossible.rail");
    const marks = workbench.editor.locator(".squiggly-warning");
    await eventually(async () => {
      await workbench.endOf("train x");
      await page.keyboard.press("F5");
      await marks.nth(1).waitFor(BRIEFLY);
    });
    assert.equal(await marks.count(), 2);
  });

  await step("generating asks before it overwrites a hand-written property", async (page) => {
    const property = () => fs.readFileSync(inFolder("impossible.imiprop"), "utf8");
    await workbench.run("Railsched: Generate IMITATOR Model");
    await workbench.run("Notifications: Show Notifications");
    const overwrite = page.locator(".notifications-center").getByRole("button", { name: "Overwrite", exact: true });
    await overwrite.waitFor();
    assert.equal(property(), "(* mine *)");
    await overwrite.click();
    await eventually(() => assert.match(property(), /#synth/));
    await workbench.run("Notifications: Clear All Notifications");
  });

  await step("Analyse Timetable follows a delay, and its report lets the reader try another", async () => {
    await workbench.open("delay.rail");
    await workbench.run("Railsched: Analyse Timetable…");
    await workbench.choose("Fix delay");
    await workbench.fill("Fix delay", "0min");
    await workbench.choose("Delays");
    await workbench.fill("Delays", "up=5min");
    await workbench.choose("Analyse");
    await workbench.report.locator("#asked").getByText("3min 28s").first().waitFor();
    await workbench.report.getByLabel("Late train").selectOption("down");
    await workbench.report.locator("#late-runs tbody tr:first-child td:first-child").getByText("down").waitFor();
    await workbench.run("Notifications: Clear All Notifications");
  });

  await step("Enter ends a line; it takes only a suggestion that was asked for, and Tab any", async (page) => {
    await workbench.open("typed.rail", { lenses: false });
    await workbench.editor.click();
    await workbench.typeModel(TYPED);
    const suggestion = page.locator(".suggest-widget.visible .monaco-list-row").filter({ hasText: "delay" });
    // If the server was slow to answer the blank before it, a word gets no suggestions.
    const suggest = async (before) => {
      await page.keyboard.type(before, { delay: 20 });
      await eventually(async () => {
        await page.keyboard.press("Escape");
        await page.keyboard.type("d");
        try {
          await suggestion.first().waitFor({ timeout: 3000 });
        } catch (error) {
          await page.keyboard.press("Backspace");
          throw error;
        }
      });
    };
    await suggest("constraint 1 <= ");
    await page.keyboard.press("Enter");
    await suggest("constraint 2 <= ");
    await page.keyboard.type("el");
    await page.locator(".suggest-widget.visible .monaco-list-row").first().getByText("del", { exact: true }).waitFor();
    await page.keyboard.press("Tab");
    await suggest(" + ");
    await page.keyboard.type("el");
    await page.keyboard.press("Escape");
    await page.keyboard.press("Control+Space");
    await suggestion.and(page.locator(".focused")).waitFor();
    await page.keyboard.press("Enter");
    await workbench.savesAs("typed.rail", `${TYPED}constraint 1 <= d\nconstraint 2 <= delay + delay`);
  });

  await followTutorial(workbench, step);
  await meetMishaps(workbench, step);

  await step("the folder chooses no program until it is trusted; then its old Java is refused", async (page) => {
    await page.locator(".statusbar").getByText("Restricted Mode").waitFor();
    assert.equal(fs.existsSync(inFolder("tools/program.ran")), false);
    await workbench.trust();
    await workbench.notification(/Railsched needs Java 17 or later, but .*program is Java 8/);
    assert.equal(fs.existsSync(inFolder("tools/program.ran")), true);
  });
});
