// Times the editors' page from a new picture to its painting; see docs/developer/schematic-layout.md.
import fs from "node:fs";
import path from "node:path";
import { Reader } from "./browser.js";

const TIMES = 11;

const [folder] = process.argv.slice(2);
const reader = new Reader();
await reader.start();
try {
  await reader.page.setContent(fs.readFileSync(path.join(folder, "page.html"), "utf8"));
  for (const model of fs.readdirSync(folder).filter((name) => name.endsWith(".svg"))) {
    const answer = { model, svg: fs.readFileSync(path.join(folder, model), "utf8"), focus: [], route: [], notice: "" };
    const times = [];
    while (times.length < TIMES) {
      const time = await reader.page.evaluate(async (data) => {
        const start = performance.now();
        postMessage(data, "*");
        await new Promise((shown) => addEventListener("message", shown, { once: true }));
        await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
        return performance.now() - start;
      }, answer);
      times.push(time);
    }
    console.log(`${model}: ${Math.round(times.sort((one, other) => one - other)[TIMES >> 1])} ms`);
  }
} finally {
  await reader.browser.close();
}
