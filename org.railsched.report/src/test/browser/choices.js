// Options, counts, and runs that are not made.

import assert from "node:assert/strict";
import { it } from "node:test";

export function describeChoices(reader) {
  it("choices: each has its bar, and the keyboard leads to its timetable and its track", async () => {
    const page = await reader.open("options");
    assert.ok((await reader.tips("#prices .end")).includes("without boat or works: 23min"));
    assert.equal(await page.locator("#prices .choice").count(), await page.locator("#choices tbody tr").count());
    await page.getByLabel("Timetable without boat or works").press("Enter");
    assert.equal(await page.locator("#missing").textContent(), "Not running with these choices: down.");
    assert.equal(await page.locator("#diagram .run").count(), 1);
    assert.equal(await page.locator("#diagram rect.closure, #occupation rect.closure").count(), 0);
    assert.deepEqual(await reader.tips("#network .left-out"), ['segment side, only with "loop <b>"']);
    await page.getByLabel('Timetable with "loop <b>"').first().press("Enter");
    assert.equal(await page.locator("#network .left-out").count(), 0);
    assert.equal(await page.locator("#network .optional").count(), 1);
  });

  it("choices: a train on the wrong line is drawn on the other direction's track", async () => {
    await reader.open("single-line-working");
    assert.ok(!(await reader.tips("#network .segment")).some((tip) => tip.includes("Birch to Cedar wrong line")));
    const route = await reader.tips("#network .route");
    assert.ok(
      route.includes("segment Cedar to Birch, reversible") && !route.includes("segment Birch to Cedar, reversible"),
    );
    assert.deepEqual((await reader.course("ex1")).ends, ["West", "East"]);
  });

  it("choices: cancelled runs are listed, and not drawn", async () => {
    const page = await reader.open("cancelled");
    assert.deepEqual((await reader.timetable()).slice(0, 2), ["shuttle[2] fast shuttle[4]", "W dep 06:30 07:20 07:30"]);
    assert.equal(await page.locator("#diagram .run").count(), 3);
    assert.equal(await page.locator("#missing").textContent(), "Cancelled: shuttle[1] and shuttle[3].");
  });

  it("choices: a timetable may be empty, and one that is pointed at has as many runs as the point says", async () => {
    const page = await reader.open("counted");
    await page.getByLabel("Timetable with n = 0").click();
    assert.match(await page.locator("#missing").textContent(), /^No train runs/);
    assert.equal(await page.locator("#diagram").isVisible(), false);
    await reader.choose("Across", "T");
    await page.locator("#region svg").scrollIntoViewIfNeeded();
    for (const n of [3, 1, 2]) {
      const { x, y } = await reader.plotted(27, n);
      await page.mouse.click(x, y);
      assert.equal(await page.locator("#diagram .run").count(), n);
    }
  });
}
