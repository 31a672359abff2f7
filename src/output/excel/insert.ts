/** A Report as new sheets in the open workbook. Nothing that was there before is changed. */
import type { Report } from "../../reports/sheet/model";
import { nameSet, renameReport } from "../rename";
import { checkFits } from "../workbook-rules";
import {
  type Additions,
  addSheet,
  allOrNothing,
  NAME_COMMENT,
  type Progress,
  rangeOf,
  sheetsForAdding,
} from "./run";
import { writeCells } from "./write-cells";
import { addChart } from "./write-chart";
import { writePageSetup, writeRules } from "./write-rules";

export interface Inserted {
  sheets: string[];
  /** What could not be done, though the sheets are sound. */
  notes: string[];
}

/** Every defined name, in any scope, and every table name. */
async function namesInUse(context: Excel.RequestContext): Promise<string[]> {
  const { names, tables, worksheets } = context.workbook;
  const lists = [names, tables, ...worksheets.items.map((sheet) => sheet.names)];
  for (const list of lists) list.load("items/name");
  await context.sync();
  return lists.flatMap((list) => list.items.map((item) => item.name));
}

/** Whether Excel accepted a step that the sheets can do without. */
async function accepted(context: Excel.RequestContext, step: () => void): Promise<boolean> {
  try {
    step();
    await context.sync();
    return true;
  } catch {
    return false;
  }
}

async function addNamedFormulas(
  context: Excel.RequestContext,
  report: Report,
  taken: string[],
): Promise<string[]> {
  const used = nameSet(taken);
  const [kept, refused]: string[][] = [[], []];
  for (const { name, formula, comment } of report.namedFormulas ?? []) {
    if (used.has(name.toLowerCase())) kept.push(name);
    else if (!(await accepted(context, () => context.workbook.names.add(name, `=${formula}`, comment))))
      refused.push(name);
  }
  return [
    ...(kept.length > 0
      ? [`The workbook already has these names, which were left as they are: ${kept.join(", ")}.`]
      : []),
    ...(refused.length > 0 ? [`This Excel did not accept the LAMBDAs ${refused.join(", ")}.`] : []),
  ];
}

async function insert(
  context: Excel.RequestContext,
  original: Report,
  added: Additions,
  progress: Progress,
): Promise<Inserted> {
  const taken = { sheets: await sheetsForAdding(context), names: await namesInUse(context) };
  const report = renameReport(original, taken);
  const targets: Excel.Worksheet[] = [];
  for (const { name } of report.sheets) targets.push(await addSheet(context, name, added));

  // Names come first, so that no formula is ever entered without them.
  report.sheets.forEach((sheet, index) => {
    for (const { name, area } of sheet.names) {
      added.names.push(name);
      context.workbook.names.add(name, rangeOf(targets[index], area), NAME_COMMENT);
    }
  });
  const { application } = context.workbook;
  application.load("calculationMode");
  await context.sync();

  for (const [index, sheet] of report.sheets.entries()) {
    progress.report?.(`Writing ${sheet.name}…`, index / report.sheets.length);
    await writeCells(targets[index], sheet, progress);
    writeRules(targets[index], sheet);
  }
  const notes: string[] = [];
  if (application.calculationMode === "Manual") {
    application.calculate("Recalculate");
    notes.push("Calculation is set to manual, so press F9 after you change an input.");
  }
  await context.sync();

  const touches: (() => void)[] = [];
  for (const [index, sheet] of report.sheets.entries()) {
    for (const chart of sheet.charts) touches.push(...(await addChart(targets[index], chart)));
    touches.push(() => writePageSetup(targets[index], sheet));
  }
  progress.signal?.throwIfAborted();
  let polished = true;
  for (const touch of touches) polished = (await accepted(context, touch)) && polished;
  if (!polished)
    notes.push("This Excel refused some chart styling or page set-up. The figures are not affected.");
  notes.push(...(await addNamedFormulas(context, report, taken.names)));
  await accepted(context, () => targets[0].activate());
  return { sheets: added.sheets, notes };
}

export function insertReport(report: Report, progress: Progress = {}): Promise<Inserted> {
  checkFits(report);
  return allOrNothing((context, added) => insert(context, report, added, progress), progress);
}
