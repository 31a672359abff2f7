/**
 * LibreOffice has no custom functions. Each VOTE call on the sheet is made through the real office.js, its result is
 * put in cells, and LibreOffice calculates the rest of the sheet from those.
 */
import { toXlsx } from "../../src/output/xlsx";
import { installationCheck } from "../../src/reports/installation-check";
import { absoluteAddress } from "../../src/reports/sheet/address";
import { recalculate } from "../support/libreoffice";
import { literalCells, splitOutside } from "../support/literals";
import { callAsCell, startOffice } from "../support/office";
import { scratchFolder } from "../support/paths";
import { namedCells, shown } from "../support/xlsx";

const folder = scratchFolder();
const ERRORS = { "#N/A": "NA()", "#VALUE!": '"a"+1' };

async function verdictWith({ blank = null, distort = (name, cells) => cells }) {
  const { invoke } = await startOffice({ withFunctions: true });
  const report = installationCheck();
  const [sheet] = report.sheets;
  const valuesOf = ({ row, column, rows, columns }) =>
    sheet.rows
      .slice(row, row + rows)
      .map(({ cells }) =>
        cells.slice(column, column + columns).map(({ value }) => (value === "" ? blank : value)),
      );
  const evaluate = async (text) => {
    const [, name, list] = /^VOTE\.(\w+)\((.*)\)$/.exec(text) ?? [];
    if (!name) {
      const named = sheet.names.find((each) => each.name === text);
      return named
        ? valuesOf(named.area)
        : text === "NA()"
          ? [[{ type: "CustomFunctionError", code: "#N/A" }]]
          : literalCells(text);
    }
    const result = await callAsCell(invoke, name, await Promise.all(splitOutside(list, ",").map(evaluate)));
    return distort(name, Array.isArray(result) ? result : [[result]]);
  };
  const toCell = (value) =>
    value.code
      ? { value: "", formula: ERRORS[value.code] }
      : value === ""
        ? { value, formula: '""' }
        : { value };

  const calling = sheet.rows.flatMap(({ cells }, row) =>
    cells.flatMap((cell, column) => (/VOTE\./.test(cell?.formula ?? "") ? { cell, row, column } : [])),
  );
  await Promise.all(
    calling.map(async ({ cell, row, column }) => {
      const start = cell.formula.indexOf("VOTE.");
      let end = cell.formula.indexOf("(", start) + 1;
      for (let depth = 1; depth > 0; end++) depth += { "(": 1, ")": -1 }[cell.formula[end]] ?? 0;
      const cells = await evaluate(cell.formula.slice(start, end));
      // The one formula that is meant to spill does so where it stands.
      const area = {
        row: column === 1 ? row : sheet.rows.length,
        column: column === 1 ? 1 : 0,
        rows: cells.length,
        columns: cells[0].length,
      };
      if (column !== 1)
        cell.formula = cell.formula.slice(0, start) + absoluteAddress(area) + cell.formula.slice(end);
      cells.forEach((line, down) =>
        line.forEach(
          (value, across) =>
            ((sheet.rows[area.row + down] ??= { cells: [] }).cells[area.column + across] = toCell(value)),
        ),
      );
    }),
  );
  const [workbook] = await recalculate(folder, [await toXlsx(report)]);
  return shown(namedCells(workbook, "CheckVerdict")[0]);
}

test("the built functions pass every check", async () =>
  expect(await verdictWith({})).toMatch(/^All is well/));

test("a host that passes blanks as 0 is told apart", async () =>
  expect(await verdictWith({ blank: 0 })).toMatch(/passes a blank cell in a range as 0/));

test("one result that is off in its seventh digit fails the verdict", async () => {
  expect(
    await verdictWith({
      distort: (name, cells) => (name === "BETAPAY" ? [[cells[0][0] * (1 + 1e-7)]] : cells),
    }),
  ).toMatch(/Checks that fail: 1$/);
});
