/** A report's chart as SVG, from the same cells that the native chart plots. */
import type { ReactElement } from "react";
import { show, wrapWords } from "../../reports/sheet/formats";
import type { Chart, Report, Series } from "../../reports/sheet/model";
import { valuesIn } from "../../reports/sheet/read";
import { scaleFor } from "./scale";

const SIZE = { width: 320, height: 220 };
const PLOT = { left: 48, right: 306, top: 16, bottom: 184 };
const LABEL_OFFSETS = { above: [0, -7], below: [0, 14], left: [-17, 3], right: [17, 3] };
const LABEL_ROOM = { across: 23, up: 11 };

function Marker({
  series: { marker, markerSize = 7, color },
  x,
  y,
}: {
  series: Series;
  x: number;
  y: number;
}): ReactElement | null {
  const r = markerSize / 2;
  if (!marker) return null;
  if (marker === "circle") return <circle cx={x} cy={y} r={r * 0.85} fill={color} />;
  const corners = {
    square: [
      [-r, -r],
      [r, -r],
      [r, r],
      [-r, r],
    ],
    diamond: [
      [0, -1.25 * r],
      [1.25 * r, 0],
      [0, 1.25 * r],
      [-1.25 * r, 0],
    ],
    triangle: [
      [0, -r],
      [r, r],
      [-r, r],
    ],
  };
  return <polygon points={corners[marker].map(([dx, dy]) => `${x + dx},${y + dy}`).join(" ")} fill={color} />;
}

const stroke = ({ color, line }: Series): object => ({
  fill: "none",
  stroke: color,
  strokeWidth: 1.6,
  strokeDasharray: line === "dashed" ? "5 3" : undefined,
});

type Point = { x: number; y: number; label: string };

function Scatter({ series, points }: { series: Series[]; points: Point[][] }): ReactElement {
  // A pane is too narrow for every label. Those on lines come first, and any that would collide is left out.
  const placed: Point[] = [];
  for (const index of [...series.keys()].sort((a, b) => Number(!series[a].line) - Number(!series[b].line))) {
    const [dx, dy] = LABEL_OFFSETS[series[index].labelPosition ?? "above"];
    for (const { x, y, label } of points[index]) {
      const isClear = placed.every(
        (other) =>
          Math.abs(other.x - x - dx) > LABEL_ROOM.across || Math.abs(other.y - y - dy) > LABEL_ROOM.up,
      );
      if (label && isClear) placed.push({ x: x + dx, y: y + dy, label });
    }
  }
  return (
    <>
      {series.map((each, index) => (
        <g key={index}>
          {each.line && (
            <polyline points={points[index].map(({ x, y }) => `${x},${y}`).join(" ")} {...stroke(each)} />
          )}
          {points[index].map(({ x, y }, at) => (
            <Marker key={at} series={each} x={x} y={y} />
          ))}
        </g>
      ))}
      {placed.map(({ x, y, label }, index) => (
        <text key={index} x={x} y={y} textAnchor="middle" className="point-label">
          {label}
        </text>
      ))}
    </>
  );
}

function Bars({
  series,
  tops,
  categories,
}: {
  series: Series[];
  tops: number[][];
  categories: string[];
}): ReactElement {
  const slot = (PLOT.right - PLOT.left) / categories.length;
  const width = (0.8 * slot) / series.length;
  const every = Math.ceil(
    (6 * Math.max(...categories.flatMap((text) => text.split(" ")).map((word) => word.length)) + 4) / slot,
  );
  return (
    <>
      {tops.map((own, index) =>
        own.map((y, at) => (
          <rect
            key={`${index} ${at}`}
            x={PLOT.left + slot * (at + 0.1) + width * index}
            width={width}
            y={y}
            height={PLOT.bottom - y}
            fill={series[index].color}
          />
        )),
      )}
      {categories.map(
        (text, at) =>
          at % every === 0 && (
            <text key={at} y={PLOT.bottom + 2} textAnchor="middle">
              {wrapWords(text, (slot * every) / 5).map((line) => (
                <tspan key={line} x={PLOT.left + slot * (at + 0.5)} dy={10}>
                  {line}
                </tspan>
              ))}
            </text>
          ),
      )}
    </>
  );
}

export function ChartPreview({ report, chart }: { report: Report; chart: Chart }): ReactElement {
  const { kind, series, xAxis, yAxis } = chart;
  const [xs, ys] = (["x", "y"] as const).map((axis) => series.map((each) => valuesIn(report, each[axis])));
  const up = scaleFor(yAxis, ys.flat().map(Number));
  const across = kind === "scatter" ? scaleFor(xAxis, xs.flat().map(Number)) : { ticks: [], min: 0, max: 1 };
  const toX = (value: number): number =>
    PLOT.left + ((PLOT.right - PLOT.left) * (value - across.min)) / (across.max - across.min);
  const toY = (value: number): number =>
    PLOT.bottom - ((PLOT.bottom - PLOT.top) * (value - up.min)) / (up.max - up.min);
  const points = series.map(({ labels }, index) =>
    ys[index].flatMap((y, at) =>
      Number(y) < up.min
        ? []
        : { x: toX(Number(xs[index][at])), y: toY(Number(y)), label: labels?.[at] ?? "" },
    ),
  );

  return (
    <figure className="chart">
      <figcaption>{chart.title}</figcaption>
      <svg viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} role="img" aria-label={chart.description}>
        {up.ticks.map((tick) => (
          <g key={tick}>
            <path d={`M${PLOT.left} ${toY(tick)}H${PLOT.right}`} className="grid" />
            <text x={PLOT.left - 5} y={toY(tick) + 3} textAnchor="end">
              {show(tick, yAxis.format)}
            </text>
          </g>
        ))}
        {across.ticks.map((tick) => (
          <text key={tick} x={toX(tick)} y={PLOT.bottom + 14} textAnchor="middle">
            {show(tick, xAxis.format)}
          </text>
        ))}
        <path d={`M${PLOT.left} ${PLOT.top}V${PLOT.bottom}H${PLOT.right}`} className="axis" />
        <text x={(PLOT.left + PLOT.right) / 2} y={SIZE.height - 2} textAnchor="middle">
          {xAxis.title}
        </text>
        <text transform={`translate(9 ${(PLOT.top + PLOT.bottom) / 2}) rotate(-90)`} textAnchor="middle">
          {yAxis.title}
        </text>
        {kind === "bar" ? (
          <Bars
            series={series}
            tops={ys.map((own) => own.map((y) => toY(Number(y))))}
            categories={xs[0].map(String)}
          />
        ) : (
          <Scatter series={series} points={points} />
        )}
      </svg>
      {series.length > 1 && (
        <ul className="legend">
          {series.map((each, index) => (
            <li key={index}>
              <svg viewBox="0 0 20 16" aria-hidden="true">
                {kind === "bar" && <rect x={5} y={3} width={10} height={10} fill={each.color} />}
                {each.line && <path d="M0 8H20" {...stroke(each)} />}
                <Marker series={each} x={10} y={8} />
              </svg>
              {each.name}
            </li>
          ))}
        </ul>
      )}
    </figure>
  );
}
