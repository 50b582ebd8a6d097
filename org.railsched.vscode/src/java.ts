import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const OLDEST = 17;
const EXECUTABLE = process.platform === "win32" ? "java.exe" : "java";

/** No usable Java was found. The message is for the user. */
export class JavaError extends Error {}

/** 8 for `version "1.8.0_402"`, 17 for `version "17.0.15"`. */
function majorVersion(output: string): number | undefined {
  const digits = /version "(?:1\.)?(\d+)/.exec(output)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function versionOf(java: string): Promise<number | undefined> {
  return new Promise((resolve) => {
    execFile(java, ["-version"], { timeout: 60_000 }, (error, stdout, stderr) => {
      resolve(error ? undefined : majorVersion(stderr + stdout));
    });
  });
}

function executablesAt(place: string): string[] {
  if (!fs.statSync(place, { throwIfNoEntry: false })?.isDirectory()) {
    return [place];
  }
  // The last is the layout of a JDK on macOS.
  return ["bin", ".", "Contents/Home/bin"].map((folder) => path.join(place, folder, EXECUTABLE));
}

function fromEnvironment(environment: NodeJS.ProcessEnv): string[] {
  const folders = (environment.PATH ?? "").split(path.delimiter);
  if (environment.JAVA_HOME) {
    folders.unshift(path.join(environment.JAVA_HOME, "bin"));
  }
  // A relative entry could lead into a workspace that is not trusted.
  return folders.filter((folder) => path.isAbsolute(folder)).map((folder) => path.join(folder, EXECUTABLE));
}

/** The configured Java, or else the first in JAVA_HOME and on the PATH that is new enough. */
export async function findJava(configured: string | undefined, environment: NodeJS.ProcessEnv): Promise<string> {
  const candidates = configured === undefined ? fromEnvironment(environment) : executablesAt(configured);
  let fault: string | undefined;
  for (const java of new Set(candidates.filter((file) => fs.existsSync(file)))) {
    const version = await versionOf(java);
    if (version !== undefined && version >= OLDEST) {
      return java;
    }
    fault ??= version === undefined ? `${java} does not run as Java` : `${java} is Java ${version}`;
  }
  fault ??= configured === undefined ? "there is none in JAVA_HOME or on the PATH" : `there is none at ${configured}`;
  const remedy =
    configured === undefined
      ? "Install it, or give its folder in the setting railsched.javaPath."
      : "Correct or clear the setting railsched.javaPath.";
  throw new JavaError(`Railsched needs Java ${OLDEST} or later, but ${fault}. ${remedy}`);
}
