/** The named LAMBDAs in IronCalc, an engine that has LAMBDA, against mpmath's values. */
import { execFileSync } from "node:child_process";
import { NAMED_LAMBDAS } from "../../src/reports/lambdas";
import { expectClose } from "../support/close";
import { ROOT } from "../support/paths";
import { EXTREME_CALLS, REFERENCE_CALLS } from "../support/reference";

/** IronCalc is an ES module, which jest cannot load. */
const PROGRAM = `
  import { readFileSync } from "node:fs";
  import { initSync, Model } from "@ironcalc/wasm";
  initSync({ module: readFileSync("node_modules/@ironcalc/wasm/wasm_bg.wasm") });
  const { names, formulas } = JSON.parse(readFileSync(0, "utf8"));
  const model = new Model("Book", "en", "UTC", "en");
  model.pauseEvaluation();
  for (const { name, formula } of names) model.newDefinedName(name, undefined, "=" + formula);
  formulas.forEach((formula, row) => model.setUserInput(0, row + 1, 1, "=IFERROR(TEXT(" + formula + ',"0.00000000000000E+00"),"error "&ERROR.TYPE(SUM(' + formula + ")))"));
  model.resumeEvaluation();
  model.evaluate();
  console.log(JSON.stringify(formulas.map((_, row) => model.getFormattedCellValue(0, row + 1, 1))));`;

const evaluate = (formulas) =>
  JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", PROGRAM], {
      cwd: ROOT,
      encoding: "utf8",
      input: JSON.stringify({ names: NAMED_LAMBDAS, formulas }),
    }),
  );

test("each agrees with the reference calls that need no optional argument", () => {
  const cases = [...REFERENCE_CALLS, ...EXTREME_CALLS].filter(
    (each) => NAMED_LAMBDAS.some(({ name }) => name === each.function) && !each.args[2],
  );
  expect(new Set(cases.map((each) => each.function)).size).toBe(5);
  const results = evaluate(cases.map(({ function: name, args }) => `${name}(${args[0]},${args[1]})`));
  cases.forEach((each, index) =>
    expectClose(Number(results[index]), each.expected, 1e-6, [each, results[index]], 1e-9),
  );
});

test("they spill over ranges, and refuse what the add-in refuses", () => {
  const results = evaluate([
    "SUM(DELTAQ({0.5;0.75},{1,2}))",
    "SUM(DELTAVAR(0.75,{1,2}))",
    "DELTAQ(75,3)",
    "DELTAENVOTES(0.75,2.5)",
    "CHOOSEDELTA(0.5,0.9)",
    "PAYRATIO(0.7,0.5)",
    "DELTAQ(Z9,2)",
  ]);
  expect([Number(results[0]), Number(results[1]), ...results.slice(2)]).toEqual([
    expect.closeTo(2.65, 10),
    expect.closeTo(3.84, 10),
    "error 3",
    "error 3",
    "error 7",
    "error 7",
    "error 3",
  ]);
});
