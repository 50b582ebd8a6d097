// The report of an analysis. AnalysisReportTest leaves each page with what the engine makes of some delays.
import assert from "node:assert/strict";
import fs from "node:fs";
import { it } from "node:test";
import { delayFollower } from "../../main/resources/org/railsched/report/html/knock-on.js";
import { copyName } from "../../main/resources/org/railsched/report/html/late-lines.js";

const FOLDER = new URL("../../../target/reports/analyses/", import.meta.url);
const SAMPLES = [
  "delay",
  "stopping-and-starting",
  "single-track",
  "portions",
  "alternate",
  "hub-network",
  "saturated",
  "cancelled",
  "names",
];

const read = (name) => fs.readFileSync(new URL(name, FOLDER), "utf8");
const near = (one, other, what) =>
  assert.ok(Math.abs(one - other) < 1e-5, `${what}: ${one}, but the engine has ${other}`);

/** Holds the page's sums against the engine's, and gives the words of the causes that came up. */
function compare(name) {
  const report = JSON.parse(read(`${name}.html`).match(/id="data">(.*?)<\/script>/s)[1]);
  const { graph } = report.analysis;
  const follow = delayFollower(graph);
  return JSON.parse(read(`${name}.json`)).flatMap((trial) => {
    const what = `${name}, ${trial.run}@${trial.place}=${trial.time}`;
    const run = graph.runs.findIndex((_, run) => copyName(report, { run, period: 0 }) === trial.run);
    const { calls } = graph.plans[graph.runs[run].plan];
    const { event } = calls.find(({ point }) => !trial.place || report.points[point].name === trial.place);
    const knockOn = follow([{ run, period: 0, event, time: trial.time }]);
    const found = new Map(knockOn.runs.map((late) => [copyName(report, late), late]));
    // The two give up on a lasting delay at different times.
    if (trial.diesOut) {
      assert.ok(knockOn.diesOut, what);
      assert.deepEqual([...found.keys()].sort(), trial.runs.map((late) => late.run).sort(), what);
      near(knockOn.until, trial.until, what);
      const overruns = knockOn.overruns.map(({ by }) => by).sort((one, other) => one - other);
      assert.equal(overruns.length, trial.overruns.length, what);
      overruns.forEach((by, i) => near(by, trial.overruns[i], what));
    } else {
      assert.ok(!knockOn.diesOut || knockOn.until > trial.until, what);
    }
    return trial.runs.slice(0, trial.diesOut ? undefined : 40).map((expected) => {
      const { late, worst, cause } = found.get(expected.run) ?? {};
      near(late, expected.late, `${what}, ${expected.run}`);
      near(worst, expected.worst, `${what}, ${expected.run} at most`);
      assert.equal(cause ? `${copyName(report, cause)}, ${graph.links[cause.link].text}` : "", expected.cause, what);
      return expected.cause;
    });
  });
}

