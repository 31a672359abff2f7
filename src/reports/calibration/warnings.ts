import { BACK_TEST_MARGINS, type Calibration, type PoolCalibration } from "../../core/calibration/calibrate";

import { counted, show } from "../sheet/formats";

const ENOUGH_ITEMS = 100;
const UNEQUAL_ERRORS = 0.1;
const TOLERANCE = { accuracy: 0.015, votes: 0.1 };

const percent = (share: number): string => show(share, "percent1");

function poolWarnings(pool: PoolCalibration, target: number): string[] {
  const { items, votes, sensitivity, specificity, ceiling } = pool;
  const warnings: string[] = [];
  if (items < ENOUGH_ITEMS)
    warnings.push(
      `too few items have truth (${items}). Aim for ${ENOUGH_ITEMS} or more before you rely on the forecast.`,
    );
  if (votes < 3 * items)
    warnings.push(
      "items have under 3 votes each, which says little about how they differ. The prior and its ceiling are rough.",
    );
  if (!sensitivity || !specificity) {
    warnings.push(
      `the truth has one label only, so ${sensitivity ? "specificity" : "sensitivity"} cannot be measured.`,
    );
  } else if (sensitivity.value + specificity.value === 1 && sensitivity.value * specificity.value === 0) {
    warnings.push("the votes have one label only, so they say nothing about the truth.");
  } else if (Math.abs(sensitivity.value - specificity.value) > UNEQUAL_ERRORS) {
    warnings.push(
      `error rates are very unequal: ${percent(1 - sensitivity.value)} on a true "yes" and ${percent(1 - specificity.value)} on a true "no". A Rule sheet allows for that.`,
    );
  }
  if (pool.accuracy.value <= 0.5)
    warnings.push(
      "votes are no better than a coin toss. Check that the truth's labels are the right way round.",
    );
  if (target > ceiling)
    warnings.push(
      `the target of ${percent(target)} is above the ceiling of ${percent(ceiling)}. On the other items most reviewers are wrong, and more votes do not help.`,
    );
  const off = pool.margins.findIndex(
    ({ forecast, replay }, index) =>
      index >= 1 &&
      index <= 3 &&
      (Math.abs(forecast.accuracy - replay.accuracy) > TOLERANCE.accuracy ||
        Math.abs(forecast.votes / replay.votes - 1) > TOLERANCE.votes),
  );
  if (off >= 0)
    warnings.push(
      `at margin ${BACK_TEST_MARGINS[off]} the forecast misses the replay by over 1.5 points or 10% of the votes. Go by the replay.`,
    );
  return warnings.map((warning) => `${pool.name}: ${warning}`);
}

export function calibrationWarnings({ pools, passedOver }: Calibration, target: number): string[] {
  const skipped =
    passedOver.length > 0
      ? [
          `${counted(passedOver.length, "pool has", "pools have")} under 2 items with truth, and cannot be calibrated: ${passedOver.join(", ")}.`,
        ]
      : [];
  return [...skipped, ...pools.flatMap((pool) => poolWarnings(pool, target))];
}
