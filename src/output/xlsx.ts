/** A Report as an .xlsx file. */
import { type Style as XlsxStyle, Workbook, type Worksheet } from "@cj-tech-master/excelts";
import { installChartSupport } from "@cj-tech-master/excelts/chart";
import { areaAddress, cellAddress } from "../reports/sheet/address";
import { NUMBER_FORMATS } from "../reports/sheet/formats";
import type { Cell, DataTable, InputRule, Report, Sheet } from "../reports/sheet/model";
import { COLORS, FONT, type Style, STYLES } from "../reports/sheet/styles";
import { alignmentOf, checkFits, outsideStrings, TABLE_STYLE } from "./workbook-rules";
import { addChart, qualifiedAddress } from "./xlsx-chart";
import { escapeStored } from "./xlsx-text";

const argb = (color: string): { argb: string } => ({ argb: `FF${color.slice(1)}` });

/** In a file, functions newer than Excel 2007 and the parameters of LAMBDA and LET carry prefixes. */
function toFileFormula(formula: string): string {
  const declared = [...formula.matchAll(/\b(?:LAMBDA|LET)\(((?:[a-z]\w*,)+)/g)].flatMap((match) =>
    match[1].split(","),
  );
  return outsideStrings(formula, (code) =>
    code
      .replace(/\b(BETA\.DIST|LAMBDA|LET|MAP)\(/g, "_xlfn.$1(")
      .replace(/\b[a-z]\w*/g, (word) => (declared.includes(word) ? `_xlpm.${word}` : word)),
  );
}

function cellStyle({
  style: name = "body",
  format = "general",
  align = "left",
}: Omit<Cell, "value">): Partial<XlsxStyle> {
  const {
    size = FONT.size,
    bold,
    color = COLORS.ink,
    fill,
    wrap,
    padded,
    vertical = "center",
    border,
  }: Style = STYLES[name];
  const line = { style: "thin", color: argb(COLORS.rule) } as const;
  return {
    font: { name: FONT.name, size, bold, color: argb(color) },
    numFmt: NUMBER_FORMATS[format].code,
    alignment: {
      horizontal: align,
      vertical: vertical === "center" ? "middle" : vertical,
      wrapText: wrap,
      indent: padded && align === "left" ? 1 : undefined,
    },
    ...(fill ? { fill: { type: "pattern", pattern: "solid", fgColor: argb(fill) } } : {}),
    ...(border
      ? { border: border === "all" ? { top: line, left: line, right: line, bottom: line } : { bottom: line } }
      : {}),
  };
}

function writeCells(worksheet: Worksheet, sheet: Sheet): void {
  sheet.rows.forEach(({ cells, height }, row) => {
    if (height) worksheet.getRow(row + 1).height = height;
    cells.forEach((cell, column) => {
      if (!cell) return;
      const { value, formula, span = 1 } = cell;
      const target = worksheet.getCell(row + 1, column + 1);
      target.value = formula
        ? { formula: toFileFormula(formula), result: typeof value === "string" ? escapeStored(value) : value }
        : value === ""
          ? null
          : value;
      target.style = cellStyle(cell);
      if (span > 1) worksheet.mergeCells(row + 1, column + 1, row + 1, column + span);
    });
  });
}

function writeDataTable(worksheet: Worksheet, { name, row, column, columns, rows }: DataTable): void {
  worksheet.addTable({
    name,
    ref: cellAddress(row, column),
    style: { theme: TABLE_STYLE, showRowStripes: true },
    columns: columns.map(({ header }) => ({ name: header, filterButton: true })),
    rows: rows.map((values) => values.map((value) => (value === "" ? null : value))),
  });
  columns.forEach(({ format = "general" }, index) => {
    const align = alignmentOf(format);
    const header = cellStyle({ style: "header", align });
    // The filter button covers the bottom right corner of a header.
    worksheet.getCell(row + 1, column + index + 1).style = {
      ...header,
      alignment: { ...header.alignment, vertical: "top" },
    };
    const style = cellStyle({ format, align });
    for (let at = 1; at <= rows.length; at++)
      worksheet.getCell(row + at + 1, column + index + 1).style = style;
  });
}

function validation(rule: InputRule): Parameters<Worksheet["dataValidations"]["add"]>[1] {
  const common = {
    allowBlank: true,
    showErrorMessage: true,
    errorTitle: "Delta Margin",
    error: rule.message,
  };
  return rule.kind === "list"
    ? { ...common, type: "list", formulae: [`"${rule.options.join(",")}"`] }
    : { ...common, type: rule.kind, operator: "between", formulae: [rule.min, rule.max] };
}

function writeRules(worksheet: Worksheet, sheet: Sheet): void {
  let priority = 0;
  for (const { area, formula, fill, color, bold } of sheet.highlights) {
    const style: Partial<XlsxStyle> = {
      font: { bold, ...(color ? { color: argb(color) } : {}) },
      ...(fill ? { fill: { type: "pattern", pattern: "solid", bgColor: argb(fill) } } : {}),
    };
    worksheet.addConditionalFormatting({
      ref: areaAddress(area),
      rules: [{ type: "expression", priority: ++priority, formulae: [formula], style }],
    });
  }
  for (const { area, low, high } of sheet.colorScales) {
    worksheet.addConditionalFormatting({
      ref: areaAddress(area),
      rules: [
        {
          type: "colorScale",
          priority: ++priority,
          cfvo: [{ type: "min" }, { type: "max" }],
          color: [argb(low), argb(high)],
        },
      ],
    });
  }
  for (const { area, rule } of sheet.validations)
    worksheet.dataValidations.add(areaAddress(area), validation(rule));
}

function addSheet(workbook: Workbook, sheet: Sheet): Worksheet {
  const { area, landscape, onePage, breaks, titleRow } = sheet.print;
  const worksheet = workbook.addWorksheet(sheet.name, {
    views: [{ showGridLines: false }],
    properties: { defaultRowHeight: 15 },
    headerFooter: { oddFooter: "&L&A&RPage &P of &N" },
    pageSetup: {
      orientation: landscape ? "landscape" : "portrait",
      fitToPage: true,
      fitToWidth: 1,
      fitToHeight: onePage ? 1 : 0,
      printArea: areaAddress(area),
      printTitlesRow: titleRow === undefined ? undefined : `${titleRow + 1}:${titleRow + 1}`,
      margins: { left: 0.5, right: 0.5, top: 0.5, bottom: 0.7, header: 0.3, footer: 0.3 },
    },
  });
  sheet.columnWidths.forEach((width, column) => (worksheet.getColumn(column + 1).width = width + 0.71));
  writeCells(worksheet, sheet);
  for (const table of sheet.dataTables) writeDataTable(worksheet, table);
  writeRules(worksheet, sheet);
  for (const row of breaks) worksheet.getRow(row).addPageBreak();
  return worksheet;
}

export async function toXlsx(report: Report): Promise<Uint8Array> {
  checkFits(report);
  installChartSupport();
  const workbook = new Workbook();
  workbook.creator = workbook.lastModifiedBy = "Delta Margin";
  workbook.title = report.title;
  const worksheets = report.sheets.map((sheet) => addSheet(workbook, sheet));
  report.sheets.forEach((sheet, index) => {
    for (const chart of sheet.charts) addChart(worksheets[index], chart);
    for (const { name, area } of sheet.names)
      workbook.definedNames.add(qualifiedAddress({ ...area, sheet: sheet.name }), name);
  });
  for (const { name, formula } of report.namedFormulas ?? [])
    workbook.definedNames.addFormula(name, toFileFormula(formula));
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}
