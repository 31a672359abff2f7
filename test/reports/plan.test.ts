import { betaPrior } from "../../src/core";
import { EXAMPLE_PLAN } from "../../src/reports/plan/model";
import { planReport } from "../../src/reports/plan/report";
import { readPools } from "../../src/reports/pools";
import { toText } from "../../src/reports/sheet/text";
import { expectClose, expectWithin } from "../support/close";

const plan = (change = {}) => planReport({ ...EXAMPLE_PLAN, ...change }) as any;
const text = (change) => toText(plan(change).report).replaceAll("\n", " ");

test("the example is the paper's case: juniors at 4 for 7.89, seniors at 3 for 6.53, 17% cheaper", () => {
  const { pools, recommendation, saving } = plan().data;
  expect(pools.map(({ cheapest }) => [cheapest.delta, cheapest.costPerItem.toFixed(2)])).toEqual([
    [4, "7.89"],
    [3, "6.53"],
  ]);
  expect([recommendation.pool, Math.round(100 * saving)]).toEqual(["Senior", 17]);
  expect(text({})).toMatch(/use Senior at margin 3.*17% cheaper than Junior at margin 4.*best case/);
});

test("at a target of 0.96 seniors at margin 2 win, and beat the paper's juniors at 3 outright", () => {
  const { recommendation, options } = plan({ target: 0.96 }).data;
  expect([recommendation.pool, recommendation.delta, recommendation.costPerItem.toFixed(2)]).toEqual([
    "Senior",
    2,
    "4.10",
  ]);
  expect(
    options.filter((option) => option.pool === "Junior" && option.delta <= 3).map((option) => option.beaten),
  ).toEqual([false, false, true]);
});

test("panels, a worse accuracy and a fixed budget follow the binomial and Theorem 1 by hand", () => {
  const { pools, ifWorse, withinBudget, equalPanel } = plan({
    pools: [{ name: "A", prior: 0.8, cost: 2 }],
    target: 0.94,
    items: 100,
    budget: 1000,
  }).data;
  expectClose(pools[0].panels[0].quality, 0.8 ** 3 + 3 * 0.64 * 0.2, 1e-12);
  expectClose(pools[0].panels[0].votes, 2.32, 1e-12);
  expectClose(ifWorse[1].quality, 0.9, 1e-12);
  // Margin 2 gives 16/17 = 0.9412, and a panel of 5 gives 0.9421. Margin 3 takes 4.85 votes, and margin 4 takes 6.61.
  expect([equalPanel.size, withinBudget.delta]).toEqual([5, 3]);
});

test("a target above the ceiling, and a pool at chance, are said plainly", () => {
  expect(text({ pools: [{ name: "A", prior: betaPrior(3, 1), cost: 1 }] })).toMatch(
    /No pool reaches 98%.*ceiling is 87.5%/,
  );
  expect(text({ pools: [{ name: "Coin", prior: 0.5, cost: 1 }, ...EXAMPLE_PLAN.pools] })).toMatch(
    /Warning: Coin is no better than a coin toss/,
  );
});

test("under a uniform prior, margin 2 takes π votes", () => {
  expectWithin(
    plan({ pools: [{ name: "A", prior: betaPrior(1, 1), cost: 1 }] }).data.options[1].votes,
    Math.PI,
    1e-11,
  );
});

test.each([
  [{ pools: [] }, /0 pools/],
  [{ pools: [EXAMPLE_PLAN.pools[0], { ...EXAMPLE_PLAN.pools[0], name: "junior" }] }, /Two pools are named/],
  [{ target: 98 }, /enter 0.98/],
  [{ items: 0.5 }, /Number of items is 0.5/],
])("bad inputs are named (%#)", (change, message) => expect(() => plan(change)).toThrow(message));

test("pools are read from cells, with or without a header, in any order under one", () => {
  const pools = [
    { name: "A", prior: 0.75, cost: 1 },
    { name: "7", prior: 0.8, cost: 1.5 },
  ];
  expect(
    readPools([
      ["A", 0.75, 1, ""],
      ["", "", "", ""],
      [7, "80%", "1,5", ""],
    ]),
  ).toEqual(pools);
  expect(
    readPools([
      ["Cost per vote", "Team", "Accuracy"],
      [1, "A", 0.75],
      [1.5, 7, 0.8],
    ]),
  ).toEqual(pools);
  expect(() => readPools([["A", 75, 1]], 9)).toThrow(/accuracy in row 9 is 75/);
});
