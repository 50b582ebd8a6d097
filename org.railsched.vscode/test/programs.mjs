import fs from "node:fs";
import path from "node:path";

/** The first of these programs that is on the PATH. */
export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found = names
    .flatMap((name) => folders.map((folder) => path.resolve(folder, name)))
    .find((file) => fs.existsSync(file));
  if (found === undefined) {
    throw new Error(`The test needs ${names.join(" or ")} on the PATH.`);
  }
  return found;
}
