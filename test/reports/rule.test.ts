import { EXAMPLE_CEILINGS, EXAMPLE_RULE } from "../../src/reports/rule/example";
import { ruleReport } from "../../src/reports/rule/report";
import { toText } from "../../src/reports/sheet/text";

test("the Rule says plainly when nothing is saved, and when no rule meets the ceilings", () => {
  const text = (change) => toText(ruleReport({ ...EXAMPLE_RULE, ...change }).report).replaceAll("\n", " ");
  const even = {
    pools: [{ name: "A", cost: 1, sensitivity: 0.8, specificity: 0.8 }],
    baseRate: 0.5,
    cap: 50,
    goal: { kind: "costs", missCost: 50, falseAlarmCost: 50 },
  };
  expect(text(even)).toMatch(/^Plain margin: .*No other rule saves anything/);
  expect(
    text({ cap: 3, goal: { ...EXAMPLE_CEILINGS, maxMissRate: 0.001, maxFalseAlarmRate: 0.001 } }),
  ).toMatch(/^No rule meets the ceilings. This is the nearest/);
});
