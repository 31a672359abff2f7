import { betaPrior } from "../../src/core";
import { readLog } from "../../src/logs/read-log";
import { sampleLog } from "../../src/logs/sample";
import { calibrationReport } from "../../src/reports/calibration/report";
import { EXAMPLE_PLAN } from "../../src/reports/plan/model";
import { planReport } from "../../src/reports/plan/report";
import { queueReport } from "../../src/reports/queue";
import { EXAMPLE_RULE } from "../../src/reports/rule/example";
import { ruleReport } from "../../src/reports/rule/report";
import { EXAMPLE_TABLE } from "../../src/reports/table/model";
import { tableReport } from "../../src/reports/table/report";

export const MIXTURE = [
  { alpha: 30, beta: 2, weight: 0.8 },
  { alpha: 12, beta: 4, weight: 0.2 },
];
export const MIXED_PLAN = {
  ...EXAMPLE_PLAN,
  pools: [
    { name: "Mixed", prior: MIXTURE, cost: 2 },
    { name: "Beta", prior: betaPrior(8, 2), aboveChance: true, cost: 1 },
    EXAMPLE_PLAN.pools[0],
  ],
};

/** One of each kind of report, by name. */
export const REPORTS = {
  plan: (options?) => planReport(EXAMPLE_PLAN, options).report,
  "plan with priors": (options?) => planReport(MIXED_PLAN, options).report,
  table: (options?) => tableReport({ ...EXAMPLE_TABLE, baseRate: 0.2, floor: 0.9 }, options).report,
  calibration: (options?) => calibrationReport(readLog(sampleLog()), {}, options).report,
  queue: (options?) =>
    queueReport(readLog(sampleLog()), { ...EXAMPLE_TABLE, costPerVote: 1, maxVotes: 9 }, options).report,
  rule: (options?) => ruleReport(EXAMPLE_RULE, options).report,
};

export function* cellsOf(sheet) {
  for (const [row, { cells }] of sheet.rows.entries())
    for (const [column, cell] of cells.entries()) if (cell) yield { row, column, ...cell };
}
