import { calibrationReport } from "../../src/reports/calibration/report";
import { logFrom } from "../support/logs";

test.each([
  ["few items", (item) => [item % 2, item % 2], /too few items have truth \(30\)/],
  ["one truth", (item, vote) => [Number(vote > 0), 1], /truth has one label only, so specificity/],
  ["one vote label", (item) => [1, item % 2], /votes have one label only/],
  [
    "lopsided errors",
    (item, vote) => [Number(item % 2 === 1 && vote < 3), item % 2],
    /error rates are very unequal: 40.0%/,
  ],
  [
    "misleading items",
    (item) => [Number((item % 2 === 1) !== item < 6), item % 2],
    /target of 98.0% is above the ceiling/,
  ],
])("a calibration with %s warns of it", async (_, voteAndTruth, warning) => {
  const rows = Array.from(
    { length: 150 },
    (_, at) => `i${at % 30},r${Math.floor(at / 30)},${voteAndTruth(at % 30, Math.floor(at / 30))}`,
  );
  const { data } = calibrationReport(await logFrom(["item,reviewer,vote,truth", ...rows].join("\n"))) as any;
  expect(data.warnings).toContainEqual(expect.stringMatching(warning));
});
