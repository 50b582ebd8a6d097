// The editors' page, with the pictures that TrackDiagramTest leaves in target/reports.
import assert from "node:assert/strict";
import fs from "node:fs";
import { describe, it } from "node:test";

const picture = (name) => fs.readFileSync(new URL(`../../../target/reports/${name}.svg`, import.meta.url), "utf8");

export function describeSchematic(reader) {
  let number = 0;
  const part = (id) => reader.page.locator(`[data-part="${id}"]`);
  const middle = async (id) => {
    const { x, y, width, height } = await part(id).locator("path").first().boundingBox();
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2), width: Math.round(width) };
  };

  /** As an editor does it. */
  async function post(answer) {
    const notice = `answer ${++number}`;
    await reader.page.evaluate((data) => postMessage(data, "*"), {
      model: "m",
      focus: [],
      route: [],
      ...answer,
      notice,
    });
    await reader.page.getByText(notice).waitFor();
  }

  describe("the report's schematic", () => {
    it("zooms about its middle, and marks contested track", async () => {
      const page = await reader.open("long-line");
      const middleOfPane = () =>
        page.$eval("#network .picture", (pane) => (pane.scrollLeft + pane.clientWidth / 2) / pane.scrollWidth);
      const width = async () => Number(await page.locator("#network svg").getAttribute("width"));
      await page.setViewportSize({ width: 600, height: 900 });
      await page.evaluate(() => dispatchEvent(new Event("resize")));
      const fitted = await width();
      for (let step = 0; step < 3; step++) {
        await page.getByRole("button", { name: "Zoom into the network" }).click();
      }
      assert.ok((await width()) > 2 * fitted);
      assert.ok(Math.abs((await middleOfPane()) - 0.5) < 0.02);
      await page.$eval("#network .picture", (pane) => pane.scrollTo(40, 0));
      await page.evaluate(() => document.querySelector("#network select").dispatchEvent(new Event("change")));
      assert.equal(
        await page.$eval("#network .picture", (pane) => pane.scrollLeft),
        40,
        "another route keeps the view",
      );
      await page.getByRole("button", { name: "Show all of the network" }).click();
      assert.equal(await width(), fitted);

      await reader.open("impossible");
      assert.ok((await reader.labels("network")).some((label) => /^✕ \S/.test(label)));
      assert.ok((await page.locator("#network .contention").count()) > 0);
    });
  });

  describe("the editors' schematic", () => {
    it("shows names as text, leads to faults, and tells of a click", async () => {
      const page = await reader.open("schematic");
      await post({ svg: picture("odd"), dark: true });
      assert.deepEqual(await page.locator(".boundary text").allTextContents(), ["<img src=x>&", "B"]);
      assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(31, 31, 31)");
      await page.getByRole("button", { name: "1 fault" }).click();
      await page.locator("#notice").getByText("boundary B: </title><script>").waitFor();
      const { x, y } = await middle("segment:a");
      await page.mouse.click(x, y + 4);
      assert.equal(JSON.parse(await page.title()).part, "segment:a");
    });

    it("names every stop of four lines beside the text, and adds detail as one zooms in", async () => {
      const page = await reader.open("schematic");
      await page.setViewportSize({ width: 625, height: 600 });
      await post({ svg: picture("branches") });
      assert.equal(await page.locator(".place text").count(), 28);
      assert.equal(await page.locator(".segment text").count(), 0);
      await reader.assertLegible();
      const height = async () => (await part("place:Wessel").locator("text").boundingBox()).height;
      const small = await height();
      await post({ focus: ["place:Wessel"] });
      for (let step = 0; step < 3; step++) {
        await page.getByRole("button", { name: "Zoom in" }).click();
      }
      assert.equal(await part("segment:Wessel+4").locator("text").textContent(), "4");
      assert.ok((await height()) < 1.5 * small, "names keep their size");
    });

    it("follows the cursor, and keeps the user's view when an edit moves everything", async () => {
      const page = await reader.open("schematic");
      await post({ svg: picture("line-400") });
      assert.equal(await part("segment:S40+1").locator("text").isVisible(), false);
      assert.equal(await part("place:S0").locator("text").isVisible(), true);

      await post({ focus: ["place:S40"], route: ["segment:S40+1"] });
      assert.equal(await part("segment:S40+1").locator("text").isVisible(), true);
      assert.equal(await page.locator(".focus, .route").count(), 2);
      await page.getByRole("button", { name: "Zoom in" }).click();
      const before = await middle("segment:S40+1");
      await page.mouse.move(50, 50);
      await page.mouse.down();
      await page.mouse.move(55, 55);
      await page.mouse.up();
      const dragged = await middle("segment:S40+1");
      assert.deepEqual(dragged, { ...before, x: before.x + 5, y: before.y + 5 });

      await post({ svg: picture("line-405"), route: ["segment:S40+1"] });
      assert.deepEqual(await middle("segment:S40+1"), dragged);
      assert.equal(await page.locator(".focus, .route").count(), 1);

      await post({ focus: ["segment:S404+1"] });
      const last = await middle("segment:S404+1");
      assert.ok(Math.abs(last.x - 600) < 3, "it is in the middle");
    });
  });
}
