/** plan, table and rule. */
import { type Command, Option } from "commander";
import { InputError } from "../core/errors";
import type { Goal } from "../core/rules/goal";
import { RULE_INPUTS, RULE_KINDS, type RuleKind } from "../core/rules/search";
import { quoted, readNumber } from "../core/typed-number";
import { type Carried, carriedPool } from "../reports/calibration/carried";
import { EXAMPLE_PLAN, PLAN_INPUTS } from "../reports/plan/model";
import { planReport } from "../reports/plan/report";
import { COST } from "../reports/pools";
import { parsePrior } from "../reports/prior-text";
import { EXAMPLE_CEILINGS, EXAMPLE_COSTS, EXAMPLE_RULE } from "../reports/rule/example";
import { ruleReport } from "../reports/rule/report";
import { EXAMPLE_TABLE, TABLE_INPUTS } from "../reports/table/model";
import { tableReport } from "../reports/table/report";
import { addLogOptions, fittedFromFlags, type LogFlags, onePool } from "./log-options";
import {
  addBeliefOptions,
  addOutputOptions,
  type BeliefFlags,
  beliefFrom,
  deliver,
  listOption,
  numberOption,
  type OutputFlags,
  splitNamed,
} from "./options";

type Flags<Own> = Own & OutputFlags & LogFlags & { log?: string };
type PoolFlags = { pool?: string[]; cost?: string[] };

function addPoolOptions(command: Command, shape: string): Command {
  return command
    .addOption(
      listOption(
        `--pool <${shape}>`,
        'a pool; repeat for more. An accuracy may be a prior, such as "Beta(8,2)"',
      ).conflicts(["log", "sample"]),
    )
    .option("--log <file>", "in place of --pool: fit the pools to a log with truth")
    .addOption(
      listOption("--cost <NAME:COST>", "the cost per vote of a fitted pool; repeat for each (default: 1)"),
    );
}

/** The fitted pools with their costs, if the flags name a log. */
async function fittedPools(
  flags: Flags<PoolFlags>,
): Promise<
  (Omit<Carried, "pools"> & { pools: (Carried["pools"][number] & { cost: number })[] }) | undefined
> {
  const carried = await fittedFromFlags(flags);
  if (!carried && flags.cost)
    throw new InputError("--cost goes with --log or --sample. With --pool, the cost is its last part.");
  if (!carried) return undefined;
  const costs = new Map(
    (flags.cost ?? []).map((text) => {
      const [name, cost] = splitNamed("--cost", text, "NAME:COST");
      const pool = carriedPool(carried, name);
      if (!pool)
        throw new InputError(
          `--cost names ${quoted(name)}, but the log's pools are: ${carried.pools.map((each) => each.name).join(", ")}.`,
        );
      return [pool, readNumber(`The cost of ${name}`, cost, COST)];
    }),
  );
  return { ...carried, pools: carried.pools.map((pool) => ({ ...pool, cost: costs.get(pool) ?? 1 })) };
}

function addPlan(program: Command): void {
  const shape = "NAME:ACCURACY:COST";
  const command = addPoolOptions(
    program.command("plan").description("find the cheapest pool and margin for a target, and its budget"),
    shape,
  )
    .addOption(
      numberOption(
        "--target <share>",
        "the share of labels that must be right",
        PLAN_INPUTS.target.domain,
        EXAMPLE_PLAN.target,
      ),
    )
    .addOption(
      numberOption("--items <count>", "the number of items", PLAN_INPUTS.items.domain, EXAMPLE_PLAN.items),
    )
    .addOption(
      numberOption(
        "--minutes <number>",
        "minutes per review, for reviewer hours",
        PLAN_INPUTS.minutes.domain,
      ),
    )
    .addOption(
      numberOption("--budget <amount>", "a fixed budget for all the items", PLAN_INPUTS.budget.domain),
    )
    .option("--above-chance", "keep each pool's prior above chance");
  addLogOptions(addOutputOptions(command)).action(
    (
      flags: Flags<
        PoolFlags & {
          target: number;
          items: number;
          minutes?: number;
          budget?: number;
          aboveChance?: boolean;
        }
      >,
    ) =>
      deliver(flags, [flags.log, flags.gold], async () => {
        const typed = flags.pool?.map((text) => {
          const [name, accuracy, cost] = splitNamed("--pool", text, shape);
          return {
            name,
            prior: parsePrior(`The accuracy of ${name}`, accuracy),
            cost: readNumber(`The cost of ${name}`, cost, COST),
          };
        });
        const own = (await fittedPools(flags))?.pools ?? typed;
        const { minutesPerReview, budget } = own
          ? { minutesPerReview: undefined, budget: undefined }
          : EXAMPLE_PLAN;
        const pools = (own ?? EXAMPLE_PLAN.pools).map(({ name, prior, cost }) => ({
          name,
          prior,
          cost,
          aboveChance: typeof prior !== "number" && flags.aboveChance,
        }));
        return planReport(
          {
            pools,
            target: flags.target,
            items: flags.items,
            minutesPerReview: flags.minutes ?? minutesPerReview,
            budget: flags.budget ?? budget,
          },
          flags,
        );
      }),
  );
}

