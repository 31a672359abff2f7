/** A value paired with the spreadsheet formula that gives it, so that a sentence is written once for both. */
import { show } from "./formats";
import type { CellValue } from "./model";

export interface Live<T extends CellValue = CellValue> {
  value: T;
  formula: string;
}

export const live = <T extends CellValue>(value: T, formula: string): Live<T> => ({ value, formula });

/** A formula's string holds at most 255 characters. Only the product's own words come through here. */
function literal(text: string): string {
  const pieces = text.match(/[^]{1,120}/g) ?? [""];
  return pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
}

type Piece = Live | string | number;

function toLive(piece: Piece): Live {
  if (typeof piece === "object") return piece;
  return live(piece, typeof piece === "string" ? literal(piece) : String(piece));
}

/** A sentence with live parts. */
export function say(words: TemplateStringsArray, ...pieces: Piece[]): Live<string> {
  const parts = words
    .flatMap((text, index) => [text, pieces[index] ?? ""])
    .filter((part) => part !== "")
    .map(toLive);
  return live(parts.map((part) => show(part.value)).join(""), parts.map((part) => part.formula).join("&"));
}

export function when(condition: Live<boolean>, ifTrue: Piece, ifFalse: Piece = ""): Live {
  const [yes, no] = [toLive(ifTrue), toLive(ifFalse)];
  return live(
    condition.value ? yes.value : no.value,
    `IF(${condition.formula},${yes.formula},${no.formula})`,
  );
}

/** FIXED, unlike TEXT, needs no format string, whose separators differ with the reader's locale. */
export function fixed({ value, formula }: Live<number>, decimals: 0 | 1 | 2): Live<string> {
  return live(
    show(value, (["whole", "decimal1", "decimal2"] as const)[decimals]),
    `FIXED(${formula},${decimals})`,
  );
}

export function percent({ value, formula }: Live<number>, decimals: 0 | 1 | 2): Live<string> {
  return say`${fixed(live(100 * value, `100*(${formula})`), decimals)}%`;
}

/** A percentage with just the digits that the user typed. */
export function exactPercent({ value, formula }: Live<number>): Live<string> {
  return say`${live(Number((100 * value).toFixed(6)), `ROUND(100*${formula},6)`)}%`;
}
