// A newcomer types docs/tutorial.md beside the schematic, and starts models in the other ways.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { BRIEFLY, eventually, examples } from "./workbench.mjs";

const ROOT = path.resolve(import.meta.dirname, "..", "..");
const TUTORIAL = fs.readFileSync(path.join(ROOT, "docs", "tutorial.md"), "utf8");

const find = (pattern) => new RegExp(pattern, "s").exec(TUTORIAL)[1];

/** What the tutorial prints for a command, up to the end of its sentence or the first thing that it leaves out. */
const answer = (args) => find(`\\$ railsched solve ${args}\n(.*?)(\\.\\.\\.|\n\n)`).trim().replace(/\s+/g, " ");

export const TUTORIAL_FILES = { "valley.rail": "", "freight.rail": "", ...examples("millbrook.railml") };

export async function followTutorial(workbench, step) {
  const part = (id, kind = "") => workbench.schematic.locator(`${kind}[data-part="${id}"]`);

  await step("the tutorial, typed key by key, gives its text and its answers", async (page) => {
    await workbench.run("File: Save All Files");
    await eventually(async () => assert.equal(await page.locator(".tab.dirty").count(), 0));
    await workbench.run("View: Close All Editors");
    for (const name of ["valley.rail", "freight.rail"]) {
      const text = find(`\`\`\`rail ${name}\n(.*?)\`\`\``);
      await workbench.open(name, { lenses: false });
      await workbench.run("Railsched: Show Schematic");
      await page.locator(".tab").getByText(`Schematic: ${name}`).waitFor();
      await workbench.editor.click();
      await workbench.typeModel(text);
      await workbench.savesAs(name, text);
      await part("place:Lake").waitFor();
      await page.keyboard.press("F5");
      // A message only counts the cases of a long formula, so the rest is looked for in the report.
      const printed = answer(name);
      await workbench.notification(printed.replace(/(?<= when) .*/, ""));
      for (const [time] of printed.matchAll(/\d\d:\d\d:\d\d/g)) {
        await workbench.reportBesideSchematic.locator("#answer").getByText(time).first().waitFor();
      }
    }
  });

  await step("What If gives the tutorial's best deadline, and names the back end", async () => {
    await workbench.endOf("speed v");
    await workbench.run("Railsched: What If…");
    await workbench.choose("Fix v");
    await workbench.fill("Fix v", "60km/h");
    await workbench.choose("Goal");
    await workbench.choose("Minimise");
    await workbench.fill("Minimise", "deadline");
    await workbench.choose("Check");
    await workbench.notification(
      `${answer("freight.rail --set v=60km/h --minimize deadline")} Answered by the built-in engine.`,
    );
  });

  await step("the schematic shows the train's routes, and a click goes to the declaration", async (page) => {
    await page.keyboard.press("Escape");
    await workbench.run("Railsched: Show Schematic");
    await workbench.endOf("speed v");
    await part("segment:Town+-+Mill", ".route").waitFor({ state: "attached" });
    await eventually(async () => {
      await part("place:Mill").locator("text").click(BRIEFLY);
      await workbench.editor.and(page.locator('[data-uri$="/valley.rail"]')).waitFor(BRIEFLY);
    });
    await page
      .locator(".statusbar")
      .getByText(/Ln 3, .*\(4 selected\)/)
      .waitFor();
    await part("place:Mill", ".focus").waitFor();
  });

  const refuses = async (title, answer, cause) => {
    const box = workbench.page.locator(".quick-input-widget");
    await box.locator(".quick-input-title").getByText(title).waitFor();
    await box.locator("input[type=text]").fill(answer);
    await workbench.page.keyboard.press("Enter");
    await box.getByText(cause).waitFor();
  };

  const holds = (name) => eventually(() => fs.readFileSync(path.join(workbench.folder, name), "utf8"));

  await step("a new model starts from an example", async () => {
    await workbench.run("Railsched: New Model from an Example…");
    await workbench.choose("A single-track branch with an hourly train each way");
    await workbench.fill("New Railsched Model", path.join(workbench.folder, "mine.rail"));
    await part("place:Birch").waitFor();
    assert.equal(await holds("mine.rail"), examples("hourly-branch.rail")["hourly-branch.rail"]);
  });

  await step("a station is imported", async () => {
    await workbench.run("Railsched: Import railML, OpenStreetMap, GTFS, Netzgrafik or Rolling Stock…");
    await workbench.fill("Import railML", path.join(workbench.folder, "millbrook.railml"));
    await workbench.fill("Save the Imported Model", path.join(workbench.folder, "station.rail"));
    await workbench.schematic.locator(".boundary").first().waitFor();
    await workbench.notification(/Wrote .*station.rail: \d+ segments/);
    assert.match(await holds("station.rail"), /^network /m);
  });

  await step("a map is imported along the corridor that is asked for", async () => {
    await workbench.run("Railsched: Import railML, OpenStreetMap, GTFS, Netzgrafik or Rolling Stock…");
    await workbench.fill("Import railML", path.join(ROOT, "examples", "birch.osm"));
    await workbench.fill("Save the Imported Model", path.join(workbench.folder, "map.rail"));
    await refuses("The Corridor to Import", "Ash -> Elm", /^No station is called "Elm".*"Cedar"\.$/);
    await workbench.fill("The Corridor to Import", "Ash -> Birch");
    const text = await holds("map.rail");
    assert.match(text, /place Birch/);
    assert.doesNotMatch(text, /place Cedar/);
  });

  await step("a feed is imported for the day that is asked for", async () => {
    await workbench.run("Railsched: Import railML, OpenStreetMap, GTFS, Netzgrafik or Rolling Stock…");
    await workbench.fill("Import railML", path.join(ROOT, "examples", "coast-feed", "stops.txt"));
    await workbench.fill("Save the Imported Model", path.join(workbench.folder, "feed.rail"));
    await refuses("The Day to Import", "2031-01-01", /^No rail trip runs on 2031-01-01.*2026-12-31\.$/);
    await workbench.fill("The Day to Import", "2026-03-04");
    assert.match(await holds("feed.rail"), /2026-03-04[^]*^train /m);
  });
}
