// Trains that run by forces, are held, or block track ahead of them.
import assert from "node:assert/strict";
import { it } from "node:test";

export function describeRunning(reader) {
  const caption = (figure) => reader.page.locator(`#${figure} .caption`).textContent();
  const actions = async () => (await reader.tips("#speeds .action")).map((tip) => tip.split(" ")[0]);

  /** Points at a share of the way along the number line. */
  async function pointAlong(share) {
    await reader.page.locator("#region svg").scrollIntoViewIfNeeded();
    const { x, y, width, height } = await reader.page.locator("#region .span").first().boundingBox();
    await reader.page.mouse.move(x + share * width, y + height / 2);
    return reader.page.locator("#timetable h2").textContent();
  }

  it("hill: the speed diagram has the gradients, and only the train with economy coasts", async () => {
    await reader.open("hill");
    assert.deepEqual(await reader.page.locator("#speeds .slope").allTextContents(), ["+12‰", "−8‰"]);
    assert.match(await caption("speeds"), /12‰ uphill and 8‰ downhill/);
    assert.ok((await actions()).includes("coasts"));
    await reader.choose("Speed of", "goods");
    assert.deepEqual(await actions(), ["pulls", "holds"]);
  });

  it("hill: each run is marked on its curve, with the energy that the table gives", async () => {
    const page = await reader.open("hill");
    for (const [row, train] of ["railcar", "goods"].entries()) {
      await reader.choose("Highlight", train);
      const listed = await page.locator("#energy tbody tr").nth(row).locator("td").nth(2).textContent();
      const label = (await reader.labels("energy-curve")).find((text) => text.startsWith("this run: "));
      assert.ok(Math.abs(parseFloat(label.slice(10)) - parseFloat(listed)) < 0.06, `${label}, but ${listed}`);
      const onTheLine = await page.$eval("#energy-curve svg", (svg) => {
        const [curve, { x, y }] = [svg.querySelector(".run"), svg.querySelector(".witness").getBBox()];
        const points = Array.from({ length: 2000 }, (_, i) =>
          curve.getPointAtLength((curve.getTotalLength() * i) / 2000),
        );
        return points.some((point) => Math.hypot(point.x - x - 7, point.y - y - 7) < 4);
      });
      assert.ok(onTheLine, train);
      assert.equal(/no 'economy'/.test(await caption("energy-curve")), train === "goods");
    }
  });

  it("a long line can be seen in parts", async () => {
    await reader.open("long-line");
    await reader.choose("Part", "40–60km");
    const labels = await reader.labels("speeds");
    assert.deepEqual([labels.includes("50"), labels.includes("70"), labels.includes("n0")], [true, false, false]);
    await reader.assertLegible();
  });

  it("a held train stands at the signal, in both diagrams and at a point of the plot", async () => {
    await reader.open("held");
    // It needs 40s for 800m and 25s more to stop, and leaves at 08:05.
    assert.ok((await reader.labels("speeds")).includes("held 3min 55s at signal"));
    assert.deepEqual(await actions(), ["pulls", "holds", "brakes"]);
    assert.deepEqual((await reader.course("goods")).stops, ["signal"]);
    assert.match(await pointAlong(0.7), /opens = 08:1/);
    assert.deepEqual((await reader.course("goods")).stops, ["signal"]);
  });

  it("time that is lost between two nodes is marked, and a supplement is not", async () => {
    await reader.open("held");
    assert.deepEqual(await reader.tips("#speeds rect.closure"), []);
    await reader.choose("Speed of", "railcar");
    assert.deepEqual(await reader.tips("#speeds rect.closure"), ["loses 35s"]);
    await reader.assertLegible();
    await reader.open("hill");
    assert.deepEqual(await reader.tips("#speeds rect.closure"), []);
  });

  it("approach and overlap lengthen the blocking times, also at a point of the plot", async () => {
    await reader.open("approach");
    const blocked = async () =>
      (await reader.tips("#occupation .bar")).flatMap((tip) => {
        const times = tip.match(/blocks it from (.+)s to (.+)s/);
        return times ? [times.slice(1).map(Number)] : [];
      });
    const metres = [
      [1700, 4100],
      [1000, 3400],
      [1000, 4100],
    ];
    const assertAt = async (speed) =>
      assert.deepEqual(
        await blocked(),
        metres.map((ends) => ends.map((end) => Number((end / speed).toFixed(3)))),
      );
    await assertAt(20);
    const [, kilometresAnHour] = (await pointAlong(0.4)).match(/v = ([\d.]+)km/);
    assert.ok(kilometresAnHour < 60);
    await assertAt(kilometresAnHour / 3.6);
  });

  it("plots a supplement in per cent, with a timetable at each point", async () => {
    const page = await reader.open("supplement");
    assert.ok((await reader.labels("region")).includes("extra (%) →"));
    await page.locator("#region svg").scrollIntoViewIfNeeded();
    const [above, below] = [await reader.plotted(10, 5.6), await reader.plotted(10, 5.4)];
    assert.deepEqual([above.shaded, below.shaded], [true, false]);
    await page.mouse.move(above.x, above.y);
    assert.match(await page.locator("#timetable h2").textContent(), /extra = 10%/);
    assert.match((await reader.tips("#diagram .train"))[0], /reaches East at 5.5min/);
  });
}
