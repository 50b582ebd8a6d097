import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { buildSync } from "esbuild";

const home = fs.mkdtempSync(path.join(os.tmpdir(), "railsched-"));
after(() => fs.rmSync(home, { recursive: true }));

const outfile = path.join(home, "java.cjs");
buildSync({ entryPoints: [path.join(import.meta.dirname, "../src/java.ts")], outfile, format: "cjs" });
const { findJava } = createRequire(import.meta.url)(outfile);

function jdk(name, script) {
  const bin = path.join(home, name, "bin");
  fs.mkdirSync(bin, { recursive: true });
  fs.writeFileSync(path.join(bin, "java"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { folder: path.dirname(bin), bin, java: path.join(bin, "java") };
}

const old = jdk("jdk 8", `echo 'java version "1.8.0_402"' >&2`);
const current = jdk("jdk 21", `echo 'Picked up JAVA_TOOL_OPTIONS: -Xmx1g\nopenjdk version "21-ea"' >&2`);
const broken = jdk("stub", "exit 1");
const skip = process.platform === "win32" && "the stand-ins for Java are shell scripts";

test("the setting may name Java's folder or its executable", { skip }, async () => {
  for (const place of [current.folder, current.bin, current.java]) {
    assert.equal(await findJava(place, {}), current.java);
  }
});

test("an old JAVA_HOME gives way to a newer Java on the PATH", { skip }, async () => {
  const PATH = [broken.bin, current.bin].join(path.delimiter);
  assert.equal(await findJava(undefined, { JAVA_HOME: old.folder, PATH }), current.java);
});

test("a Java that is too old is named with its version", { skip }, async () => {
  await assert.rejects(findJava(undefined, { PATH: old.bin }), /needs Java 17 or later, but .*jdk 8.* is Java 8\./);
});

test("a wrong setting is reported, not passed over", { skip }, async () => {
  const environment = { PATH: current.bin };
  await assert.rejects(findJava(path.join(home, "nowhere"), environment), /none at .*nowhere.*railsched\.javaPath/);
  await assert.rejects(findJava(broken.folder, environment), /does not run as Java/);
});

test("a relative folder on the PATH is not searched", { skip }, async () => {
  const PATH = path.relative(process.cwd(), current.bin);
  await assert.rejects(findJava(undefined, { PATH }), /none in JAVA_HOME or on the PATH\. Install it/);
});
