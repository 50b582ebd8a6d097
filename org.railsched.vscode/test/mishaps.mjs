// A planner asks for help, mistypes, and loses patience.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { BRIEFLY, eventually } from "./workbench.mjs";

const TRAINS = "// Its track is in whole.rail.\ntrain red { connection D -> A }\nconstraint arrival(red, A) <= due\n";

/** Against a timetable that repeats, there is no last case, so its check never ends. */
const ENDLESS = `parameter leave
line l speed 60km/h { station A at 0km station B at 9km }
train regular { connection A depart = 00:00 -> B runs every 1h }
train extra { connection B depart = leave -> A }
`;

export const MISHAP_FILES = {
  "trains.rail": TRAINS,
  "whole.rail": 'import "junction-network.rail"\nimport "trains.rail"\nparameter due in [0, 99]\n',
  "endless.rail": ENDLESS,
};

export async function meetMishaps(workbench, step) {
  await step("a file of trains is validated and solved as part of its importer", async () => {
    await workbench.run("View: Close All Editors");
    await workbench.open("trains.rail");
    await workbench.run("Railsched: Check Schedule");
    await workbench.notification(/due >= 36.*Checked as part of whole.rail/);
    assert.equal(await workbench.editor.locator(".squiggly-error").count(), 0);
  });

  await step("What If says what is wrong with a value, and the report stays", async (page) => {
    const box = page.locator(".quick-input-widget");
    await workbench.endOf("train red");
    await workbench.run("Railsched: What If…");
    await workbench.choose("Fix due");
    await box.locator(".quick-input-title").getByText("Fix due").waitFor();
    await box.locator("input[type=text]").fill("100");
    await page.keyboard.press("Enter");
    await box.getByText("100 is outside the range of 'due', which is 0 to 99.", { exact: true }).waitFor();
    await page.locator(".tab").getByText("Report: trains.rail").waitFor();
    await workbench.fill("Fix due", "40");
    await workbench.choose("Check");
    await workbench.notification("With due = 40, a schedule exists.");
  });

  await step("a delay that the timetable cannot have leads back to the list", async (page) => {
    await workbench.endOf("train red");
    await workbench.run("Railsched: Analyse Timetable…");
    await workbench.choose("Delays");
    await workbench.fill("Delays", "red@B=5");
    await workbench.choose("Analyse");
    await page.locator(".quick-input-widget .monaco-list-row .codicon-error").waitFor();
    await page.locator(".tab").getByText("Report: trains.rail").waitFor();
    await page.keyboard.press("Escape");
  });

  await step("a keyword explains itself", async (page) => {
    await eventually(async () => {
      await workbench.endOf("train red");
      await page.keyboard.press("Home");
      await page.keyboard.press("ArrowRight");
      await workbench.run("Show or Focus Hover");
      await page.locator(".monaco-hover").getByText("A train with its route and settings.").waitFor(BRIEFLY);
    });
    await page.keyboard.press("Escape");
  });

  await step("in a snippet, Tab takes a suggestion, or goes on if the name is whole", async (page) => {
    const { keyboard } = page;
    const suggestion = (text) => page.locator(".suggest-widget.visible .monaco-list-row").filter({ hasText: text });
    await workbench.endOf("constraint");
    await keyboard.press("ArrowDown");
    await workbench.typeLine("trai");
    await eventually(async () => {
      await keyboard.press("Escape");
      await keyboard.press("Control+Space");
      await suggestion("A train with its route and settings").waitFor(BRIEFLY);
    });
    await keyboard.press("ArrowDown");
    await suggestion("with its connection").and(page.locator(".focused")).waitFor();
    await keyboard.press("Enter");
    await workbench.line("train name").waitFor();
    await keyboard.type("blue");
    await keyboard.press("Tab");
    await keyboard.type("A");
    await suggestion("A").first().waitFor();
    await workbench.settle();
    await keyboard.press("Tab");
    await keyboard.type("nor", { delay: 50 });
    await suggestion("north").waitFor();
    await workbench.settle();
    await keyboard.press("Tab");
    await workbench.savesAs("trains.rail", `${TRAINS}train blue {\n\tconnection A -> north\n}`);
    await keyboard.press("Escape");
  });

  await step("a report that is out of date is saved with its mark", async () => {
    const saved = path.join(workbench.folder, "old.html");
    await workbench.report.getByText("Out of date.").waitFor();
    await workbench.run("Railsched: Save Report As…");
    await workbench.fill("Save As", saved);
    await eventually(() => assert.match(fs.readFileSync(saved, "utf8"), /<body>[^]*Out of date\.[^]*<main>/));
  });

  await step("a check whose message is hidden can be stopped", async (page) => {
    const button = page.locator(".statusbar").getByText("Stop Railsched");
    await workbench.open("endless.rail");
    await workbench.run("Railsched: Check Schedule");
    await button.waitFor();
    await workbench.run("Notifications: Toggle Do Not Disturb Mode");
    await workbench.run("Railsched: Stop");
    await button.waitFor({ state: "hidden" });
    await workbench.run("Notifications: Toggle Do Not Disturb Mode");
    await workbench.notification(/partial answer|search unfinished/);
  });
}
