// A real VS Code workbench with the packaged extension: code-server on 127.0.0.1, in Chromium.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { chromium } from "playwright-core";
import { codeServer } from "./install-code-server.mjs";
import { onPath } from "./programs.mjs";

/** Far more than any step takes, so that only a fault, not a busy machine, fails a test. */
const PATIENCE = 300_000;

/** For one of several attempts. */
export const BRIEFLY = { timeout: 40_000 };

/** Longer than suggestions take to open by themselves. */
const HESITATION = 500;

const TARGET = path.resolve(import.meta.dirname, "..", "target");

/** Against pop-ups and the network. None of these may change what a key does. */
const QUIET = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.enableExperiments": false,
  "workbench.editor.enablePreview": false,
  "workbench.reduceMotion": "on",
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "remote.autoForwardPorts": false,
  "git.enabled": false,
  "chat.commandCenter.enabled": false,
  "json.schemaDownload.enable": false,
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "editor.cursorBlinking": "solid",
};

/** Repeats an attempt until it passes; for what the workbench drops while it is still busy. */
export async function eventually(attempt) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await pause(250);
    }
  }
}

/** Files of the repository's examples, by name. */
export function examples(...names) {
  const folder = path.resolve(import.meta.dirname, "..", "..", "examples");
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]));
}

