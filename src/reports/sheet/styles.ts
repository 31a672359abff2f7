export const FONT = { name: "Calibri", size: 11 } as const;

export const COLORS = {
  ink: "#1F2937",
  muted: "#595F6B",
  brand: "#17456B",
  brandTint: "#E8F0F7",
  rule: "#D5DAE1",
  white: "#FFFFFF",
  inputInk: "#0B3D91",
  inputFill: "#FFF9E5",
  good: "#14532D",
  goodFill: "#DCF3E3",
  warning: "#8A3B00",
  warningFill: "#FDE8CF",
  scaleHigh: "#7DB7E0",
} as const;

/** The looks of highlighted cells. */
export const MARKS = {
  good: { fill: COLORS.goodFill, color: COLORS.good, bold: true },
  warning: { fill: COLORS.warningFill, color: COLORS.warning, bold: true },
  neutral: { fill: COLORS.brandTint, color: COLORS.brand, bold: true },
} as const;

/** Series colours that stay apart for colour-blind readers, on white and on dark. */
export const SERIES_COLORS = ["#1F77B4", "#D55E00", "#009E73", "#B5549A", "#A67C00", "#6F63D6"] as const;
export const GUIDE_COLOR = "#7A808A";

export interface Style {
  size?: number;
  bold?: boolean;
  color?: string;
  fill?: string;
  wrap?: boolean;
  /** Indents text that is aligned left, to keep it apart from a number beside it. */
  padded?: boolean;
  /** Default: "center". */
  vertical?: "center" | "bottom";
  /** A thin line in `COLORS.rule`. */
  border?: "bottom" | "all";
}

export const STYLES = {
  title: { size: 18, bold: true, color: COLORS.brand },
  answer: { padded: true, size: 13, bold: true, color: COLORS.brand, fill: COLORS.brandTint, wrap: true },
  warning: { bold: true, color: COLORS.warning, wrap: true },
  heading: { size: 13, bold: true, color: COLORS.brand, vertical: "bottom" },
  group: { bold: true, color: COLORS.brand, fill: COLORS.brandTint, wrap: true, border: "all" },
  header: { padded: true, bold: true, color: COLORS.white, fill: COLORS.brand, wrap: true, border: "all" },
  body: { padded: true, color: COLORS.ink, border: "bottom" },
  wrapped: { padded: true, color: COLORS.ink, border: "bottom", wrap: true },
  grid: { padded: true, color: COLORS.ink, border: "all" },
  input: { padded: true, color: COLORS.inputInk, fill: COLORS.inputFill, border: "all" },
  text: { color: COLORS.ink, wrap: true },
  note: { size: 10, color: COLORS.muted, wrap: true },
  hint: { padded: true, size: 10, color: COLORS.muted, wrap: true },
} as const satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;
