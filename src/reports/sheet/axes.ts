import type { Axis } from "./model";

/** An axis for quality, from a round figure a little under the lowest value up to 100%. */
export function qualityAxis(values: number[]): Axis {
  const min = Math.max(0, Math.floor((Math.min(...values) - 0.02) * 20) / 20);
  return { title: "Quality", format: "percent0", min, max: 1 };
}