export class Workbench {
  home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "railsched-")));
  folder = path.join(this.home, "my railway");
  output = "";

  /** Installs the .vsix in a new profile, and opens a folder that is not trusted. */
  async start(files, settings = {}) {
    for (const [name, text] of Object.entries(files)) {
      this.write(path.join(this.folder, name), text);
    }
    const data = path.join(this.home, "data");
    this.write(path.join(data, "User", "settings.json"), JSON.stringify({ ...QUIET, ...settings }));
    this.write(path.join(this.home, "config.yaml"), "auth: none\n");
    const { version } = JSON.parse(fs.readFileSync(path.join(TARGET, "..", "package.json"), "utf8"));
    const command = [codeServer(), "--config", path.join(this.home, "config.yaml"), "--user-data-dir", data];
    // Inside VS Code's own terminal, or with PORT set, code-server would heed those variables.
    const inherited = Object.entries(process.env).filter(([name]) => !/^(VSCODE_|CODE_SERVER_|PORT$)/.test(name));
    const env = { ...Object.fromEntries(inherited), EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: this.home };
    const vsix = path.join(TARGET, `railsched-${version}.vsix`);
    execFileSync(process.execPath, [...command, "--install-extension", vsix], { env });

    const options = ["--bind-addr", "127.0.0.1:0", "--disable-telemetry", "--disable-update-check", "--disable-proxy"];
    this.server = spawn(process.execPath, [...command, ...options], { env, detached: true });
    process.once("exit", () => this.kill());
    this.server.stdout.on("data", (text) => (this.output += text));
    this.server.stderr.on("data", (text) => (this.output += text));
    const address = await eventually(() => {
      const found = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(this.output);
      if (!found) {
        throw new Error(`code-server does not listen:\n${this.output}`);
      }
      return found[1];
    });
    await this.browse(address);
  }

  async browse(address) {
    this.browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome"),
      // The workbench is given no way to reach anything but code-server.
      args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
      timeout: PATIENCE,
    });
    this.page = await this.browser.newPage({ viewport: { width: 1360, height: 820 }, locale: "en-US" });
    this.page.setDefaultTimeout(PATIENCE);
    // The workbench gives up if its first connection is slow, and must then be loaded again.
    await eventually(async () => {
      await this.page.goto(`${address}/?folder=${encodeURIComponent(this.folder)}`);
      await this.page
        .locator(".explorer-item")
        .first()
        .waitFor({ timeout: PATIENCE / 2 });
    });
  }

  /** Ends code-server with its extension host and language server; whether it was running. */
  kill() {
    return (
      this.server?.exitCode === null && this.server.signalCode === null && process.kill(-this.server.pid, "SIGKILL")
    );
  }

  async stop() {
    await this.browser?.close();
    if (this.kill()) {
      await once(this.server, "exit");
    }
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }

  /** Keeps a picture and the logs of a failed test in target/failed. */
  async keepEvidence(name) {
    const folder = path.join(TARGET, "failed", name.replace(/\W+/g, "-"));
    this.write(path.join(folder, "code-server.log"), this.output);
    await this.page?.screenshot({ path: path.join(folder, "workbench.png") });
    fs.cpSync(path.join(this.home, "data", "logs"), path.join(folder, "logs"), { recursive: true });
  }

  write(file, text) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }

  /** Runs a command from the palette. */
  async run(command) {
    const box = this.page.locator(".quick-input-widget");
    const row = box.locator(".monaco-list-row").filter({ has: this.page.getByText(command, { exact: true }) });
    await eventually(async () => {
      await this.page.keyboard.press("F1");
      await box.locator("input[type=text]").fill(`>${command}`, BRIEFLY);
      await row.first().click(BRIEFLY);
    });
  }

  get editor() {
    return this.page.locator(".editor-group-container").first().locator(".editor-instance .monaco-editor").first();
  }

  /** Only a model with trains has lenses. */
  async open(name, { lenses = true } = {}) {
    await eventually(async () => {
      await this.page.locator(".explorer-item").getByText(name, { exact: true }).click();
      await this.editor.and(this.page.locator(`[data-uri$="/${name}"]`)).waitFor(BRIEFLY);
    });
    // The lenses push the text down when they come.
    if (lenses) {
      await this.lens("Check Schedule").waitFor();
    }
  }

  /** Puts the cursor at the end of the line with this text. */
  async endOf(text) {
    await this.line(text).click({ position: { x: 1, y: 5 } });
    await this.page.keyboard.press("End");
  }

  /** Types over the end of the line with this text. */
  async retype(text, ending, replacement) {
    await this.endOf(text);
    for (let i = 0; i < ending.length; i++) {
      await this.page.keyboard.press("Shift+ArrowLeft");
    }
    await this.page.keyboard.insertText(replacement);
    await this.line(text).filter({ hasText: replacement }).waitFor();
  }

  /** Types key by key, with a pause before and after the last word, so that its suggestions open. */
  async typeLine(text) {
    const lastWord = text.lastIndexOf(" ") + 1;
    for (const part of [text.slice(0, lastWord), text.slice(lastWord)]) {
      await this.page.keyboard.type(part, { delay: 20 });
      await pause(HESITATION);
    }
  }

  /**
   * Types a text key by key as a planner would, leaving the indents and the brace that closes a block to the editor.
   */
  async typeModel(text) {
    const { keyboard } = this.page;
    const lines = text.replace(/\n$/, "").split("\n");
    for (const [i, line] of lines.entries()) {
      if (line.trim() !== "}") {
        await this.typeLine(line.trimStart());
      }
      if (lines[i + 1]?.trim() === "}") {
        for (const key of ["Escape", "ArrowDown", "End"]) {
          await keyboard.press(key);
        }
      } else {
        await keyboard.press("Enter");
      }
    }
  }

  /** As long as a planner looks at a list before the next key. */
  async settle() {
    await pause(HESITATION);
  }

  /** Saves the active editor, and waits for its file to hold exactly this text. */
  async savesAs(name, text) {
    await this.page.keyboard.press("Control+s");
    await this.page.locator(`.tab.active:not(.dirty)[data-resource-name="${name}"]`).waitFor();
    assert.equal(fs.readFileSync(path.join(this.folder, name), "utf8"), text);
  }

  line(text) {
    return this.editor.locator(".view-line").filter({ hasText: text });
  }

  lens(title) {
    return this.editor.locator(".codelens-decoration a").getByText(title, { exact: true });
  }

  /** A click is lost if the lenses are being replaced just then, so it is repeated until it has had its effect. */
  async clickLens(title, done) {
    await eventually(async () => {
      await this.lens(title).click();
      for (let i = 0; i < 100 && !done(); i++) {
        await pause(100);
      }
      assert.ok(done(), `${title} had no effect`);
    });
  }

  async trust() {
    await this.run("Workspaces: Manage Workspace Trust");
    await this.page
      .locator(".workspace-trust-editor")
      .getByRole("button", { name: /^Trust\b/ })
      .first()
      .click();
  }

  /** Waits for a message in the list of notifications, where they stay, and then clears it. */
  async notification(text) {
    const row = this.page.locator(".notifications-center .notification-list-item").filter({ hasText: text });
    await eventually(async () => {
      await this.run("Notifications: Show Notifications");
      await row.first().waitFor(BRIEFLY);
    });
    await this.run("Notifications: Clear All Notifications");
  }

  /** Takes a row of the list that is open. */
  async choose(label) {
    await this.page
      .locator(".quick-input-widget .monaco-list-row .label-name")
      .getByText(label, { exact: true })
      .click();
  }

  /** Answers the box with this title. One that browses files overwrites its text as it loads, so that is repeated. */
  async fill(title, text) {
    const box = this.page.locator(".quick-input-widget");
    const heading = box.locator(".quick-input-title").filter({ hasText: title });
    await heading.waitFor();
    await eventually(async () => {
      if (await heading.isVisible()) {
        await box.locator(".quick-input-progress.active").waitFor({ state: "hidden", ...BRIEFLY });
        await box.locator("input[type=text]").fill(text, BRIEFLY);
        await pause(HESITATION);
        assert.equal(await box.locator("input[type=text]").inputValue(BRIEFLY), text);
        await this.page.keyboard.press("Enter");
        await heading.waitFor({ state: "hidden", ...BRIEFLY });
      }
    });
  }

  /** It is opened before any report. */
  get schematic() {
    return this.page.frameLocator("iframe.webview >> nth=0").frameLocator("#active-frame");
  }

  get reportBesideSchematic() {
    return this.page.frameLocator("iframe.webview >> nth=1").frameLocator("#active-frame");
  }

  get report() {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }
}
