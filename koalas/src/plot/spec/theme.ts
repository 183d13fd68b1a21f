import type { ChartOptions } from "../options.js";
import type { Spec } from "./figure.js";

export const PIXELS_AN_INCH = 100;
export const PIXELS_A_POINT = PIXELS_AN_INCH / 72;
export const FONT = "DejaVu Sans";
/** For the scripts that it lacks. A canvas tries only the fonts that are named. */
const WIDER_FONTS = ["Noto Sans CJK SC", "PingFang SC", "Microsoft YaHei", "Malgun Gothic", "Arial Unicode MS"];
export const INK = "#2b2f36";
export const MUTED = "#5f6672";
export const NOTE_SIZE = 11;

export const labelSize = ({ fontsize }: ChartOptions): number => (fontsize ? fontsize * PIXELS_A_POINT : 11);

/** No text is bold, so that one font file serves a whole chart. */
export function themeOf(options: ChartOptions): Spec {
  const text = { labelColor: MUTED, titleColor: INK, titleFontSize: 12, titleFontWeight: "normal" };
  return {
    font: [FONT, "Verdana", ...WIDER_FONTS, "sans-serif"].join(", "),
    background: "white",
    padding: 14,
    view: { stroke: null },
    concat: { spacing: 22 },
    mark: { aria: false },
    text: { color: INK, fontSize: labelSize(options) },
    title: {
      anchor: "start",
      color: INK,
      fontSize: 15,
      fontWeight: "normal",
      offset: 14,
      subtitleColor: MUTED,
      subtitleFontSize: NOTE_SIZE,
    },
    axis: {
      ...text,
      labelFontSize: labelSize(options),
      labelLimit: 220,
      labelPadding: 4,
      titlePadding: 10,
      domainColor: "#b4bac3",
      tickColor: "#b4bac3",
      gridColor: "#e8eaee",
    },
    legend: { ...text, labelFontSize: 11, labelLimit: 220, symbolLimit: 60, symbolOpacity: 1 },
  };
}
