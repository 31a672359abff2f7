/** The truth for each item, from a column of the log, a second file, or both. */
import type { TruthProblem } from "./account";
import { describeColumn, type GridColumn, type Table } from "./columns";
import { cleanId, Ids } from "./ids";
import { countLabels, labelKey, type Labels, meaningOf, resolveTruthLabels } from "./labels";

export interface TruthSource {
  table: Table;
  column: GridColumn;
  /** The log's number for the item in a row: -1 for none, and undefined for an item that is not in the log. */
  itemOf(row: number): number | undefined;
  /** The row's id, for an item that is not in the log. */
  idColumn?: GridColumn;
}

export interface Truths {
  truth: Int8Array;
  problems: TruthProblem[];
  labels: Labels[];
}

/** An item whose truth is given both ways is reported, and treated as having none. */
export function readTruths(
  sources: TruthSource[],
  items: string[],
  votes: Labels,
  truthYes?: string,
): Truths {
  const truth = new Int8Array(items.length).fill(-1);
  const firstRow = new Int32Array(items.length);
  const firstSource = new Uint8Array(items.length);
  const conflicted = new Set<number>();
  const problems: TruthProblem[] = [];
  const unknown = new Set<string>();

  const labels = sources.map(({ table: { grid, start }, column, itemOf, idColumn }, source) => {
    const words = new Ids(labelKey);
    const wordOfRow = new Int32Array(grid.rows.length).fill(-1);
    const uses: number[] = [];
    for (let row = start; row < grid.rows.length; row++) {
      const word = itemOf(row) === -1 ? -1 : words.indexOf(grid.rows.cell(row, column.index));
      if (word >= 0) uses[word] = (uses[word] ?? 0) + 1;
      wordOfRow[row] = word;
    }
    const counts = countLabels(words.names.map((name, word) => [name, uses[word]]));
    const own = resolveTruthLabels(
      counts,
      votes,
      `the truths in ${describeColumn(column)} of ${grid.name}`,
      truthYes,
    );
    const meanings = words.names.map((name) => meaningOf(own, labelKey(name)));

    for (let row = start; row < grid.rows.length; row++) {
      if (wordOfRow[row] < 0) continue;
      const [item, meaning, number] = [itemOf(row), meanings[wordOfRow[row]], grid.firstRow + row];
      if (item === undefined) {
        problems.push({
          item: cleanId(grid.rows.cell(row, idColumn?.index ?? 0)),
          problem: "notInLog",
          source: grid.name,
          rows: [number],
        });
      } else if (meaning < 0) {
        if (!unknown.has(items[item]))
          problems.push({ item: items[item], problem: "unknownLabel", source: grid.name, rows: [number] });
        unknown.add(items[item]);
      } else if (truth[item] < 0) {
        [truth[item], firstRow[item], firstSource[item]] = [meaning, number, source];
      } else if (truth[item] !== meaning && !conflicted.has(item)) {
        conflicted.add(item);
        const names = new Set([sources[firstSource[item]].table.grid.name, grid.name]);
        problems.push({
          item: items[item],
          problem: "conflict",
          source: [...names].join(" and "),
          rows: [firstRow[item], number],
        });
      }
    }
    return own;
  });
  for (const item of conflicted) truth[item] = -1;
  return { truth, problems, labels };
}
