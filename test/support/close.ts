/** Fails, naming the inputs, unless `actual` is within a relative tolerance of `expected`. */
export function expectClose(actual, expected, tolerance, inputs: unknown = "", floor = 1e-300) {
  const isClose =
    typeof actual === "number" && Math.abs(actual - expected) <= tolerance * Math.abs(expected) + floor;
  if (!isClose)
    throw new Error(
      `${JSON.stringify(inputs)}: got ${JSON.stringify(actual)}, expected ${expected} to ${tolerance}`,
    );
}

export const expectWithin = (actual, expected, distance, inputs: unknown = "") =>
  expectClose(actual, expected, 0, inputs, distance);
