import assert from "node:assert/strict";
import fs from "node:fs";
import { it } from "node:test";
import { describeAnalysis } from "./analysis.js";
import { inBrowsers } from "./browser.js";
import { describeChoices } from "./choices.js";
import { describePatterns } from "./patterns.js";
import { describePictures } from "./pictures.js";
import { describeRunning } from "./running.js";
import { describeSchematic } from "./schematic.js";

inBrowsers("the report", (reader) => {
  const shaded = async (across, up) => (await reader.plotted(across, up)).shaded;

  const samples = ["junction-speeds", "passing-loop", "impossible", "names", "speeds", "partial", "thin"];
  const railways = ["single-track", "double-track", "terminus", "draft", "unknown-speed", "twin-stations"];
  const patterns = ["hub-network", "branch-sets", "portions", "alternate"];
  for (const name of [
    ...samples,
    ...railways,
    ...patterns,
    "twenty-lines",
    "whole",
    "options",
    "cancelled",
    "counted",
    "single-line-working",
    "hill",
    "held",
    "long-line",
  ]) {
    it(`${name}: no label overlaps or is clipped, wide, narrow or on paper`, async () => {
      const page = await reader.open(name);
      assert.equal(await page.locator("#network svg").count(), 1);
      await reader.assertLegible();
      await page.setViewportSize({ width: 520, height: 900 });
      await page.evaluate(() => dispatchEvent(new Event("resize")));
      await reader.assertLegible();
      await page.emulateMedia({ media: "print" });
      await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
      await reader.assertLegible();
    });
  }

  // The page makes timetables for any point of the plot, so it has its own copy of these rules.
  for (const name of [
    "junction-speeds",
    "passing-loop",
    "speeds",
    "options",
    "cancelled",
    ...patterns,
    ...railways.filter((name) => name !== "draft"),
  ]) {
    it(`${name}: the timetable has the cells of the text and CSV, rounded alike`, async () => {
      const page = await reader.open(name);
      const csv = fs.readFileSync(new URL(`../../../target/reports/${name}.csv`, import.meta.url), "utf8");
      const rows = csv.split("\r\n").filter((row) => row && !row.startsWith(",repeats every,"));
      const cells = rows.map((row) => row.split(",").map((cell) => cell.replace(/^"|"$/g, "").replace(/^'/, "")));
      const shown = await page.$$eval("#timetable tr", (rows) =>
        rows.map((row) => [...row.cells].slice(1).map((cell) => cell.textContent)),
      );
      assert.ok(shown.length > 2);
      assert.deepEqual(
        shown,
        cells.map(([, event, ...rest]) => [event === "event" ? "" : event, ...rest]),
      );
    });
  }

  it("shades the paper's region, in the plane that axes and slider choose", async () => {
    await reader.open("junction-speeds");
    await reader.slide("p7", 0);
    assert.deepEqual([await shaded(10, 31), await shaded(10, 29), await shaded(35, 46)], [true, false, true]);
    await reader.slide("p7", 20);
    assert.deepEqual([await shaded(10, 39), await shaded(10, 37)], [true, false]);
    await reader.choose("Across", "p7");
    await reader.slide("p2", 5);
    assert.deepEqual([await shaded(2, 28), await shaded(2, 26), await shaded(20, 34)], [true, false, true]);
  });

  it("shows the schedule of the case that is chosen, in the list or in the plot", async () => {
    const page = await reader.open("passing-loop");
    const shown = () => page.locator("#timetable h2").textContent();
    const drawn = () => page.locator("#diagram .run").first().getAttribute("d");
    const first = [await shown(), await drawn()];
    await page.locator(".cases label", { hasText: "east <= 15" }).click();
    assert.notEqual(await shown(), first[0]);
    assert.notEqual(await drawn(), first[1]);
    assert.equal(await page.locator("#case select").evaluate((select) => select.selectedIndex), 1);
    await page.locator("#region svg").scrollIntoViewIfNeeded();
    const { x, y } = await reader.plotted(16.5, 70);
    await page.mouse.click(x, y);
    assert.match(await page.locator(".cases label:has(:checked)").textContent(), /east <= 19/);
    await page.locator("#case select").selectOption({ index: 0 });
    assert.deepEqual([await shown(), await drawn()], first);
  });

  it("dashes open edges, and only those", async () => {
    const page = await reader.open("thin");
    const dashes = (kind) => page.$$eval(kind, (edges) => edges.map((edge) => getComputedStyle(edge).strokeDasharray));
    assert.deepEqual(await dashes(".edge.open"), ["7px, 5px", "7px, 5px"]);
    assert.deepEqual([...new Set(await dashes(".edge.closed"))], ["none"]);
    assert.deepEqual([await page.locator(".end.open").count(), await page.locator(".end.closed").count()], [1, 2]);
    await reader.open("names");
    assert.deepEqual(await dashes(".edge"), ["7px, 5px"]);
  });

  it("plots speeds in their unit, and distance to scale", async () => {
    const page = await reader.open("speeds");
    assert.ok((await reader.labels("region")).includes("v (km/h) →"));
    // With the freight train at 60km/h, the local one arrives at 08:09:37.5 at best.
    const eight = 8 * 60;
    assert.deepEqual([await shaded(60, eight + 9.8), await shaded(60, eight + 9.45)], [true, false]);
    assert.equal(await shaded(43, eight + 20), false);
    const heights = await page.$$eval("#diagram .rule", (rules) => rules.map((rule) => rule.getBBox().y));
    const gaps = heights.slice(1).map((y, i) => (10.3 * (y - heights[i])) / (heights[3] - heights[0]));
    assert.deepEqual(gaps.map((km) => km.toFixed(1)).sort(), ["0.9", "3.0", "6.4"]);
  });

  it("draws the corridor, the stretch and the route that the reader chooses", async () => {
    const page = await reader.open("junction-speeds");
    await page.locator('select[aria-label="Corridor"]').selectOption({ label: "A – B (route of blue)" });
    assert.ok((await reader.labels("diagram")).includes("north"));
    await reader.choose("To", "west");
    assert.ok(!(await reader.labels("diagram")).includes("north"));
    await reader.choose("Route of", "blue");
    assert.deepEqual(await reader.tips("#network .route"), ["segment 1", "segment 3", "segment 5"]);
    await reader.choose("Highlight", "red");
    assert.equal(await page.locator('select[aria-label="Route of"]').inputValue(), "red");
    assert.equal(await page.locator("#occupation .dimmed").count(), 2);
  });

  it("keeps names as text, also in the pictures that it saves", async () => {
    const page = await reader.open("names");
    await page.emulateMedia({ colorScheme: "dark" });
    assert.equal(await page.locator("a, max").count(), 0);
    assert.deepEqual(await page.locator("#occupation .bar").allTextContents(), [
      "<b>IC</b> 1 holds Gleis 1 <a> from 0 to 4",
      "<b>IC</b> 1 holds =2+2 from 3 to 9",
      "<b>IC</b> 1 holds </script><!-- from 8 to 10",
    ]);
    const expected = {
      region: "Fahrzeit <max> →",
      diagram: "Zürich HB",
      occupation: "Gleis 1 <a>",
      network: "A & B, east",
    };
    for (const [figure, text] of Object.entries(expected)) {
      const [download] = await Promise.all([page.waitForEvent("download"), page.click(`#${figure} .save`)]);
      assert.equal(download.suggestedFilename(), `names-${figure}.svg`);
      const saved = await page.evaluate(
        (svg) =>
          [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map((label) => [
            label.textContent,
            label.getAttribute("fill"),
          ]),
        fs.readFileSync(await download.path(), "utf8"),
      );
      assert.match(Object.fromEntries(saved)[text], /^rgb\(\d\d, /, `${figure} has its label, in dark ink`);
    }
  });

  it("follows the system's or the editor's theme, and prints light", async () => {
    const page = await reader.open("impossible");
    const isDark = () =>
      page.$eval("#answer", (answer) => getComputedStyle(answer).backgroundColor !== "rgb(255, 255, 255)");
    assert.equal(await isDark(), false);
    await page.emulateMedia({ colorScheme: "dark" });
    assert.equal(await isDark(), true);
    await page.$eval("body", (body) => (body.className = "vscode-light"));
    assert.equal(await isDark(), false);
    await page.emulateMedia({ colorScheme: "light" });
    await page.$eval("body", (body) => (body.className = "vscode-dark"));
    assert.equal(await isDark(), true);
    await page.emulateMedia({ media: "print", colorScheme: "dark" });
    assert.equal(await isDark(), false);
  });

  it("filters the constraints", async () => {
    const page = await reader.open("impossible");
    await page.getByLabel("Only those marked").check();
    assert.deepEqual(await page.locator("#constraints b:visible").allTextContents(), ["early:", "alsoEarly:"]);
  });

  it("stays legible with a hundred trains, and zooms in on them", async () => {
    const page = await reader.open("crowded");
    await reader.assertLegible();
    await reader.choose("Zoom", "1×");
    await reader.assertLegible();
    assert.equal(await page.locator("#diagram .run").count(), 100);
    await reader.choose("Zoom", "16×");
    await reader.slide("Time", 1);
    assert.ok((await reader.labels("diagram")).includes("Regional99"));
    await page.locator('select[aria-label="Segments"]').selectOption({ index: 1 });
    assert.ok((await reader.labels("occupation")).includes("59"));
    await reader.assertLegible();
  });

  describeSchematic(reader);
  describePictures(reader);
  describePatterns(reader);
  describeChoices(reader);
  describeRunning(reader);
  describeAnalysis(reader);

  it("hands a picture to the editor in whose panel it is shown", async () => {
    await reader.page.addInitScript(() => {
      window.acquireVsCodeApi = () => ({ postMessage: (message) => (window.sent = message) });
    });
    const page = await reader.open("impossible");
    await page.click("#network .save");
    const { type, name, svg } = await page.evaluate(() => window.sent);
    assert.deepEqual([type, name, svg.includes("<svg")], ["saveSvg", "impossible-network.svg", true]);
  });
});
