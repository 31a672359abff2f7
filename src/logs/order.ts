/** Puts votes in the order in which they were cast, and finds those that a later vote replaces. */
import { quoted } from "../core/typed-number";
import { groupBy } from "../core/votes";
import { describeColumn, type GridColumn, type Table } from "./columns";
import type { Layout } from "./layout";
import type { Scan } from "./scan";
import { type DateOrder, hasDayMonth, timeReader } from "./times";
import { cellAt, DATE_ORDERS, LogQuestion, NONE } from "./types";

function sortedByTime(entries: Int32Array, times: Float64Array): Int32Array {
  if (times.every((time, at) => at === 0 || time >= times[at - 1])) return entries;
  // Spreading the times over many buckets first leaves the comparison sort little to do.
  const buckets = times.length;
  const [earliest, latest] = [times.reduce((a, b) => Math.min(a, b)), times.reduce((a, b) => Math.max(a, b))];
  const { starts, members } = groupBy(
    entries.map((_, at) => ((times[at] - earliest) / (latest - earliest)) * (buckets - 1)),
    buckets,
  );
  for (let bucket = 0; bucket < buckets; bucket++) {
    if (starts[bucket + 1] - starts[bucket] > 1)
      members.subarray(starts[bucket], starts[bucket + 1]).sort((a, b) => times[a] - times[b] || a - b);
  }
  return members.map((at) => entries[at]);
}

/** The entries from oldest to newest. Votes at the same time stay in row order. */
export function inTimeOrder(
  entries: Int32Array,
  scan: Scan,
  { grid }: Table,
  layout: Layout & { time: GridColumn },
  chosen?: string,
): Int32Array {
  const { time, clock } = layout;
  const textOf = (entry: number): string => {
    const cells = grid.rows[scan.entries.row[entry]];
    const date = cellAt(cells, time.index);
    if (!clock) return date;
    // A workbook gives a date as its midnight, and a time of day as a moment in 1899 or as a part of a day.
    const hour = cellAt(cells, clock.index).replace(/^\d{4}-\d\d-\d\dT/, "");
    return /^0?[.,]\d+$|^0$/.test(hour)
      ? `${date.replace(/T00:00.*/, "")} ${new Date(Number(hour.replace(",", ".")) * 86_400_000).toISOString().slice(11)}`
      : `${date.replace(/T00:00.*/, "")} ${hour}`.trim();
  };
  const place = (entry: number): string => `Row ${grid.firstRow + scan.entries.row[entry]} of ${grid.name}`;
  const doubtful = entries.find((entry) => hasDayMonth(textOf(entry)));
  if (chosen !== undefined && !DATE_ORDERS.some(({ value }) => value === chosen)) {
    throw new LogQuestion(
      `The date order ${quoted(chosen)} is not known. Which is meant?`,
      "dateOrder",
      DATE_ORDERS,
    );
  }
  const orders = (chosen ? [chosen] : doubtful === undefined ? ["dmy"] : ["dmy", "mdy"]) as DateOrder[];
  const readings = orders.map((order) => {
    const read = timeReader(order);
    const times = new Float64Array(entries.length);
    const failedAt = entries.findIndex((entry, at) => Number.isNaN((times[at] = read(textOf(entry)))));
    return { times, failedAt };
  });
  const [sorted, rival] = readings
    .filter(({ failedAt }) => failedAt < 0)
    .map(({ times }) => sortedByTime(entries, times));
  if (!sorted) {
    const entry = entries[Math.max(...readings.map(({ failedAt }) => failedAt))];
    const found = textOf(entry) === "" ? "has no time" : `has ${quoted(textOf(entry))}, which is not a time,`;
    throw new LogQuestion(
      `${place(entry)} ${found} in ${describeColumn(time)}. Mend it, or go by row order.`,
      "time",
      [{ value: NONE, label: "none" }],
    );
  }
  if (doubtful !== undefined && rival?.some((entry, at) => entry !== sorted[at])) {
    throw new LogQuestion(
      `${place(doubtful)} has ${quoted(textOf(doubtful))}, and the order of the votes depends on how such dates are read. Which comes first?`,
      "dateOrder",
      DATE_ORDERS,
    );
  }
  return sorted;
}

/** Marks each of the ordered entries that a later one by the same reviewer, on the same item and in the same pool, replaces. */
export function findReplaced(ordered: Int32Array, { entries, items, reviewers, pools }: Scan): Uint8Array {
  const replaced = new Uint8Array(ordered.length);
  const { starts, members } = groupBy(
    ordered.map((entry) => entries.item[entry]),
    items.names.length,
  );
  // Most reviewers vote once on an item, so only a reviewer who is met again costs a look-up by pool.
  const lastItem = new Int32Array(reviewers.names.length).fill(-1);
  const lastPool = new Int32Array(reviewers.names.length);
  const otherPools = new Set<number>();
  for (let item = 0; item < items.names.length; item++) {
    if (otherPools.size > 0) otherPools.clear();
    for (let at = starts[item + 1] - 1; at >= starts[item]; at--) {
      const entry = ordered[members[at]];
      const [reviewer, pool] = [entries.reviewer[entry], entries.pool[entry]];
      if (reviewer < 0) continue;
      const key = reviewer * pools.names.length + pool;
      if (lastItem[reviewer] !== item) [lastItem[reviewer], lastPool[reviewer]] = [item, pool];
      else if (lastPool[reviewer] === pool || otherPools.has(key)) replaced[members[at]] = 1;
      else otherPools.add(key);
    }
  }
  return replaced;
}
