/** The package's main export: the mathematics of δ-margin voting, with no dependence on Excel. */
export { credibleInterval, meanAccuracy, qualityCeiling } from "./accuracy-distribution";
export { batchCost, type BatchQuery } from "./batches";
export { voteBudget, votesDistribution, type VotesDistribution, votesQuantile } from "./budget";
export { type CountGroup, groupCounts } from "./calibration/count-groups";
export { fitPrior, type FittedPrior } from "./calibration/fit-prior";
export { accuracyNeeded, chooseMargin, chooseMarginUnder, equivalentMargin } from "./choose-margin";
export { LIMITS } from "./domains";
export { InputError, UnreachableError } from "./errors";
export { labelProbability, type LabelQuery, updatePrior } from "./evidence";
export { errorRate, expectedVotes, quality, votesVariance } from "./known-accuracy";
export { majorityQuality, majorityVotes } from "./majority";
export { type MarginPair, ruleStats, type RuleStats } from "./margin-pair";
export {
  betaPay,
  bonusesForRatio,
  breakEvenPayRatio,
  type Counts,
  itemPayRatios,
  type PairedCounts,
  payRatio,
} from "./pay";
export {
  posteriorQuality,
  type PosteriorQuery,
  posteriorStopProbability,
  posteriorVariance,
  posteriorVotes,
  totalVariance,
} from "./posterior";
export { type Belief, type BetaPart, betaPrior, type Prior, priorFromMoments } from "./prior";
export type { Goal, Setting } from "./rules/goal";
export type { RulePool } from "./rules/grid";
export { findRules, type FoundRule, type RuleKind } from "./rules/search";
export { stoppedBy, stopProbability } from "./stopping-time";
export { type MarginRule, type Status, tallyStatus } from "./tally-status";
