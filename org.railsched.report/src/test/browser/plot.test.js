// Choosing a point of the plot by keyboard, field and slider, and what the page then says.
import assert from "node:assert/strict";
import { it } from "node:test";
import { inBrowsers } from "./browser.js";

inBrowsers("the plot", (reader) => {
  const text = (selector) => reader.page.locator(selector).textContent();
  const isShown = (selector) => reader.page.locator(selector).isVisible();
  const verdict = () => text("#region [role=status]");

  async function press(...keys) {
    for (const key of keys) {
      await reader.page.keyboard.press(key);
    }
  }

  async function enter(name, value) {
    await reader.type(`Value of ${name}`, value);
    await press("Enter");
  }

  async function tabToPlot() {
    for (let tabs = 0; !(await reader.page.locator("#region .picture:focus").count()); tabs++) {
      assert.ok(tabs < 40, "Tab leads to the plot");
      await press("Tab");
    }
  }

  it("an area works by keyboard alone, out of the region and back", async () => {
    const page = await reader.open("passing-loop");
    await tabToPlot();
    await press("Shift+Tab", "Shift+Tab", "1", "4", "Tab", "3", "0", "Tab");
    assert.equal(await text("#timetable h2"), "Timetable for east = 14, T = 30");
    await press("ArrowUp", "ArrowLeft", "ArrowLeft");
    assert.equal(await text("#timetable h2"), "Timetable for east = 13.6, T = 31");
    const diamond = await page.locator("#region .witness").boundingBox();
    const { x, y } = await reader.plotted(13.6, 31);
    assert.ok(Math.hypot(diamond.x + diamond.width / 2 - x, diamond.y + diamond.height / 2 - y) < 2);

    await press("Shift+ArrowRight", "Shift+ArrowRight");
    assert.equal(await verdict(), "east = 17.6, T = 31: No schedule exists.");
    assert.deepEqual([await isShown("#timetable"), await isShown("#region .witness.fails")], [false, true]);
    await press("Shift+ArrowLeft", "Shift+ArrowLeft");
    assert.deepEqual([await isShown("#timetable"), await page.locator("#diagram .run").count()], [true, 2]);
  });

  for (const [name, axis, typed, keys, expected] of [
    ["alternate", "layover", "20min", ["ArrowRight", "ArrowUp"], /^layover = 21min: A schedule exists/],
    ["held", "opens", "8:10", ["ArrowLeft"], /^opens = 08:09:\d\d: A schedule exists/],
    ["whole", "n", "1", ["ArrowRight"], /^n = 2: No schedule exists/],
    ["branch-sets", "v", "60", ["ArrowUp"], /^v = 60km\/h, n = 2: A schedule exists/],
    ["unknown-speed", "v", "60", ["Shift+ArrowUp", "ArrowRight"], /^v = 6\d.*: A schedule exists/],
    ["partial", "east", "3", ["Shift+ArrowUp"], /^east = 3, .*but this file does not hold it/],
  ]) {
    it(`${name}: a value can be typed, and the arrow keys go on from it`, async () => {
      await reader.open(name);
      await enter(axis, typed);
      await tabToPlot();
      await press(...keys);
      assert.match(await verdict(), expected);
      await reader.assertLegible();
    });
  }

  it("takes a typed value exactly, and refuses one that it might misread", async () => {
    await reader.open("regional-line");
    await enter("viaductSpeed", 90);
    await enter("freightSpeed", "2124/67");
    assert.equal(await verdict(), "freightSpeed = ~31.7015km/h, viaductSpeed = 90km/h: A schedule exists.");
    assert.equal(await text("#point code"), '--set "freightSpeed=2124/67 km/h" --set viaductSpeed=90km/h');
    await enter("freightSpeed", "31.70149253731343283");
    assert.match(await verdict(), /No schedule exists/);
    await enter("freightSpeed", 61);
    assert.match(await verdict(), /outside the declared ranges/);
    for (const bad of ["50,5", "50mph", "-1", "0", "1/0"]) {
      await enter("freightSpeed", bad);
      assert.match(await verdict(), /^Give freightSpeed as a number above 0, in km\/h/, bad);
    }
  });

  it("says that a point's timetable is only one that works", async () => {
    await reader.open("regional-line");
    await enter("freightSpeed", 50);
    await enter("viaductSpeed", 60);
    assert.match((await reader.timetable()).join("\n"), /North dep 08:23\nMoorcross arr 08:28/);
    assert.match(await text("#point"), /only one of the timetables that work.*--set freightSpeed=50km\/h/);
  });

  it("the timetable follows a slider, or gives way to the word that there is none", async () => {
    const page = await reader.open("junction-speeds");
    await enter("p2", 10);
    await enter("pR", 35);
    await reader.slide("p7", 2);
    const drawn = () => page.locator("#diagram .run").evaluateAll((runs) => runs.map((run) => run.getAttribute("d")));
    const before = await drawn();
    await reader.slide("p7", 5);
    assert.equal(await text("#timetable h2"), "Timetable for p2 = 10, p7 = 5, pR = 35");
    assert.notDeepEqual(await drawn(), before);
    await page.locator('input[aria-label="p7"]').press("ArrowRight");
    assert.match(await text("#point"), /^For p2 = 10, p7 = 5\.\d, pR = 35: No schedule exists/);
    assert.deepEqual([await isShown("#point"), await isShown("#diagram")], [true, false]);
  });

  it("says whether a point's timetable meets the wishes, and keeps the section on late trains", async () => {
    await reader.open("wished");
    await enter("T", 30);
    assert.equal((await reader.timetable())[1], "A dep 20");
    assert.match(await text("#point"), /It meets every wish/);
    await enter("T", 21);
    assert.equal((await reader.timetable())[1], "A dep 15");
    assert.match(await text("#point"), /It may miss wishes/);
    assert.deepEqual([await isShown("#late .instead"), await isShown("#late table")], [true, false]);
  });

  for (const name of ["passing-loop", "branch-sets", "unknown-speed"]) {
    it(`${name}: no section vanishes at a point, and none shows the figures of other values`, async () => {
      const page = await reader.open(name);
      const headings = () => page.locator("section:visible").evaluateAll((all) => all.map(({ id }) => id));
      const before = await headings();
      await tabToPlot();
      await press("ArrowUp");
      assert.deepEqual(await headings(), before);
      assert.equal(await page.locator(":is(#tables, #netgraph, #rounds, #speeds) :is(table, svg):visible").count(), 0);
      assert.match(await page.locator("#runs").innerText(), /^Exact times\s+This takes the solver/);
      await page.locator("#runs .instead button").press("Enter");
      assert.deepEqual([await isShown("#point"), await isShown("#runs table >> nth=0")], [false, true]);
    });
  }
});
