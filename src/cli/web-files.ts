/** The add-in's static files, and the headers with which they must be served. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import policy from "./content-security-policy.json";

/** The command is bundled into the folder that holds the built files. */
export const BUILD_FOLDER = __dirname;

export const HEADERS: Record<string, string> = {
  "Content-Security-Policy": Object.entries(policy)
    .map(([directive, sources]) => `${directive} ${sources.join(" ")}`)
    .join("; "),
  "X-Content-Type-Options": "nosniff",
  "Referrer-Policy": "no-referrer",
};

/** Excel on the web fetches this file from its own origin. */
export const METADATA = "functions.json";
export const METADATA_HEADERS: Record<string, string> = { "Access-Control-Allow-Origin": "*" };

/** Every file of the site, by its path. The build lists them, so nothing else can be served or copied. */
export function webFiles(): Map<string, Buffer> {
  const names: string[] = JSON.parse(readFileSync(join(BUILD_FOLDER, "site-files.json"), "utf8"));
  return new Map(names.map((name) => [name, readFileSync(join(BUILD_FOLDER, name))]));
}
