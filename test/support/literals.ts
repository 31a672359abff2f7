/** Splits at the separators that are outside any brackets or quotes. */
export function splitOutside(text, separator) {
  const parts = [""];
  let [depth, quoted] = [0, false];
  for (const character of text) {
    if (character === '"') quoted = !quoted;
    if (!quoted) depth += Number("({".includes(character)) - Number(")}".includes(character));
    if (character === separator && depth === 0 && !quoted) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

/** A constant in a formula, as rows of its cells' own text. */
export const literalTexts = (text) =>
  text.startsWith("{") ? splitOutside(text.slice(1, -1), ";").map((row) => splitOutside(row, ",")) : [[text]];

/** A constant in a formula, as rows of values. An omitted argument is null. */
export const literalCells = (text) =>
  text === ""
    ? null
    : literalTexts(text).map((row) =>
        row.map((cell) => (/^(TRUE|FALSE)$/.test(cell) ? cell === "TRUE" : JSON.parse(cell))),
      );
