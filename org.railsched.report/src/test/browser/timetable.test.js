// The timetable and the charts as a planner works with them, on the screen and on paper.
import assert from "node:assert/strict";
import fs from "node:fs";
import { it } from "node:test";
import { inBrowsers, withoutPdfText } from "./browser.js";

const seconds = (clock) => clock.split(":").reduce((sum, part, i) => sum + part * 60 ** (2 - i), 0);

/** The tables of the sample's `--format timetable`, each as its runs with their times from the top. */
function plannedRuns(name) {
  const csv = fs.readFileSync(new URL(`../../../target/reports/${name}.csv`, import.meta.url), "utf8");
  return csv.split("\r\n\r\n").flatMap((table) => {
    const [head, ...rows] = table.split("\r\n").map((row) => row.replace(/"[^"]*"/g, "place").split(","));
    return head.slice(2).map((run, i) => ({
      run,
      times: rows.flatMap((row) => row[i + 2]?.match(/\d*:\d\d(:\d\d)?/)?.[0] ?? []),
    }));
  });
}

const count = (words) => words.reduce((all, word) => all.set(word, (all.get(word) ?? 0) + 1), new Map());

inBrowsers("the timetable", (reader) => {
  const shownTime = (figure = "diagram") =>
    reader.page.$eval(`#${figure} .plot`, ({ dataset }) => [Number(dataset.from), Number(dataset.until)]);
  const isInSight = (selector) =>
    reader.page.$eval(selector, (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    });

  for (const [name, font, format] of [
    ["hub-network", "", "A4"],
    ["valley-line", "DejaVu Sans", "A4"],
    ["terminus-day", "DejaVu Sans", "A4"],
    ["late-day", "DejaVu Sans", "Letter"],
    ["long-names", "DejaVu Sans", "A4"],
  ]) {
    it(
      `${name}: every run is on ${format} paper, in ${font || "the usual font"}`,
      { skip: withoutPdfText },
      async () => {
        const page = await reader.open(name);
        // The other parts have the same names and times, and would hide a loss.
        await page.evaluate((font) => {
          document.body.style.fontFamily = font;
          document.querySelectorAll("header, section:not(#timetable)").forEach((part) => (part.style.display = "none"));
        }, font);
        const pages = await reader.printedPages({ format });
        const text = pages.join("\n");
        const runs = plannedRuns(name);
        const times = count(text.match(/\d*:\d\d(:\d\d)?/g));
        assert.deepEqual(times, count(runs.flatMap(({ times }) => times)));
        const ends = runs.map(({ run }) => run.slice(-6));
        assert.deepEqual(
          ends.filter((end) => !text.includes(end)),
          [],
        );
        for (const [above] of pages.map((sheet) => sheet.split(/\d:\d\d/)).filter((parts) => parts.length > 1)) {
          assert.ok(
            ends.some((end) => above.includes(end)),
            "each page names its trains",
          );
        }
      },
    );
  }

  it("prints all hours of a long day, and then is as it was", { skip: withoutPdfText }, async () => {
    const page = await reader.open("late-day");
    const before = await shownTime();
    await page.evaluate(() =>
      document.querySelectorAll("section:not(#diagram)").forEach((part) => (part.style.display = "none")),
    );
    const text = (await reader.printedPages()).join("\n");
    const hours = Array.from({ length: 17 }, (_, i) => `${String(5 + i).padStart(2, "0")}:30`);
    assert.deepEqual(
      hours.filter((hour) => !text.includes(hour)),
      [],
    );
    assert.doesNotMatch(text, /drag/);
    assert.deepEqual(await shownTime(), before);
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    for (const figure of ["diagram", "platforms", "occupation"]) {
      const ends = await page.$$eval(`#${figure} .plot`, (plots) =>
        [plots[0].dataset.from, plots.at(-1).dataset.until].map(Number),
      );
      assert.ok(ends[0] <= seconds("05:00") && ends[1] >= seconds("22:07"), figure);
    }
  });

  it("has a late train of a hundred two clicks away", async () => {
    const page = await reader.open("late-day");
    assert.ok((await shownTime())[1] < seconds("12:00"));
    await page.click("#answer a");
    assert.deepEqual(await page.locator("#late tbody th").allTextContents(), ["T173", "T120"]);
    await page.click("#late button");
    const [from, until] = await shownTime();
    assert.ok(from < seconds("17:10") && until > seconds("17:47") && until - from < 4 * 3600);
    assert.ok(await isInSight("#diagram .train:not(.dimmed) .missed-call"));
    assert.ok((await reader.labels("diagram")).includes("T173 +4min"));
    const marked = await page.$$eval("#timetable .chosen:is([data-missed], .missed)", (cells) =>
      cells.map((cell) => cell.dataset.missed ?? cell.textContent),
    );
    assert.deepEqual(marked, ["+4min", "17:47"]);
    await page.$eval("#timetable th.chosen", (cell) => scrollBy(0, cell.getBoundingClientRect().top - 200));
    assert.ok(await isInSight("#timetable th.chosen"), "the timetable has scrolled to its column");
  });

  it("goes to the train that is highlighted, and keeps the middle in a zoom", async () => {
    const page = await reader.open("late-day");
    const middle = async () => (await shownTime()).reduce((from, until) => Math.round((from + until) / 2));
    await reader.choose("Highlight", "T150");
    const halfway = seconds("13:38:30");
    for (const zoom of ["64×", "2×", "256×"]) {
      assert.equal(await middle(), halfway);
      await reader.choose("Zoom", zoom);
    }
    assert.equal(await middle(), halfway);
    await page.locator("#timetable button", { hasText: "T104" }).click();
    assert.equal(await page.locator('select[aria-label="Highlight"]').inputValue(), "T104");
    assert.equal(await middle(), seconds("05:58:30"));
    await reader.choose("Zoom", "1×");
    await reader.choose("Zoom", "16×");
    assert.equal(await middle(), seconds("05:58:30"));
  });

  it("keeps its headings in sight, whether it scrolls or the page does", async () => {
    const page = await reader.open("late-day");
    await page.setViewportSize({ width: 1000, height: 500 });
    await page.$eval(".direction", async (box) => {
      box.scrollTo(box.scrollWidth, 150);
      scrollBy(0, box.getBoundingClientRect().top + 100);
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    });
    assert.ok(await isInSight(".direction thead th:last-child"));
    assert.ok(await isInSight(".direction tbody tr:nth-child(18) th"));
    assert.ok(await isInSight(".direction tbody tr:nth-child(18) td"));
  });

  it("gives the minutes at which a train passes, and the time under the pointer", async () => {
    const page = await reader.open("valley-line");
    await reader.choose("Highlight", "freight");
    const passes = (await reader.timetable()).flatMap((row) => row.match(/(?<=\(\d\d:)\d\d/) ?? []);
    assert.ok(passes.length > 4);
    assert.deepEqual(
      await page.locator("#diagram .passing").allTextContents(),
      passes.map((minute) => `(${minute})`),
    );
    await page.locator("#diagram .plot").scrollIntoViewIfNeeded();
    const { x, y, width } = await page.$eval("#diagram .plot", (plot) => plot.getBoundingClientRect().toJSON());
    const [from, until] = await shownTime();
    await page.mouse.move(Math.round(x + width / 4), Math.round(y + 100));
    const shown = seconds(await page.locator("#diagram .time-pointer:visible").textContent());
    assert.ok(Math.abs(shown - (from + (until - from) / 4)) < (3 * (until - from)) / width);
  });

  it("marks the trains that the nearest timetable moves, and none in the draft", async () => {
    const page = await reader.open("moved");
    assert.equal(await page.locator("[data-missed], .missed-run, #late section:visible").count(), 0);
    await page.locator("#case select").selectOption({ index: 1 });
    const listed = await page.locator("#late section:visible button").allTextContents();
    assert.ok(listed.length > 0);
    assert.deepEqual((await page.locator("[data-missed]").allTextContents()).sort(), listed.sort());
    assert.equal(await page.locator("#diagram .missed-call").count(), listed.length);
  });

  it("names trains unlike tracks where a chart is narrow", async () => {
    await reader.open("long-names");
    const labels = await reader.page.locator("#platforms .train text.mark").allTextContents();
    assert.deepEqual([...new Set(labels)], ["C"]);
  });

  it("saves a diagram with its title and key", async () => {
    await reader.page.addInitScript(() => {
      window.acquireVsCodeApi = () => ({ postMessage: (message) => (window.sent = message) });
    });
    const page = await reader.open("valley-line");
    await page.click("#diagram .save");
    const texts = await page.evaluate(() =>
      [
        ...new DOMParser()
          .parseFromString(window.sent.svg, "image/svg+xml")
          .querySelectorAll(":root > text, :root > g > text"),
      ].map((text) => text.textContent),
    );
    assert.equal(texts[0], "Time–distance diagram: valley-line.rail");
    assert.match(texts[1], /for v = 40km\/h · From: Ash · To: Kirk/);
    assert.deepEqual(texts.slice(2, 4), ["up", "down"]);
    assert.match(texts.join(" "), /A line is the front of a train/);
    assert.doesNotMatch(texts.join(" "), /drag/);
  });
});
