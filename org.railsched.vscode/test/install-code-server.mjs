// Installs code-server, a real VS Code workbench, into the user's cache, once.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onPath } from "./programs.mjs";

const VERSION = "4.100.3";

function npm(folder, ...args) {
  execFileSync("npm", [...args, "--no-audit", "--no-fund", "--loglevel=error"], {
    cwd: folder,
    stdio: ["ignore", "inherit", "inherit"],
    env: {
      ...process.env,
      npm_config_build_from_source: "true",
      npm_config_nodedir: path.resolve(process.execPath, "..", ".."),
      // The native parts only let the workbench start, so they need no optimising.
      CFLAGS: "-O0",
      CXXFLAGS: "-O0",
      JOBS: "2",
    },
  });
}

/** Its own install scripts download binaries, so their work is done here from source. */
function install(folder) {
  fs.writeFileSync(path.join(folder, "package.json"), '{ "private": true }\n');
  npm(folder, "install", "--ignore-scripts", `code-server@${VERSION}`);
  const server = path.join(folder, "node_modules", "code-server");
  const vscode = path.join(server, "lib", "vscode");
  npm(vscode, "install", "--ignore-scripts", "--omit=dev");
  npm(path.join(vscode, "extensions"), "install", "--ignore-scripts", "--omit=dev");

  npm(vscode, "rebuild", "@vscode/spdlog", "native-watchdog");
  npm(folder, "rebuild", "argon2");

  const ripgrep = path.join(vscode, "node_modules", "@vscode", "ripgrep", "bin");
  fs.mkdirSync(ripgrep, { recursive: true });
  fs.symlinkSync(onPath("rg"), path.join(ripgrep, "rg"));
}

/** The script that starts code-server. */
export function codeServer() {
  const cache = path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), ".cache"), "railsched");
  const home = path.join(cache, `code-server-${VERSION}-node-${process.versions.modules}`);
  if (!fs.existsSync(home)) {
    fs.mkdirSync(cache, { recursive: true });
    // Renamed when whole, so that an interrupted install is never taken for a finished one.
    const draft = fs.mkdtempSync(`${home}-`);
    try {
      install(draft);
      if (!fs.existsSync(home)) {
        fs.renameSync(draft, home);
      }
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }
  return path.join(home, "node_modules", "code-server", "out", "node", "entry.js");
}
