/**
 * What the pane remembers, exactly as it was typed. This is a stored format: a later release must open it
 * whole, so a change here needs a new version and a migration from this one.
 */
import * as v from "valibot";
import { SAVED_RULE } from "../../reports/rule/saved";

const texts = <const Key extends string>(...keys: Key[]): Record<Key, v.StringSchema<undefined>> =>
  Object.fromEntries(keys.map((key) => [key, v.string()])) as Record<Key, v.StringSchema<undefined>>;

/** `kind` is "known", "custom" or a preset's id. */
const prior = v.object({
  ...texts("kind", "accuracy"),
  parts: v.pipe(v.array(v.object(texts("alpha", "beta", "weight"))), v.minLength(1)),
  aboveChance: v.boolean(),
});

const STORED = v.object({
  version: v.literal(1),
  plan: v.object({
    ...texts("target", "items", "minutes", "budget"),
    pools: v.array(v.object({ ...texts("name", "cost"), prior })),
  }),
  table: v.object({ ...texts("margin", "baseRate", "floor"), prior }),
  calibrate: v.object({ ...texts("seed", "runs", "items"), withReplacement: v.boolean() }),
  queue: v.object({
    ...texts("margin", "maxVotes", "floor", "baseRate", "cost", "onlyPool"),
    prior,
    useRule: v.boolean(),
    rule: v.optional(SAVED_RULE),
  }),
  rule: v.object({
    ...texts(
      "baseRate",
      "cap",
      "escalationCost",
      "missCost",
      "falseAlarmCost",
      "maxMissRate",
      "maxFalseAlarmRate",
      "maxEscalated",
      "choose",
    ),
    goal: v.picklist(["costs", "ceilings"]),
    pools: v.array(v.object(texts("name", "cost", "sensitivity", "specificity"))),
  }),
  options: v.object({ valuesOnly: v.boolean(), method: v.boolean(), lambdas: v.boolean() }),
});

export type Forms = v.InferOutput<typeof STORED>;
export type PriorForm = v.InferOutput<typeof prior>;

/** The forms in stored text, or undefined if it is damaged or from a later release. */
export function parseStored(text: string): Forms | undefined {
  try {
    return v.parse(STORED, JSON.parse(text));
  } catch {
    return undefined;
  }
}
