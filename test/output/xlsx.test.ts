import readXlsx from "read-excel-file/universal";
import { toXlsx } from "../../src/output/xlsx";
import { EXAMPLE_PLAN } from "../../src/reports/plan/model";
import { planReport } from "../../src/reports/plan/report";
import { HOSTILE_NAMES } from "../support/logs";
import { REPORTS } from "../support/reports";
import { partsOf } from "../support/xlsx";

test("a file has native charts with their values, data validation, and the prefixes that Excel expects", async () => {
  const parts = partsOf(await toXlsx(REPORTS.plan({ lambdas: true })));
  expect(parts["xl/charts/chart1.xml"]).toMatch(/<c:scatterChart>.*Target.*<c:numCache>.*δ=4/s);
  expect(parts["xl/worksheets/sheet1.xml"]).toMatch(/<dataValidation [^>]*type="decimal"/);
  expect(parts["xl/worksheets/sheet2.xml"]).not.toMatch(/(?<!_xlfn\.)BETA\.DIST/);
  expect(parts["xl/workbook.xml"]).toMatch(
    /name="DELTAQ"[^>]*>_xlfn.LAMBDA\(_xlpm.accuracyIn,_xlpm.marginIn,_xlfn.MAP\(.*_xlfn.LET\(_xlpm.half,/,
  );
  expect(parts["xl/workbook.xml"]).toMatch(/name="Target"[^>]*>'?Plan'?!\$B\$\d+</);
});

test("names that look like formulas or markup are text to another reader, and in no formula", async () => {
  const names = HOSTILE_NAMES.slice(0, -1);
  const bytes = await toXlsx(
    planReport({ ...EXAMPLE_PLAN, pools: names.map((name) => ({ name, prior: 0.8, cost: 1 })) }).report,
  );
  const [plan] = await readXlsx(new Uint8Array(bytes).buffer);
  expect(plan.data.map(([first]) => first)).toEqual(expect.arrayContaining(names));
  expect(Object.values<string>(partsOf(bytes)).filter((xml) => /<b>x|<(c:)?f>=?1\+1</.test(xml))).toEqual([]);
});

test("a name that looks like an ST_Xstring escape (ECMA-376) is escaped in cells, stored results and charts", async () => {
  const pools = [{ name: "_x0041_", prior: 0.8, cost: 1 }];
  const parts = partsOf(await toXlsx(planReport({ ...EXAMPLE_PLAN, pools }).report));
  for (const name of ["xl/sharedStrings.xml", "xl/worksheets/sheet1.xml", "xl/charts/chart1.xml"]) {
    expect(parts[name]).toContain(">_x005F_x0041_<");
    expect(parts[name]).not.toMatch(/(?<!_x005F)_x0041_/);
  }
});
