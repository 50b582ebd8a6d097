import os from "node:os";
import path from "node:path";
import * as vscode from "vscode";
import type { Backend, CheckSettings } from "./protocol";

// In a workspace that is not trusted, VS Code hides the workspace's values of the settings that
// package.json lists under restrictedConfigurations.
function configuration(): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration("railsched");
}

/** A relative path starts at the workspace only if that is trusted, and otherwise at home. */
function program(setting: string): string | undefined {
  const value = configuration().get<unknown>(setting);
  const text = typeof value === "string" ? value.trim().replace(/^"(.*)"$/, "$1") : "";
  if (text === "") {
    return undefined;
  }
  const folder = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : undefined;
  return path.resolve(
    folder ?? os.homedir(),
    text.replace(/^~(?=[/\\])/, () => os.homedir()),
  );
}

export function javaPath(): string | undefined {
  return program("javaPath");
}

export function checkSettings(): CheckSettings {
  return {
    backend: configuration().get<Backend>("backend"),
    imitatorPath: program("imitatorPath"),
    timeoutSeconds: configuration().get<number>("timeoutSeconds"),
  };
}
