// Finds and starts the browsers that are installed. Playwright drives a stock Firefox over WebDriver BiDi.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { chromium, firefox } from "playwright-core";

/** Generous, since nothing here waits for it unless the machine is busy or the test fails. */
export const PATIENCE = 180_000;

export function programOnPath(...names) {
  return names
    .flatMap((name) => process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
}

/** A browser's variable names its program, or leaves the browser out if it is empty. */
function locate(name, ...programs) {
  const variable = name.toUpperCase();
  const executablePath = process.env[variable] ?? programOnPath(...programs);
  return { name, executablePath, skip: !executablePath && `${name} is not on the PATH, nor named by $${variable}` };
}

export const BROWSERS = [
  {
    ...locate("Chromium", "chromium", "chromium-browser", "google-chrome"),
    driver: chromium,
    options: { args: ["--disable-gpu", "--disable-background-networking", "--disable-component-update"] },
  },
  {
    ...locate("Firefox", "firefox-esr", "firefox"),
    driver: firefox,
    options: {
      channel: "moz-firefox",
      // The panel of downloads would take the keyboard's focus.
      firefoxUserPrefs: { "network.dns.disabled": true, "browser.download.alwaysOpenPanel": false },
    },
  },
];

export async function openPage({ driver, executablePath, options }) {
  const downloadsPath = fs.mkdtempSync(path.join(os.tmpdir(), "railsched-downloads-"));
  const browser = await driver.launch({ ...options, executablePath, downloadsPath, timeout: PATIENCE });
  browser.on("disconnected", () => fs.rmSync(downloadsPath, { recursive: true, force: true }));
  const page = await browser.newPage({ offline: driver === chromium });
  if (driver === firefox) {
    emulateMediaInStyleSheets(page);
    announceDownloads(page, downloadsPath);
    printAtFullSize(page);
  }
  return page;
}

/** Playwright gives Firefox the paper's inches, which that takes for centimetres. */
function printAtFullSize(page) {
  const pdf = page.pdf.bind(page);
  const sizes = { A4: [21, 29.7], Letter: [21.59, 27.94] };
  page.pdf = ({ format, ...options }) => {
    const [width, height] = sizes[format].map((centimetres) => `${centimetres}in`);
    return pdf({ ...options, width, height });
  };
}

/** Playwright passes over Firefox's downloads of blobs, so the wait for one watches the folder. */
function announceDownloads(page, folder) {
  const waitForEvent = page.waitForEvent.bind(page);
  const files = () => fs.readdirSync(folder).map((name) => path.join(folder, name));
  page.waitForEvent = async (event, options) => {
    if (event !== "download") {
      return waitForEvent(event, options);
    }
    files().forEach((file) => fs.rmSync(file));
    for (const end = Date.now() + PATIENCE; Date.now() < end; await setTimeout(50)) {
      const [file, ...more] = files();
      if (file && !more.length && !file.endsWith(".part") && fs.statSync(file).size) {
        return { suggestedFilename: () => path.basename(file), path: async () => file };
      }
    }
    throw new Error("Nothing was downloaded.");
  };
}

/** WebDriver BiDi cannot emulate media, so the page's `@media` rules are switched instead, until the next page. */
function emulateMediaInStyleSheets(page) {
  page.emulateMedia = (change) =>
    page.evaluate((change) => {
      const emulated = (window.emulatedMedia ??= { queries: new Map() });
      const { media, colorScheme, queries } = Object.assign(emulated, change);
      const truth = (holds) => (holds ? "(min-width: 0px)" : "(max-width: 0px)");
      for (const rule of [...document.querySelectorAll("style")].flatMap(({ sheet }) => [...sheet.cssRules])) {
        if (rule instanceof CSSMediaRule) {
          queries.set(rule, queries.get(rule) ?? rule.media.mediaText);
          rule.media.mediaText = queries
            .get(rule)
            .replace(/\b(screen|print)\b/g, (type) => (media ? truth(type === media) : type))
            .replace(/\(prefers-color-scheme: (\w+)\)/g, (query, scheme) =>
              colorScheme ? truth(scheme === colorScheme) : query,
            );
        }
      }
    }, change);
}