export function describeAnalysis(reader) {
  const open = (name) => reader.open(`analyses/${name}`);
  const outcome = () => reader.page.getByRole("status").textContent();
  const cells = (section) =>
    reader.page.$$eval(`#${section} tbody tr`, (rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent.trim())),
    );

  /** When a shape in the diagram begins and ends, in seconds, going by the numbers on its axis. */
  const timesOf = (selector) =>
    reader.page.$eval(`#diagram ${selector}`, (path) => {
      const marks = [...path.ownerSVGElement.querySelectorAll('text.faint[text-anchor=middle][font-size="11"]')].map(
        (text) => {
          const [hours, minutes, seconds = 0] = text.textContent.split(":").map(Number);
          return [3600 * hours + 60 * minutes + seconds, Number(text.getAttribute("x"))];
        },
      );
      const [[t1, x1], [t2, x2]] = [marks[0], marks.at(-1)];
      const { x, width } = path.getBBox();
      return [x, x + width].map((at) => Math.round(t1 + ((t2 - t1) * (at - x1)) / (x2 - x1)));
    });

  it("the page's delays are the engine's, with changes, workings, starts from rest and endless trains", () => {
    const names = fs.readdirSync(FOLDER).flatMap((file) => file.match(/(.*)\.html/)?.[1] ?? []);
    const causes = names.flatMap(compare).join();
    ["on ", "by the change", "by the turn-round"].forEach((bond) => assert.ok(causes.includes(bond), bond));
  });

  for (const name of SAMPLES) {
    it(`analysis of ${name}: the controls give the engine's table, and no label overlaps`, async () => {
      const page = await open(name);
      await reader.assertLegible();
      const [trial] = JSON.parse(read(`${name}.json`)).toSorted((one, other) => other.runs.length - one.runs.length);
      await reader.choose("Late train", trial.run);
      if (trial.place) {
        await reader.choose("Leaving", trial.place);
      }
      await reader.type("Late by", trial.time / (name === "names" ? 1 : 60));
      assert.deepEqual(
        (await cells("late-runs"))
          .slice(0, 20)
          .map((row) => [row[0], row[4]])
          .sort(),
        trial.runs
          .slice(0, 20)
          .map(({ run, cause }) => [run, cause])
          .sort(),
      );
      assert.equal(/has not died out/.test(await outcome()), !trial.diesOut);
      assert.ok((await page.locator("#diagram .late").count()) > 0);
      await reader.assertLegible();
      await page.setViewportSize({ width: 520, height: 900 });
      await page.evaluate(() => dispatchEvent(new Event("resize")));
      await reader.assertLegible();
    });
  }

  it("draws the delay that was asked for, and the buffer, at their times", async () => {
    await open("delay");
    const six = 6 * 3600;
    // down is due out of Birch at 06:08 and at Ash at 06:14; up frees the line at 06:05:48 + 10s.
    assert.equal((await timesOf(".orange .late"))[1], six + 14 * 60 + 208);
    assert.deepEqual(await timesOf(".buffer >> nth=1"), [six + 358, six + 358 + 92]);
    const labels = await reader.labels("diagram");
    ["+5min", "+3min 28s", "↔ 1min 32s"].forEach((label) => assert.ok(labels.includes(label), label));
  });

  it("a delay can be tried with the keys alone, and a bad one is refused", async () => {
    const page = await open("delay");
    await page.getByLabel("Late train").focus();
    for (const key of ["ArrowDown", "Tab", "Tab", "1", ".", "5"]) {
      await page.keyboard.press(key);
    }
    assert.match(await outcome(), /^No other run is held up/);
    await page.keyboard.press("ArrowUp");
    // Chromium steps from 1.5 to 2.5, and Firefox to 2.
    const late = { 2: "28s", 2.5: "58s" }[await page.locator("#delay input").inputValue()];
    assert.deepEqual((await cells("late-runs"))[1], ["down", "06:02", late, late, "up, on Ash - Birch"]);
    assert.equal(await page.locator("#asked").isVisible(), false);

    await reader.type("Late by", -1);
    assert.match(await outcome(), /^Give a delay from 0/);
    assert.equal(await page.locator("#diagram .late").count(), 0);
    await reader.choose("Late train", "as asked");
    assert.equal(await page.locator("#asked").isVisible(), true);
    assert.equal(await page.locator("#diagram .late").count(), 2);
  });

  it("a delay in a later period is in sight, and each buffer can be brought into sight", async () => {
    const page = await open("hub-network");
    assert.match((await reader.tips("#diagram .train:has(.late)"))[0], /^east\[9], late: by up to 10min/);
    assert.ok((await reader.tips("#diagram .train:has(.run)")).some((tip) => tip.startsWith("east[9]: leaves")));
    for (const button of await page.locator("#buffers button").all()) {
      await button.press("Enter");
      const [tip] = await reader.tips("#diagram .buffer.chosen");
      assert.equal(`Show: ${tip}`, await button.getAttribute("aria-label"));
    }
  });

  it("marks an occupancy above the limit in words, and draws the circle of the table", async () => {
    await open("saturated");
    const labels = await reader.labels("capacity");
    assert.ok(
      labels.includes("▲ 100.0% (10min)") && labels.includes("mixed traffic or high speed: 75%"),
      labels.join(),
    );
    assert.deepEqual(
      await reader.labels("circle"),
      (await cells("circle")).flatMap(([run, , how]) => [run, how]),
    );
  });

  it("gives the punctuality of each train at its places, as the table does", async () => {
    await open("delay");
    await reader.choose("Highlight", "down");
    const rows = (await cells("punctuality")).filter(([train]) => train === "down");
    assert.deepEqual(
      await reader.tips("#punctuality g"),
      [2, 3].flatMap((column) => rows.map((row) => `${row[1]}: ${row[column]}`)),
    );
    assert.ok((await reader.page.locator("#punctuality .whisker").count()) >= rows.length);
  });
}
