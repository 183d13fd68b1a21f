// Draws a chart in this process. Vega and the rasterizer load on first use.
import type * as Vega from "vega";
import type { TopLevelSpec } from "vega-lite";
import { LimitError } from "../../errors.js";
import type { ChartSpec } from "../chart.js";
import { FONT, PIXELS_AN_INCH } from "../spec/theme.js";
import { POINTER } from "../spec/tooltip.js";
import { loadFont } from "./font.js";

const MOST_PIXELS = 200e6;

interface TextLayout {
  readonly textMetrics: { width: (item: object, text: string) => number };
  readonly fontSize: (item: object) => number;
}

export async function compileSpec(spec: ChartSpec): Promise<Vega.Spec> {
  const { compile } = await import("vega-lite");
  return compile(spec as unknown as TopLevelSpec).spec;
}

async function drawSvg(spec: ChartSpec): Promise<string> {
  const [vega, font, compiled] = await Promise.all([import("vega"), loadFont(), compileSpec(spec)]);
  // With no canvas Vega only guesses how wide text is, which leaves gaps beside some labels and cuts others off.
  const { textMetrics, fontSize } = vega as unknown as TextLayout;
  textMetrics.width = (item: { limit?: number }, text) => {
    const width = font.widthOf(String(text ?? "").trim()) * fontSize(item);
    return item.limit ? Math.min(width, item.limit) : width;
  };
  // A view logs its errors and carries on, which would save half a chart.
  const errors: unknown[] = [];
  const logger = vega.logger(vega.Error, undefined, (_method, _level, [error]) => errors.push(error));
  const view = new vega.View(vega.parse(compiled), { renderer: "none", logger });
  try {
    const svg = await view.signal(POINTER, false).toSVG();
    if (errors.length) throw errors[0];
    return svg;
  } finally {
    view.finalize();
  }
}

export async function svgOf(spec: ChartSpec): Promise<string> {
  const [svg, font] = await Promise.all([drawSvg(spec), loadFont()]);
  const shown = `&<>"${svg.replace(/<[^>]*>/g, "")}`;
  return svg.replace(">", () => `><style>${font.embeddedFor(shown)}</style>`);
}

export async function pngOf(spec: ChartSpec, dpi: number): Promise<Uint8Array> {
  const [svg, font, { Resvg }] = await Promise.all([drawSvg(spec), loadFont(), import("@resvg/resvg-js")]);
  const zoom = dpi / PIXELS_AN_INCH;
  const picture = new Resvg(svg, {
    fitTo: { mode: "zoom", value: zoom },
    font: { fontFiles: [font.file], defaultFontFamily: FONT, loadSystemFonts: !font.covers(svg) },
  });
  if (picture.width * picture.height * zoom ** 2 > MOST_PIXELS)
    throw new LimitError("This PNG would have over 200 million pixels. Lower 'dpi' or 'figsize', or save it as SVG.");
  return picture.render().asPng();
}
