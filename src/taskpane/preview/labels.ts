/** Where the labels of a scatter chart's points go. */
import type { Series } from "../../reports/sheet/model";

export interface Point {
  x: number;
  y: number;
  label: string;
}

/** From a point to the middle of its label. */
const OFFSETS = { above: [0, -11], below: [0, 12], right: [18, 0], left: [-18, 0] };
const ROOM_FOR_LABEL = { across: 25, up: 11 };
const ROOM_FOR_MARKER = { across: 14, up: 8 };

/**
 * Each label takes its series' side if that is clear, and otherwise another. A pane may be too narrow for them
 * all, so those on lines come first, and one with no clear side is left out.
 */
export function placeLabels(series: Series[], points: Point[][]): (Point & { color: string })[] {
  const placed: (Point & { color: string })[] = [];
  const markers = points.filter((_, index) => series[index].marker).flat();
  const isClear = ({ x, y }: Point, others: Point[], room: typeof ROOM_FOR_LABEL): boolean =>
    others.every((other) => Math.abs(other.x - x) > room.across || Math.abs(other.y - y) > room.up);
  for (const index of [...series.keys()].sort((a, b) => Number(!series[a].line) - Number(!series[b].line))) {
    const { color, labelPosition = "above" } = series[index];
    for (const { x, y, label } of points[index].filter((point) => point.label)) {
      const spot = [OFFSETS[labelPosition], ...Object.values(OFFSETS)]
        .map(([dx, dy]) => ({ x: x + dx, y: y + dy, label, color }))
        .find((each) => isClear(each, placed, ROOM_FOR_LABEL) && isClear(each, markers, ROOM_FOR_MARKER));
      if (spot) placed.push(spot);
    }
  }
  return placed;
}
