/** Votes as parallel columns, so that millions of them stay small. */
export interface VoteLog {
  /** Ids as typed, in order of first appearance. The columns below index into these. */
  items: string[];
  reviewers: string[];
  pools: string[];
  /** One entry for each vote that counts, oldest first: by time where the log has one, else by row. */
  item: Int32Array;
  /** -1 where the log names no reviewer. */
  reviewer: Int32Array;
  pool: Int32Array;
  /** 1 for "yes", 0 for "no". */
  vote: Uint8Array;
  /** One entry for each item: 1 for "yes", 0 for "no", -1 where the truth is unknown. */
  truth: Int8Array;
  /** The user's own words for the two answers. */
  labels: { yes: string; no: string };
}
