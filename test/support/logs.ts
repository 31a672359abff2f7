import { readFile } from "../../src/logs/read-file";
import { readLog } from "../../src/logs/read-log";

const asGrid = (name, contents, choices) =>
  readFile({ name, bytes: typeof contents === "string" ? Buffer.from(contents) : contents }, choices);

/** Reads a log from text or bytes, as from a file. */
export async function logFrom(contents, choices = {}, gold?) {
  return readLog(
    await asGrid("log.csv", contents, choices),
    choices,
    gold && (await asGrid("gold.csv", gold, {})),
  );
}

/** Each kept vote as "item reviewer vote", oldest first. */
export const votesOf = ({ log }) =>
  [...log.vote].map(
    (vote, at) => `${log.items[log.item[at]]} ${log.reviewers[log.reviewer[at]] ?? "?"} ${vote}`,
  );

/** A long log from each item's votes, such as { a: "YYN" }. */
export const csvOf = (items) =>
  [
    "item,reviewer,vote",
    ...Object.entries<string>(items).flatMap(([item, votes]) =>
      [...votes].map((vote, at) => `${item},r${at},${vote}`),
    ),
  ].join("\n");

export function shuffled(items, random) {
  return items
    .map((item) => [random(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);
}

/** Names that a careless program would run, render or convert. */
export const HOSTILE_NAMES = [
  "=1+1",
  "<b>x</b>",
  "007",
  "-2+3",
  "@SUM(A1)",
  "TRUE",
  "'quoted",
  'a "b" & c',
  "_x0041_",
];
