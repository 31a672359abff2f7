import type { RuleInput } from "./report";

export const EXAMPLE_CEILINGS = {
  kind: "ceilings",
  maxMissRate: 0.02,
  maxFalseAlarmRate: 0.05,
  maxEscalated: 0.2,
} as const;
export const EXAMPLE_COSTS = { kind: "costs", missCost: 500, falseAlarmCost: 20 } as const;

/** Made-up figures for alert review. */
export const EXAMPLE_RULE: RuleInput = {
  pools: [
    { name: "Junior", cost: 1, sensitivity: 0.74, specificity: 0.78 },
    { name: "Senior", cost: 3, sensitivity: 0.86, specificity: 0.88 },
  ],
  baseRate: 0.2,
  cap: 9,
  escalationCost: 40,
  goal: EXAMPLE_COSTS,
};
