/** What the page asks of its worker, and what comes back. */
import type { Choice, LogChoices } from "../../logs/types";
import type { CellBlock } from "../../output/excel/read-cells";
import type { ReportOptions } from "../../reports/assemble";
import type { Carried } from "../../reports/calibration/carried";
import type { CalibrationInput } from "../../reports/calibration/report";
import type { PlanInput } from "../../reports/plan/model";
import type { QueueInput } from "../../reports/queue";
import type { RuleInput } from "../../reports/rule/report";
import type { SavedRule } from "../../reports/rule/saved";
import type { Report } from "../../reports/sheet/model";
import type { TableInput } from "../../reports/table/model";

export type SourceContents =
  { kind: "sample" } | { kind: "file"; file: File } | { kind: "cells"; block: CellBlock };

export interface Source {
  id: number;
  name: string;
  /** Left out once the worker has it, since cells from a workbook are costly to copy. */
  contents?: SourceContents;
}

export interface LogRequest {
  votes: Source;
  gold?: Source;
  choices: LogChoices;
}

export type ReportJob = { options?: ReportOptions } & (
  | { kind: "plan"; input: PlanInput }
  | { kind: "table"; input: TableInput }
  | { kind: "rule"; input: RuleInput }
  | { kind: "calibrate"; input: CalibrationInput; log: LogRequest }
  | { kind: "queue"; input: QueueInput; log: LogRequest }
);

export type Job = ReportJob | { kind: "read"; log: LogRequest } | { kind: "xlsx"; report: Report };

/** How a log was read, or as far as the reading got. */
export interface LogView {
  columns: Choice[];
  summary?: string;
  taken: [string, string][];
  pools: string[];
  problem?: { message: string; field?: keyof LogChoices; options?: Choice[] };
}

export interface Made {
  report: Report;
  carried?: Carried;
  chosen?: SavedRule;
}

export type Outcome<J extends Job> = J extends { kind: "read" }
  ? LogView
  : J extends { kind: "xlsx" }
    ? Uint8Array
    : Made;

export interface Step {
  message: string;
  /** From 0 to 1, where it is known. */
  share?: number;
}

export type Reply = { step: Step } | { outcome: unknown } | { failure: string };
