import { betaPrior } from "../../src/core";
import { toText } from "../../src/reports/sheet/text";
import { tableReport } from "../../src/reports/table/report";
import { expectClose, expectWithin } from "../support/close";
import { PAPER_ROWS } from "../support/reference";

const rowsOf = (input) => (tableReport(input, { valuesOnly: true }).data as any).rows;
const rowAt = (input, leading, trailing) =>
  rowsOf(input).find((row) => row.leading === leading && row.trailing === trailing);

test("it has the paper's 414 rows: to three decimals, or within the Monte Carlo error of the Beta(1, 1) tables", () => {
  const ours = [1, 2, 3].flatMap((alpha) =>
    [2, 3, 4, 5].flatMap((margin) => rowsOf({ margin, prior: betaPrior(alpha, 1), aboveChance: true })),
  );
  expect(ours.map((row) => [row.leading, row.trailing])).toEqual(
    PAPER_ROWS.map((row) => [row.leading, row.trailing]),
  );
  expect(ours).toHaveLength(414);
  PAPER_ROWS.forEach((printed, index) => {
    const { paper } = ours[index];
    const isSampled = printed.alpha === 1;
    const isMisprint = isSampled && printed.margin === 4 && printed.leading === 8 && printed.trailing === 5;
    expectWithin(paper.quality, isMisprint ? 0.857 : printed.quality, isSampled ? 0.0015 : 0.000501, printed);
    expectClose(paper.furtherVotes, printed.furtherVotes, isSampled ? 0.007 : 0, printed, 0.000501);
    expectClose(paper.variance, printed.variance, isSampled ? 0.016 : 0, printed, 0.000501);
    expectWithin(paper.pay ?? -1, printed.pay ?? -1, 0.000501, printed);
  });
});

test("the chance that the leader is right is the averaged form, not the paper's", () => {
  // By hand: the integrals of p² and (1 - p)² above a half are 7/24 and 1/24.
  const row = rowAt({ margin: 2, prior: betaPrior(1, 1), aboveChance: true }, 2, 0);
  expect([row.yesLeads.confidence, row.paper.quality]).toEqual([
    expect.closeTo(7 / 8, 12),
    expect.closeTo(0.898, 3),
  ]);
});

test("with a base rate the two leads differ, and one below the floor is escalated", () => {
  // By hand: odds of 9 times 1/4 for a "yes", and times 4 for a "no".
  expect(rowAt({ margin: 2, prior: 0.75, baseRate: 0.2, floor: 0.9 }, 2, 0)).toMatchObject({
    send: 0,
    yesLeads: { action: "Escalate", confidence: expect.closeTo(9 / 13, 12) },
    noLeads: { action: "Stop", confidence: expect.closeTo(36 / 37, 12) },
  });
  expect(rowAt({ margin: 2, prior: 0.75, floor: 0.9 }, 2, 0).yesLeads.action).toBe("Stop");
});

test("a symmetric prior is explained", () => {
  expect(toText(tableReport({ margin: 3, prior: betaPrior(2, 2) }).report)).toMatch(
    /Warning: Under this prior a lead cannot favour/,
  );
  expect(toText(tableReport({ margin: 3, prior: betaPrior(2, 2), aboveChance: true }).report)).not.toMatch(
    /Warning/,
  );
});
