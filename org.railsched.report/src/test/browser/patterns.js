// The pictures of endless trains, workings and whole parameters.

import assert from "node:assert/strict";
import { it } from "node:test";

export function describePatterns(reader) {
  it("netgraph: each leg has the timetable's minutes at both ends, and halts can be left out", async () => {
    const page = await reader.open("branch-sets");
    const figures = await page.$$eval("#netgraph .minute", (texts) =>
      texts.map((text) => ({ text: text.textContent, x: text.getBBox().x, y: text.getBBox().y })),
    );
    const rows = [...new Set(figures.map(({ y }) => y))].sort((one, other) => one - other);
    assert.deepEqual(
      rows.map((row) =>
        figures
          .filter(({ y }) => y === row)
          .sort((one, other) => one.x - other.x)
          .map(({ text }) => text),
      ),
      [
        ["05", "11", "12", "16"],
        ["31", "25", "24", "20"],
      ],
    );
    await page.getByLabel("Every station").press("Space");
    assert.deepEqual(await reader.tips("#netgraph .station"), ["Ash", "Cedar"]);
  });

  it("netgraph: a hundred stations scroll, also by keyboard, and no two boxes meet", async () => {
    const page = await reader.open("twenty-lines");
    await page.getByLabel("Every station").check();
    const boxes = await page.$$eval("#netgraph .station", (all) =>
      all.map((box) => box.getBoundingClientRect().toJSON()),
    );
    assert.equal(boxes.length, 100);
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    assert.ok(boxes.every((box, i) => !boxes.slice(0, i).some((other) => meet(box, other))));
    await reader.assertLegible();
    await page.locator("#netgraph .picture").press("ArrowRight");
    await page.waitForFunction(() => document.querySelector("#netgraph .picture").scrollLeft > 0);
  });

  it("hub clock: each run has its calls, and each change its arc", async () => {
    const page = await reader.open("hub-network");
    const calls = await reader.tips("#hubs .call");
    assert.equal(calls.length, 12);
    assert.equal(calls.filter((call) => call.endsWith("east from City")).length, 2);
    const changes = await reader.tips("#hubs .train");
    assert.deepEqual(changes.map((tip) => tip.replace(/ ~?:[\d:]+\d/g, "")).sort(), [
      "back to west: 3min",
      "descend to west: 3min",
      "east to climb: 3min",
      "east to out: 3min",
    ]);
    await reader.choose("Highlight", "out");
    assert.equal(await page.locator("#hubs .train:not(.dimmed) .change").count(), 1);
  });

  it("rounds: a row for each set, and portions part and join", async () => {
    const page = await reader.open("branch-sets");
    const rows = () => page.$$eval("#rounds .bar", (bars) => new Set(bars.map((bar) => bar.getBBox().y)).size);
    assert.deepEqual(await reader.tips("#rounds .bar"), ["up: Ash :05 to Cedar :16", "down: Cedar :20 to Ash :31"]);
    await page.locator("#case select").selectOption({ index: 1 });
    assert.equal(await rows(), 2);
    await reader.open("portions");
    assert.ok((await rows()) > 1 && (await reader.labels("rounds")).includes("Bay <b>"));
  });

  it("the charts wrap round the period, and have single trains and closures among the runs", async () => {
    await reader.open("alternate");
    const axis = await reader.labels("diagram");
    assert.ok(axis.includes("00:00") && axis.includes("01:00"));
    // The run of :50 is still there when the hour begins, and is drawn at both edges.
    const runs = await reader.tips("#diagram .train");
    assert.equal(runs.filter((tip) => tip.includes("leaves City at :50")).length, 2);
    await reader.open("portions");
    const trains = (await reader.tips("#diagram .train")).map((tip) => tip.split(":")[0]);
    assert.equal(trains.filter((train) => train === "goods").length, 1);
    assert.ok(trains.filter((train) => train === "down").length >= 2);
    assert.equal((await reader.tips("#diagram rect.closure")).length, 1);
  });

  it("whole values are lines and dots with nothing between, and pointing snaps to them", async () => {
    const page = await reader.open("branch-sets");
    await page.locator("#region svg").scrollIntoViewIfNeeded();
    const between = await reader.plotted(60, 2.3);
    assert.equal(between.shaded, false);
    await page.mouse.move(between.x, between.y);
    assert.equal(await page.locator("#timetable h2").textContent(), "Timetable for v = 60km/h, n = 2");
    assert.equal(await page.locator("#netgraph svg").isVisible(), false, "its minutes belong to the case's values");
    const hour = (text) =>
      text
        .split(":")
        .slice(1)
        .reduce((sum, part, i) => sum + part * (i ? 1 : 60), 0);
    const holds = (await reader.tips("#occupation .bar"))
      .map((tip) => tip.match(/^(\w+) holds Ash - Birch from (\S+) to ([:\d]+)/))
      .filter(Boolean)
      .map(([, train, from, until]) => ({ train, from: hour(from), length: (hour(until) - hour(from) + 3600) % 3600 }));
    const [up, down] = ["up", "down"].map((name) => holds.filter(({ train }) => train === name));
    assert.ok(up.length > 1 && down.length > 1 && holds.every(({ length }) => length > 500));
    const clear = (one, other) => (other.from - one.from + 3600) % 3600 >= one.length;
    assert.ok(up.every((one) => down.every((other) => clear(one, other) && clear(other, one))));
    const few = await reader.plotted(60, 1.3);
    await page.mouse.move(few.x, few.y);
    assert.match(await page.locator(".card").textContent(), /n = 1No schedule exists/);
    await reader.open("whole");
    assert.deepEqual(await reader.tips("#region .end"), ["n = 0", "n = 1", "n = 5", "n = 6"]);
    assert.equal(await page.locator("#region .area").count(), 0);
  });

  it("a point's timetable has the runs on each route", async () => {
    const page = await reader.open("alternate");
    await page.locator("#region svg").scrollIntoViewIfNeeded();
    const tick = await page.locator("#region text.faint", { hasText: /^20$/ }).boundingBox();
    await page.mouse.move(tick.x + tick.width / 2, tick.y - 30);
    assert.equal(await page.locator("#timetable h2").textContent(), "Timetable for layover = 20min");
    const rows = await reader.timetable();
    assert.ok(rows.includes("City dep :05 :50") && rows.includes("dep :14 :29"), rows.join("\n"));
    assert.match(
      rows.find((row) => row.startsWith("track")),
      /^track (1 2|2 1)$/,
    );
  });
}
