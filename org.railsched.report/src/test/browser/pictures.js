// The pictures of a schedule, on the kinds of railway that planners know.
import assert from "node:assert/strict";
import { it } from "node:test";

export function describePictures(reader) {
  const places = () => reader.tips("#diagram .rule");

  it("single track: places on the axis, stops only where trains stand, and a closure", async () => {
    const page = await reader.open("single-track");
    assert.deepEqual(await places(), ["Ashby", "Linden", "Birch", "Moorcross", "Exley"]);
    const [up, down] = [await reader.course("up[2]"), await reader.course("down[3]")];
    assert.deepEqual(
      [up.ends, up.stops],
      [
        ["Ashby", "Exley"],
        ["Linden", "Birch", "Moorcross"],
      ],
    );
    assert.deepEqual(
      [down.ends, down.stops],
      [
        ["Exley", "Ashby"],
        ["Moorcross", "Birch", "Linden"],
      ],
    );
    assert.ok(up.corners > 40, "it is drawn as it accelerates and brakes");
    assert.ok(!(await reader.course("freight")).stops.includes("Birch"));
    const minutes = await page.locator("#diagram .minute").allTextContents();
    assert.equal(minutes.filter((minute) => minute === "52").length, 1);
    const closure = ["closure inspection, from 07:40 to 07:55"];
    assert.deepEqual(
      [await reader.tips("#diagram rect.closure"), await reader.tips("#occupation rect.closure")],
      [closure, closure],
    );
    assert.equal(await page.locator("#diagram .stair").count(), 0);
    await page.getByLabel("Blocking times").check();
    await page.getByLabel("Closures").uncheck();
    assert.deepEqual(
      [await page.locator("#diagram .stair").count(), await reader.tips("#diagram rect.closure")],
      [7, []],
    );
    await reader.assertLegible();
  });

  it("single track: the speed of the chosen train stays under its limits, and is zero at its stops", async () => {
    const page = await reader.open("single-track");
    const drawn = () =>
      page.$eval("#speeds svg", (svg) => {
        const [run, limit, frame] = [".run", ".limit", "rect.frame"].map((kind) => svg.querySelector(kind));
        const floor = frame.getBBox().y + frame.getBBox().height;
        const rests = run
          .getAttribute("d")
          .slice(1)
          .split("L")
          .filter((point) => point.endsWith(` ${floor}`));
        return { rests: new Set(rests).size, spare: run.getBBox().y - limit.getBBox().y };
      });
    const up = await drawn();
    assert.ok(up.rests === 3 && up.spare > 0, JSON.stringify(up));
    await reader.choose("Speed of", "freight");
    assert.equal((await drawn()).spare, 0);
  });

  it("double track: a day of 300 trains opens legibly, both ways, and follows drag and wheel", async () => {
    const page = await reader.open("double-track");
    assert.deepEqual((await reader.course("S1[1]")).stops, ["Linden", "Birch", "Moorcross"]);
    const { ends, stops, dashed } = await reader.course("RE2[1]");
    assert.deepEqual([ends, stops, dashed], [["Exley", "Ashby"], ["Birch"], false]);
    const labels = await reader.labels("diagram");
    assert.ok(["S1[2]", "S2[2]", "RE1[2]", "RE2[2]"].every((name) => labels.includes(name)));
    assert.ok((await page.locator("#diagram .run").count()) < 50);
    assert.equal((await reader.timetable())[0].split(" ").length, 150);

    await page.locator("#diagram svg").scrollIntoViewIfNeeded();
    const { x, y, width } = await page.locator("#diagram .plot").boundingBox();
    await page.mouse.move(x + width - 10, y + 100);
    await page.mouse.down();
    await page.mouse.move(x + 10, y + 100, { steps: 3 });
    await page.mouse.up();
    assert.deepEqual(
      [(await reader.labels("diagram")).includes("05:30"), (await reader.labels("platforms")).includes("07:00")],
      [false, true],
    );
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -120);
    await page.keyboard.up("Control");
    await page.waitForFunction(() => document.querySelector('select[aria-label="Zoom"]').value === "32×");
    await reader.choose("Zoom", "1×");
    assert.equal(await page.locator("#diagram .run").count(), 300);
    await reader.assertLegible();
  });

  it("double track without places: stations side by side share a line, and crossing one is no stop", async () => {
    await reader.open("twin-stations");
    assert.deepEqual(await places(), ["West", "Linden", "Birch / Oak", "East"]);
    const [up, down] = [await reader.course("up"), await reader.course("down")];
    assert.deepEqual([up.stops, down.stops, down.ends], [["Linden"], ["Birch / Oak"], ["East", "West"]]);
  });

  it("terminus: trains turn round in the diagram, the timetable and the platform chart", async () => {
    const page = await reader.open("terminus");
    const boat = await reader.course("boat");
    assert.deepEqual([boat.ends, boat.stops], [["Junction", "Junction"], ["Harbour"]]);
    assert.deepEqual((await reader.course("early")).ends, ["Harbour", "Junction"]);
    assert.deepEqual((await reader.timetable()).slice(0, 2), [
      "local[1] boat local[2] local[3]",
      "Junction dep 06:05 06:14 07:05 08:05",
    ]);
    assert.ok((await reader.timetable()).some((row) => /^dep 06:10 \(06:18\) 07:10 08:10$/.test(row)));
    assert.deepEqual(await page.locator("#timetable caption").allTextContents(), [
      "Junction → Harbour",
      "Harbour → Junction",
    ]);
    const atHarbour = (await reader.tips("#platforms .bar")).filter((tip) => tip.includes("bay"));
    assert.equal(atHarbour.length, 5);
    assert.match(atHarbour.at(-1), /^early holds bay. from 05:58 to 06:04:\d\d, and blocks it from 05:57:30 to /);
    assert.deepEqual((await reader.tips("#network .place")).sort(), ["place Harbour", "place Linden"]);
    assert.ok((await reader.tips("#network g")).includes("buffer quay1"));
  });

  it("draft: each clash is drawn where the lines cross, and the nearest timetable has none", async () => {
    const page = await reader.open("draft");
    const clashes = await reader.tips("#diagram .clash");
    assert.equal(clashes.length, 2);
    assert.match(clashes[1], /^down and express clash between Linden and Ashby, on segment a, 06:30:40 to 06:33:34/);
    assert.deepEqual(await reader.tips("#occupation .clash"), clashes.toReversed());
    const linesThrough = await page.$$eval("#diagram .clash", (boxes) =>
      boxes.map((clash) => {
        const { x, y, width, height } = clash.getBBox();
        const inside = (point) => point.x > x && point.x < x + width && point.y > y && point.y < y + height;
        return [...document.querySelectorAll("#diagram .run")].filter((path) =>
          Array.from({ length: 200 }, (_, i) => path.getPointAtLength((path.getTotalLength() * i) / 200)).some(inside),
        ).length;
      }),
    );
    assert.deepEqual(linesThrough, [2, 2]);
    await page.locator("#case select").selectOption({ label: "the nearest timetable" });
    assert.equal(await page.locator(".clash").count(), 0);
    assert.ok((await page.locator("#constraints .badge", { hasText: "missed" }).count()) >= 2);
  });

  it("shows a legal timetable for each point that is pointed at, and keeps it on a click", async () => {
    const page = await reader.open("passing-loop");
    const heading = () => page.locator("#timetable h2").textContent();
    const before = await heading();
    await page.locator("#region svg").scrollIntoViewIfNeeded();
    const pointAt = async (east, deadline) => {
      const { x, y } = await reader.plotted(east, deadline);
      await page.mouse.move(x, y);
    };
    for (const [east, deadline] of [
      [3, 20],
      [14, 30],
      [17, 65],
      [8, 60],
    ]) {
      await pointAt(east, deadline);
      assert.equal(await heading(), `Timetable for east = ${east}, T = ${deadline}`);
      const holds = (await reader.tips("#occupation .bar")).map((tip) =>
        tip.match(/(\w+) holds (\w+) from (.+) to (.+)/),
      );
      for (const [, train, segment, from, until] of holds) {
        assert.ok(
          !holds.some((other) => other[1] !== train && other[2] === segment && +other[3] < +until && +from < +other[4]),
        );
        assert.ok(segment !== "e" || until - from === east + 1, `${train} takes east and one crossing on e`);
      }
      assert.ok(
        holds.filter((hold) => hold[2] === "e").length === 2 && (await page.locator(".card .run").count()) === 2,
      );
    }
    await pointAt(18, 30);
    assert.match(await page.locator(".card").textContent(), /No schedule exists/);
    assert.equal(await heading(), before);
    await pointAt(5, 40);
    await page.mouse.down();
    await page.mouse.up();
    await page.mouse.move(0, 0);
    assert.equal(await heading(), "Timetable for east = 5, T = 40");
    assert.equal(await page.locator("#constraints table").isVisible(), false, "margins belong to the case's values");
  });

  it("lets no train of a point's timetable start sooner than it must", async () => {
    const page = await reader.open("speeds");
    await page.locator("#region svg").scrollIntoViewIfNeeded();
    const { x, y } = await reader.plotted(60, 8 * 60 + 15);
    await page.mouse.move(x, y);
    assert.match(await page.locator("#timetable h2").textContent(), /v = 60km\/h/);
    const local = (await reader.tips("#diagram .train")).find((tip) => tip.startsWith("local"));
    assert.match(local, /leaves Exley at 08:0[34]:\d\d, reaches Ashby at 08:09:/);
  });

  it("an unknown speed gives one curve, with a timetable at each point", async () => {
    const page = await reader.open("unknown-speed");
    assert.equal(await page.locator(".cases, .edge.inner").count(), 0);
    await page.locator("#region svg").scrollIntoViewIfNeeded();
    const [above, below] = [await reader.plotted(60, 8), await reader.plotted(60, 7.6)];
    assert.deepEqual([above.shaded, below.shaded], [true, false]);
    await page.mouse.move(above.x, above.y);
    assert.equal((await reader.timetable()).at(-1), "Exley arr 468s");
  });
}
