import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** A program's full path, from a setting or from PATH. A missing one fails the test. */
export function findProgram(setting, ...names) {
  const path =
    process.env[setting] ??
    process.env.PATH.split(delimiter)
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .find(existsSync);
  if (!path) throw new Error(`${names[0]} is not on PATH. Install it, or set ${setting}.`);
  return path;
}
