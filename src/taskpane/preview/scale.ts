import type { Axis } from "../../reports/sheet/model";

export interface Scale {
  ticks: number[];
  min: number;
  max: number;
}

const STEPS = 5;

/** An axis with round ticks that covers the values, within any bounds that the chart fixes. */
export function scaleFor({ min, max }: Axis, values: number[]): Scale {
  const low = min ?? Math.min(...values);
  const high = Math.max(max ?? Math.max(...values), low + 1e-9);
  const rough = (high - low) / STEPS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough * (1 - 1e-9)) ?? 10);
  const top = max ?? Math.ceil(high / step - 1e-9) * step;
  const ticks: number[] = [];
  for (let count = Math.ceil(low / step - 1e-9); count * step <= top * (1 + 1e-9); count++)
    ticks.push(count * step);
  return { ticks, min: low, max: top };
}
