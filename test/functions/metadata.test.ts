import { readFileSync } from "node:fs";
import { join } from "node:path";
import { functionReference } from "../../tools/function-reference";
import installationValues from "../../src/reports/installation-values.json";
import { METADATA } from "../support/office";
import { ROOT } from "../support/paths";

const POSTERIOR = "delta prior n1? n2? aboveChance? averaged?";

/** Workbooks depend on these. A release may add functions, and optional arguments at the end, but change nothing here. */
const RELEASED = {
  DELTAQ: "p delta lead?",
  DELTAERROR: "p delta lead?",
  DELTAENVOTES: "p delta lead?",
  DELTAVAR: "p delta lead?",
  DELTAPMF: "votes p delta cumulative? lead?",
  MAJORITYQ: "p size",
  MAJORITYVOTES: "p size",
  BATCHROUNDS: "p delta size? lead?",
  BATCHVOTES: "p delta size? lead?",
  CHOOSEDELTA: "p target",
  POSTCHOOSEDELTA: "prior target aboveChance?",
  CHOOSEP: "delta target",
  EQUIVDELTA: "p1 delta1 p2",
  BETAPOSTQ: "delta alpha beta n1? n2? aboveChance? averaged?",
  POSTQ: POSTERIOR,
  POSTVOTES: POSTERIOR,
  POSTVAR: POSTERIOR,
  POSTTOTALVAR: POSTERIOR,
  POSTPMF: `votes ${POSTERIOR}`,
  POSTQUANTILE: `probability ${POSTERIOR}`,
  BUDGET: "items delta prior probability aboveChance?",
  POSTPRIOR: "prior n1? n2?",
  POSTINTERVAL: "prior n1? n2? level? aboveChance?",
  POSTCEILING: "prior",
  MAKEPRIOR: "mean spread",
  FITPRIOR: "right wrong maxParts?",
  LABELPROB: "yes no prior aboveChance? baseRate?",
  TALLYSTATUS: "yes no delta maxVotes? floor? prior? aboveChance? baseRate?",
  RULESTATS: "yesMargin noMargin sensitivity specificity baseRate? maxVotes? correlation?",
  PAYRATIO: "p1 p2 delta1? delta2?",
  BETAPAY: "alpha beta",
  ITEMPAYRATIO: "right1 wrong1 right2 wrong2 micro? prior1? prior2?",
  PAYBONUS: "ratio pay2 basePay",
};

test("the functions keep their released names and argument order", () => {
  const now = METADATA.functions.map(({ id, parameters }) => [
    id,
    parameters.map(({ name, optional }) => name + (optional ? "?" : "")).join(" "),
  ]);
  expect(Object.fromEntries(now)).toEqual(RELEASED);
});

test("functions.json asks for error values, and for no data types", () => {
  expect({ ...METADATA, functions: [] }).toEqual({ allowErrorForDataTypeAny: true, functions: [] });
});

test.each(METADATA.functions)(
  "$id meets Microsoft's rules for metadata, takes ranges and has help",
  ({ id, name, description, parameters, result }) => {
    expect(name).toBe(id);
    expect(id).toMatch(/^[A-Z]{4,64}$/);
    expect(result).toEqual({ dimensionality: "matrix" });
    for (const text of [description, ...parameters.map((parameter) => parameter.description)])
      expect(text).toMatch(/^[^\n@]{10,254}\.$/);
    for (const parameter of parameters)
      expect(parameter).toMatchObject({ type: "any", dimensionality: "matrix" });
    expect(installationValues.some(({ formula }) => formula.includes(`VOTE.${id}(`))).toBe(true);
  },
);

test("docs/functions.md is what `npm run docs` writes", async () => {
  expect(readFileSync(join(ROOT, "docs/functions.md"), "utf8")).toBe(await functionReference());
});
