/** The best possible stopping rule for one pool, by backward induction over tallies. */
import { bestOf, type Goal, isBetter, meetsCeilings, score, type Scored, type Setting } from "./goal";
import { type Action, at, GO, newTable, NO, PASS, type Policy, STRIDE, visit, YES } from "./grid";
import { type PoolModel, scorePolicy } from "./one-pool";

/** What each unit of the miss rate, the false-alarm rate and the share escalated adds to the cost per item. */
type Prices = [miss: number, falseAlarm: number, escalated: number];

export interface OptimalRule {
  policy: Policy;
  outcome: Scored;
  /** Under ceilings: no rule for this pool that meets them can cost less. */
  leastPossible?: number;
}

const asPolicy =
  (actions: Uint8Array): Policy =>
  (yes, no) =>
    actions[at(yes, no)] as Action;

/** Each value is weighted by the chance of one sequence with its tally, so a step back is a plain sum. */
export function induce(
  { pool, trueYes, trueNo }: PoolModel,
  { baseRate, cap }: Setting,
  prices: Prices,
): { actions: Uint8Array; value: number } {
  const actions = new Uint8Array(STRIDE * STRIDE);
  const values = new Float64Array(STRIDE);
  for (let cast = cap; cast >= 0; cast--) {
    for (let yes = 0; yes <= cast; yes++) {
      const place = at(yes, cast - yes);
      const mass = baseRate * trueYes[place] + (1 - baseRate) * trueNo[place];
      let action: Action = NO;
      let value = prices[0] * trueYes[place];
      const ifYes = prices[1] * trueNo[place];
      if (ifYes < value) [action, value] = [YES, ifYes];
      if (prices[2] * mass < value) [action, value] = [PASS, prices[2] * mass];
      const ifGo = cast < cap ? pool.cost * mass + values[yes] + values[yes + 1] : Infinity;
      if (ifGo < value) [action, value] = [GO, ifGo];
      actions[place] = action;
      values[yes] = value;
    }
  }
  return { actions, value: values[0] };
}

/** From each tally on: the misses, false alarms, escalations and votes still to come, weighted as in `induce`. */
function stillToCome(
  actions: Uint8Array,
  { trueYes, trueNo }: PoolModel,
  { baseRate, cap }: Setting,
): (place: number, action: number, rate: number) => number {
  const tables = [0, 1, 2, 3].map(newTable);
  const after = (place: number, action: number, rate: number): number => {
    const mass = baseRate * trueYes[place] + (1 - baseRate) * trueNo[place];
    if (action === GO)
      return tables[rate][place + 1] + tables[rate][place + STRIDE] + (rate === 3 ? mass : 0);
    if (action === NO) return rate === 0 ? trueYes[place] : 0;
    return action === YES ? (rate === 1 ? trueNo[place] : 0) : rate === 2 ? mass : 0;
  };
  for (let yes = cap; yes >= 0; yes--) {
    for (let place = at(yes, cap - yes); place >= at(yes, 0); place--) {
      for (let rate = 0; rate < tables.length; rate++)
        tables[rate][place] = after(place, actions[place], rate);
    }
  }
  return after;
}

const MOST_CHANGES = 40;

/** Prices reach only some rules, and leave slack under the ceilings. Changing one tally at a time takes it up. */
function polish(start: Uint8Array, model: PoolModel, setting: Setting): { policy: Policy; outcome: Scored } {
  const actions = start.slice();
  const policy = asPolicy(actions);
  for (let round = 0; round < MOST_CHANGES; round++) {
    const now = scorePolicy(policy, model, setting);
    const after = stillToCome(actions, model, setting);
    let best = { outcome: now, place: -1, action: 0 };
    visit(policy, (yes, no, current, paths) => {
      const place = at(yes, no);
      for (let action = yes + no < setting.cap ? GO : YES; action <= PASS; action++) {
        if (action === current) continue;
        const change = (rate: number): number =>
          paths * (after(place, action, rate) - after(place, current, rate));
        const votes = now.votes + change(3);
        const changed = {
          missRate: now.missRate + change(0),
          falseAlarmRate: now.falseAlarmRate + change(1),
          hitRate: 0,
          escalated: now.escalated + change(2),
          votes,
          voteCost: votes * model.pool.cost,
        };
        const outcome = score(changed, setting);
        if (isBetter(outcome, best.outcome)) best = { outcome, place, action };
      }
    });
    if (best.place < 0) break;
    actions[best.place] = best.action;
  }
  return { policy, outcome: scorePolicy(policy, model, setting) };
}

const PRICE_STEPS = 300;
/** How many of the rules that the prices settle among are polished, beside the best of all. */
const POLISHED = 8;

/**
 * Raises the price of each rate that is over its ceiling, and lowers the others, in ever smaller steps. Every
 * set of prices gives a rule, and also a bound below which no rule within the ceilings can cost.
 */
function withinCeilings(
  model: PoolModel,
  setting: Setting,
  goal: Extract<Goal, { kind: "ceilings" }>,
  known: Policy,
): OptimalRule {
  const ceilings = [goal.maxMissRate, goal.maxFalseAlarmRate, goal.maxEscalated];
  const extras = ceilings.map((ceiling) => model.pool.cost / ceiling);
  let best: { actions: Uint8Array; outcome: Scored } | undefined;
  const latest = new Map<number, Uint8Array>();
  let leastPossible = 0;
  for (let step = 0; step < PRICE_STEPS; step++) {
    const { actions, value } = induce(model, setting, [
      extras[0],
      extras[1],
      extras[2] + setting.escalationCost,
    ]);
    const outcome = scorePolicy(asPolicy(actions), model, setting);
    if (isBetter(outcome, best?.outcome)) best = { actions, outcome };
    latest.delete(outcome.cost);
    latest.set(outcome.cost, actions);
    leastPossible = Math.max(
      leastPossible,
      extras.reduce((bound, extra, rate) => bound - extra * ceilings[rate], value),
    );
    [outcome.missRate, outcome.falseAlarmRate, outcome.escalated].forEach((share, rate) => {
      const over = Math.log(share / ceilings[rate]);
      // The small push keeps a rate that is just over its ceiling from creeping up to it for ever.
      extras[rate] *= Math.exp(0.988 ** step * Math.max(-1, Math.min(1, over + (over > 0 ? 0.05 : 0))));
    });
  }
  const fromKnown = new Uint8Array(STRIDE * STRIDE).map((_, place) =>
    known(Math.floor(place / STRIDE), place % STRIDE),
  );
  const starts = [fromKnown, best?.actions ?? fromKnown, ...[...latest.values()].slice(-POLISHED)];
  const rule = bestOf(starts.map((actions) => polish(actions, model, setting)));
  return {
    ...rule,
    leastPossible: meetsCeilings(rule.outcome) ? Math.min(leastPossible, rule.outcome.cost) : undefined,
  };
}

/** @param known A rule that the result must be no worse than. */
export function bestStoppingRule(model: PoolModel, setting: Setting, known: Policy): OptimalRule {
  const { goal, baseRate, escalationCost } = setting;
  if (goal.kind === "ceilings") return withinCeilings(model, setting, goal, known);
  const policy = asPolicy(
    induce(model, setting, [baseRate * goal.missCost, (1 - baseRate) * goal.falseAlarmCost, escalationCost])
      .actions,
  );
  return { policy, outcome: scorePolicy(policy, model, setting) };
}
