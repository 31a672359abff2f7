import type { Worksheet } from "@cj-tech-master/excelts";
import type { AddAxisOptions, AddChartSeriesOptions } from "@cj-tech-master/excelts/chart";
import { absoluteAddress } from "../reports/sheet/address";
import { NUMBER_FORMATS } from "../reports/sheet/formats";
import type { Axis, Chart, Series, SheetArea } from "../reports/sheet/model";
import { COLORS } from "../reports/sheet/styles";
import { LINE_WIDTH, MARKER_SIZE } from "./workbook-rules";
import { escapeStored } from "./xlsx-text";

const hex = (color: string): string => color.slice(1);
const POSITIONS = { above: "t", below: "b", left: "l", right: "r" } as const;
const NO_PARTS = {
  showVal: false,
  showCatName: false,
  showSerName: false,
  showLegendKey: false,
  showPercent: false,
  showBubbleSize: false,
};

export const qualifiedAddress = (area: SheetArea): string => `'${area.sheet}'!${absoluteAddress(area)}`;

function axisOptions({ title, format, min, max }: Axis, grid: boolean): AddAxisOptions {
  return {
    title,
    min,
    max,
    numFmt: NUMBER_FORMATS[format].code,
    numFmtLinked: false,
    majorGridlines: grid,
    ...(grid ? { majorGridlinesStyle: { border: hex(COLORS.rule), borderWidth: 0.5 } } : {}),
    lineColor: hex(COLORS.muted),
    majorTickMark: "outside",
    minorTickMark: "none",
    titleOptions: { overlay: false, txPr: { size: 1000, bold: false, rotation: grid ? -5_400_000 : 0 } },
  };
}

function scatterSeries(series: Series): AddChartSeriesOptions {
  const { line, marker, markerSize = MARKER_SIZE, labels, labelPosition = "above" } = series;
  const color = hex(series.color);
  const position = POSITIONS[labelPosition];
  const font = { size: 900, color: { srgb: color } };
  const entries = labels?.map((text, index) =>
    text === ""
      ? { index, delete: true }
      : {
          index,
          position,
          ...NO_PARTS,
          showVal: true,
          text: { paragraphs: [{ runs: [{ text, properties: font }] }] },
        },
  );
  return {
    name: escapeStored(series.name),
    xValues: qualifiedAddress(series.x),
    values: qualifiedAddress(series.y),
    smooth: false,
    ...(line
      ? { line: color, lineWidth: LINE_WIDTH, lineDash: line === "dashed" ? "dash" : "solid" }
      : { spPr: { fill: { solid: { srgb: color } }, line: { noFill: true } } }),
    marker: marker ? { symbol: marker, size: markerSize, fill: color, border: color } : { symbol: "none" },
    ...(entries ? { dataLabels: { ...NO_PARTS, position, entries } } : {}),
  };
}

const barSeries = ({ name, x, y, color }: Series): AddChartSeriesOptions => ({
  name: escapeStored(name),
  categories: qualifiedAddress(x),
  values: qualifiedAddress(y),
  fill: hex(color),
});

export function addChart(worksheet: Worksheet, { kind, title, area, xAxis, yAxis, series }: Chart): void {
  worksheet.addChart(
    {
      ...(kind === "bar"
        ? { type: "bar", barDir: "col", grouping: "clustered", gapWidth: 50, series: series.map(barSeries) }
        : { type: "scatter", scatterStyle: "lineMarker", series: series.map(scatterSeries) }),
      title: {
        paragraphs: [
          {
            runs: [
              { text: title, properties: { size: 1200, bold: true, color: { srgb: hex(COLORS.brand) } } },
            ],
          },
        ],
      },
      titleOptions: { overlay: false },
      varyColors: false,
      showLegend: series.length > 1,
      legendPosition: "b",
      categoryAxis: axisOptions(xAxis, false),
      valueAxis: axisOptions(yAxis, true),
    },
    {
      tl: { col: area.column, row: area.row },
      br: { col: area.column + area.columns, row: area.row + area.rows },
    },
  );
}
