import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expectClose } from "./close";
import { findProgram } from "./programs";
import { cellsOf } from "./reports";
import { namedCells, openXlsx, shown } from "./xlsx";

/** By default LibreOffice trusts the values stored in a file. */
const ALWAYS_RECALCULATE =
  '<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>';

/** Opens each file in LibreOffice, recalculates it, and saves it in a format. Returns the new files' paths. */
export function convert(folder, files, format) {
  mkdirSync(join(folder, "profile/user"), { recursive: true });
  writeFileSync(join(folder, "profile/user/registrymodifications.xcu"), ALWAYS_RECALCULATE);
  const paths = files.map((bytes, index) => {
    writeFileSync(join(folder, `${index}.xlsx`), bytes);
    return join(folder, `${index}.xlsx`);
  });
  const flags = [
    `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`,
    "--headless",
    "--convert-to",
    format,
    "--outdir",
    join(folder, "out"),
  ];
  execFileSync(findProgram("SOFFICE", "soffice"), [...flags, ...paths], { stdio: "pipe" });
  return files.map((_, index) => join(folder, "out", `${index}.${format}`));
}

export const recalculate = (folder, files) =>
  Promise.all(convert(folder, files, "xlsx").map((path) => openXlsx(readFileSync(path))));

/** The file after someone has typed into its named inputs. */
export async function typeInto(bytes, changes) {
  const workbook = await openXlsx(bytes);
  for (const [name, values] of Object.entries(changes)) {
    [values]
      .flat()
      .forEach((value, index) => value !== undefined && (namedCells(workbook, name)[index].value = value));
  }
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

/** Checks that each formula of a sheet gives what core gave, and returns how many there were. */
export function expectAsCore(workbook, sheet, isSkipped = (cell): unknown => !cell) {
  const cells = [...cellsOf(sheet)].filter((cell) => cell.formula && !isSkipped(cell));
  for (const { row, column, value, formula } of cells) {
    const cell = workbook.getWorksheet(sheet.name).getCell(row + 1, column + 1);
    const place = `${sheet.name}!${cell.address} ${formula.slice(0, 200)}`;
    if (typeof value === "number") expectClose(shown(cell) || 0, value, 1e-6, place, 1e-6);
    else
      expect([place, typeof value === "boolean" ? Boolean(shown(cell)) : shown(cell)]).toEqual([
        place,
        value,
      ]);
  }
  return cells.length;
}
