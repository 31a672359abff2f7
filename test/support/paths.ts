import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const ROOT = join(__dirname, "../..");
export const DIST = join(ROOT, "dist");
export const OFFICE_JS = join(ROOT, "node_modules/@microsoft/office-js/dist");
/** Public review logs, which the project does not ship. */
export const REAL_LOGS = process.env.REAL_LOGS ?? join(ROOT, "../shared/votes");

/** A folder that is removed when the test file ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "delta-margin-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
