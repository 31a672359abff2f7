/** Reads a Report back, for the preview and the terminal. */
import { show } from "./formats";
import type { Area, Block, Cell, CellValue, Report, Sheet, SheetArea } from "./model";

export interface TextTable {
  header: string[];
  rows: string[][];
  /** Which columns hold numbers. */
  numeric: boolean[];
  /** Rows left out for length. */
  omitted: number;
}

const textOf = (cell: Cell): string => show(cell.value, cell.format);

export const lineAt = (sheet: Sheet, row: number): string => show(sheet.rows[row].cells[0]?.value ?? "");

/** The cells of each row of an area, without the places that merged cells cover. */
function cellsIn(sheet: Sheet, { row, column, rows, columns }: Area): Cell[][] {
  return sheet.rows
    .slice(row, row + rows)
    .map(({ cells }) => cells.slice(column, column + columns).flatMap((cell) => cell ?? []));
}

export function fieldsIn(sheet: Sheet, area: Area): [label: string, value: string][] {
  return cellsIn(sheet, area).map(([label, value]) => [textOf(label), textOf(value)]);
}

export function tableOf(
  sheet: Sheet,
  block: Extract<Block, { kind: "table" | "dataTable" }>,
  limit: number,
): TextTable {
  if (block.kind === "dataTable") {
    const { columns, rows } = sheet.dataTables[block.index];
    return {
      header: columns.map((column) => column.header),
      rows: rows.slice(0, limit).map((row) => row.map((value, index) => show(value, columns[index].format))),
      numeric: columns.map((column) => column.format !== undefined && column.format !== "text"),
      omitted: Math.max(0, rows.length - limit),
    };
  }
  const [header, ...body] = cellsIn(sheet, block.area);
  return {
    header: header.map(textOf),
    rows: body.slice(0, limit).map((row) => row.map(textOf)),
    numeric: header.map((cell) => cell.align === "right"),
    omitted: Math.max(0, body.length - limit),
  };
}

export function valuesIn(report: Report, area: SheetArea): CellValue[] {
  const { rows } = report.sheets.filter((sheet) => sheet.name === area.sheet)[0];
  return Array.from(
    { length: area.rows },
    (_, index) => rows[area.row + index]?.cells[area.column]?.value ?? "",
  );
}

/** Whether a block has anything to show. A live warning is blank while all is well. */
export const isShown = (sheet: Sheet, block: Block): boolean =>
  !("row" in block) || lineAt(sheet, block.row) !== "";
