// Opens the reports that HtmlReportTest leaves in target/reports, in each browser.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, afterEach, before, describe } from "node:test";
import { BROWSERS, openPage, PATIENCE, programOnPath } from "./launch.js";

/** For the `skip` of a test that uses `Reader.printedPages`. */
export const withoutPdfText = !programOnPath("pdftotext") && "pdftotext, of Poppler, is not on the PATH";

/** Declares the tests that `declare(reader)` makes once for each browser. One that is missing is skipped. */
export function inBrowsers(title, declare) {
  for (const browser of BROWSERS) {
    describe(`${title}, in ${browser.name}`, { skip: browser.skip }, () => {
      const reader = new Reader();
      before(() => reader.start(browser));
      after(() => reader.browser?.close());
      afterEach(() => assert.deepEqual(reader.faults.splice(0), [], "no console message, error or request"));
      declare(reader);
    });
  }
}

export class Reader {
  faults = [];

  async start(browser = BROWSERS[0]) {
    this.browserName = browser.name;
    this.page = await openPage(browser);
    this.browser = this.page.context().browser();
    this.page.setDefaultTimeout(PATIENCE);
    this.page.on("console", (message) => this.faults.push(message.text()));
    this.page.on("pageerror", (error) => this.faults.push(error.stack));
    this.page.on("request", (request) => {
      if (!request.isNavigationRequest()) {
        this.faults.push(`request for ${request.url()}`);
      }
    });
  }

  async open(name) {
    await this.page.emulateMedia({ media: null, colorScheme: "light" });
    await this.page.setViewportSize({ width: 1200, height: 900 });
    await this.page.goto(new URL(`../../../target/reports/${name}.html`, import.meta.url).href);
    return this.page;
  }

  /** The page as the browser prints it on A4. */
  pdf(options) {
    const margin = { top: "1cm", right: "1cm", bottom: "1cm", left: "1cm" };
    return this.page.pdf({ format: "A4", margin, preferCSSPageSize: true, ...options });
  }

  /** The text on each printed page, in its rows and columns. */
  async printedPages(options) {
    const input = await this.pdf(options);
    const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input, encoding: "utf8", maxBuffer: Infinity });
    return text.split("\f").slice(0, -1);
  }

  choose(name, label) {
    return this.page.locator(`select[aria-label="${name}"]`).selectOption({ label });
  }

  slide(name, value) {
    return this.page.locator(`input[aria-label="${name}"]`).fill(String(value));
  }

  /** Types over what a field has. In Firefox, Playwright's `fill` adds to a number instead. */
  async type(name, text) {
    await this.page.locator(`input:not([type=range])[aria-label^="${name}"]`).press("ControlOrMeta+a");
    await this.page.keyboard.type(String(text));
  }

  labels(figure) {
    return this.page.locator(`#${figure} svg text`).allTextContents();
  }

  /** The tooltips of some shapes. */
  tips(selector) {
    return this.page.locator(`${selector} > title`).allTextContents();
  }

  /** The rows of the timetable, with their cells joined by spaces. */
  timetable() {
    return this.page.$$eval("#timetable tr", (rows) =>
      rows.map((row) =>
        [...row.cells]
          .map((cell) => cell.textContent)
          .join(" ")
          .trim()
          .replace(/ +/g, " "),
      ),
    );
  }

  /** The places at which a run's line in the diagram is level, and how many corners the line has. */
  course(run) {
    return this.page.evaluate((run) => {
      const rules = [...document.querySelectorAll("#diagram .rule")].map((rule) => [
        rule.getBBox().y,
        rule.textContent,
      ]);
      const group = [...document.querySelectorAll("#diagram .train")].find((g) => g.textContent.startsWith(`${run}:`));
      const lines = [...group.querySelectorAll(".run")].map((path) =>
        path
          .getAttribute("d")
          .slice(1)
          .split("L")
          .map((point) => point.split(" ").map(Number)),
      );
      const placeAt = (y) => rules.find(([height]) => Math.abs(height - y) < 4)?.[1] ?? "open line";
      const level = (points) => points.filter(([x, y], i) => i && y === points[i - 1][1] && x > points[i - 1][0] + 0.5);
      const points = lines.flat();
      return {
        ends: [points[0], points.at(-1)].map(([, y]) => placeAt(y)),
        stops: lines
          .flatMap(level)
          .map(([, y]) => placeAt(y))
          .filter((place, i, all) => place !== all[i - 1]),
        corners: points.length,
        dashed: group.querySelector(".aside") !== null,
      };
    }, run);
  }

  /** Where a pair of values is in the region's plot, going by the numbers on its axes. */
  plotted(across, up) {
    return this.page.evaluate(
      ([across, up]) => {
        const svg = document.querySelector("#region svg");
        const along = (anchor, coordinate, value) => {
          const marks = [...svg.querySelectorAll(`text.faint[text-anchor=${anchor}][font-size="11"]`)].map((text) => [
            text.textContent.split(":").reduce((sum, part) => 60 * sum + Number(part), 0),
            Number(text.getAttribute(coordinate)) - (coordinate === "y" ? 0.35 * 11 : 0),
          ]);
          const [[v1, p1], [v2, p2]] = [marks[0], marks.at(-1)];
          return p1 + ((p2 - p1) * (value - v1)) / (v2 - v1);
        };
        const point = new DOMPoint(along("middle", "x", across), along("end", "y", up));
        const { x, y } = point.matrixTransform(svg.getScreenCTM());
        return { shaded: svg.querySelector(".area")?.isPointInFill(point), x: Math.round(x), y: Math.round(y) };
      },
      [across, up],
    );
  }

  async assertLegible() {
    const faults = await this.page.evaluate(() => {
      const found = [];
      for (const svg of document.querySelectorAll("svg")) {
        const frame = svg.getBoundingClientRect();
        // A text's box has some empty room above and below the letters.
        const shown = [...svg.querySelectorAll("text")].filter((text) => text.getClientRects().length);
        const boxes = shown.map((text) => {
          // Firefox's client rectangle takes the halo in.
          const { x, y, width, height } = text.getBBox();
          const corners = [x, x + width].flatMap((across) =>
            [y + height / 8, y + height - height / 8].map((down) =>
              new DOMPoint(across, down).matrixTransform(text.getScreenCTM()),
            ),
          );
          const [[left, right], [top, bottom]] = ["x", "y"].map((axis) =>
            [Math.min, Math.max].map((end) => end(...corners.map((corner) => corner[axis]))),
          );
          return { text: text.textContent, left, right, top, bottom };
        });
        boxes.forEach((a, i) => {
          if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top || a.bottom > frame.bottom) {
            found.push(`clipped: ${a.text}`);
          }
          for (const b of boxes.slice(0, i)) {
            if (a.left < b.right - 0.5 && b.left < a.right - 0.5 && a.top < b.bottom && b.top < a.bottom) {
              found.push(`overlapping: ${a.text} and ${b.text}`);
            }
          }
        });
        if (/NaN|Infinity|undefined/.test(new XMLSerializer().serializeToString(svg))) {
          found.push(`not a number in: ${svg.ariaLabel}`);
        }
      }
      const { scrollWidth, clientWidth } = document.documentElement;
      return scrollWidth > clientWidth ? [...found, "the page is wider than the window"] : found;
    });
    assert.deepEqual(faults, []);
  }
}