function addTable(program: Command): void {
  const command = program
    .command("table")
    .description("list, for each tally, whether to stop and how sure the label is")
    .addOption(
      numberOption("--delta <margin>", "the margin", TABLE_INPUTS.margin.domain, EXAMPLE_TABLE.margin),
    );
  addBeliefOptions(command, "log")
    .addOption(
      numberOption(
        "--base-rate <share>",
        'the share of items whose truth is "yes"',
        TABLE_INPUTS.baseRate.domain,
      ),
    )
    .addOption(
      numberOption(
        "--floor <share>",
        "escalate a finished item that is less sure than this",
        TABLE_INPUTS.floor.domain,
      ),
    )
    .option("--log <file>", "fit the prior to a log with truth")
    .option("--only-pool <name>", "the pool of that log to fit");
  addLogOptions(addOutputOptions(command)).action(
    (flags: Flags<BeliefFlags & { delta: number; baseRate?: number; floor?: number; onlyPool?: string }>) =>
      deliver(flags, [flags.log, flags.gold], async () => {
        const carried = await fittedFromFlags(flags);
        const belief = carried
          ? { prior: onePool(carried, flags.onlyPool).prior, aboveChance: flags.aboveChance }
          : beliefFrom(flags);
        return tableReport(
          { ...belief, margin: flags.delta, baseRate: flags.baseRate, floor: flags.floor },
          flags,
        );
      }),
  );
}

type RuleFlags = Partial<
  Record<"baseRate" | "missCost" | "falseAlarmCost" | "maxMiss" | "maxFalseAlarm" | "maxEscalated", number>
> & {
  maxVotes: number;
  escalationCost: number;
  choose?: RuleKind;
};

function goalFrom({ missCost, falseAlarmCost, maxMiss, maxFalseAlarm, maxEscalated }: RuleFlags): Goal {
  if ([maxMiss, maxFalseAlarm, maxEscalated].some((ceiling) => ceiling !== undefined)) {
    if (maxMiss === undefined || maxFalseAlarm === undefined)
      throw new InputError("Give both --max-miss and --max-false-alarm. A ceiling of 1 is no ceiling.");
    return {
      kind: "ceilings",
      maxMissRate: maxMiss,
      maxFalseAlarmRate: maxFalseAlarm,
      maxEscalated: maxEscalated ?? EXAMPLE_CEILINGS.maxEscalated,
    };
  }
  if (missCost === undefined && falseAlarmCost === undefined) return EXAMPLE_COSTS;
  if (missCost === undefined || falseAlarmCost === undefined)
    throw new InputError("Give both --miss-cost and --false-alarm-cost.");
  return { kind: "costs", missCost, falseAlarmCost };
}

function addRule(program: Command): void {
  const shape = "NAME:SENSITIVITY:SPECIFICITY:COST";
  const ceiling = (flags: string, description: string): Option =>
    numberOption(flags, description, RULE_INPUTS.maxMissRate.domain).conflicts([
      "missCost",
      "falseAlarmCost",
    ]);
  const command = addPoolOptions(
    program.command("rule").description("find the best rule for unequal errors, a cap and two tiers"),
    shape,
  )
    .addOption(
      numberOption(
        "--base-rate <share>",
        `the share of items whose truth is "yes" (default: the log's, or ${EXAMPLE_RULE.baseRate})`,
        RULE_INPUTS.baseRate.domain,
      ),
    )
    .addOption(
      numberOption(
        "--max-votes <count>",
        "the cap on votes from each pool",
        RULE_INPUTS.cap.domain,
        EXAMPLE_RULE.cap,
      ),
    )
    .addOption(
      numberOption(
        "--escalation-cost <amount>",
        "the cost of an escalation",
        RULE_INPUTS.escalationCost.domain,
        EXAMPLE_RULE.escalationCost,
      ),
    )
    .addOption(
      numberOption(
        "--miss-cost <amount>",
        `the cost of a true "yes" decided "no" (default: ${EXAMPLE_COSTS.missCost})`,
        RULE_INPUTS.missCost.domain,
      ),
    )
    .addOption(
      numberOption(
        "--false-alarm-cost <amount>",
        `the cost of a true "no" decided "yes" (default: ${EXAMPLE_COSTS.falseAlarmCost})`,
        RULE_INPUTS.falseAlarmCost.domain,
      ),
    )
    .addOption(ceiling("--max-miss <share>", "in place of the two costs: a ceiling on misses"))
    .addOption(ceiling("--max-false-alarm <share>", "a ceiling on false alarms"))
    .addOption(
      ceiling(
        "--max-escalated <share>",
        `a ceiling on escalations (default: ${EXAMPLE_CEILINGS.maxEscalated})`,
      ),
    )
    .addOption(
      new Option("--choose <kind>", "the rule to print as a grid and to save (default: the best)").choices(
        RULE_KINDS,
      ),
    );
  addLogOptions(addOutputOptions(command)).action((flags: Flags<PoolFlags & RuleFlags>) =>
    deliver(
      flags,
      [flags.log, flags.gold],
      async () => {
        const goal = goalFrom(flags);
        const typed = flags.pool?.map((text) => {
          const [name, sensitivity, specificity, cost] = splitNamed("--pool", text, shape);
          return {
            name,
            sensitivity: parsePrior(`The sensitivity of ${name}`, sensitivity),
            specificity: parsePrior(`The specificity of ${name}`, specificity),
            cost: readNumber(`The cost of ${name}`, cost, COST),
          };
        });
        const carried = await fittedPools(flags);
        const pools = (carried?.pools ?? typed ?? EXAMPLE_RULE.pools).map(
          ({ name, cost, sensitivity, specificity }) => ({ name, cost, sensitivity, specificity }),
        );
        const baseRate = flags.baseRate ?? carried?.baseRate ?? EXAMPLE_RULE.baseRate;
        return ruleReport(
          {
            pools,
            baseRate,
            cap: flags.maxVotes,
            escalationCost: flags.escalationCost,
            goal,
            choose: flags.choose,
            shared: carried?.shared,
          },
          flags,
        );
      },
      ["Rule grid"],
    ),
  );
}

export function addDesignCommands(program: Command): void {
  addPlan(program);
  addTable(program);
  addRule(program);
}
