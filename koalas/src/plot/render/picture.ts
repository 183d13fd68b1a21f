// Draws a chart in this process. Vega and the canvas load on first use.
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

/** Lays the chart out, and hands its view to `draw`. */
async function withView<Result>(spec: ChartSpec, draw: (view: Vega.View) => Promise<Result>): Promise<Result> {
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
    const picture = await draw(await view.signal(POINTER, false).runAsync());
    if (errors.length) throw errors[0];
    return picture;
  } finally {
    view.finalize();
  }
}

export async function svgOf(spec: ChartSpec): Promise<string> {
  const [svg, font] = await Promise.all([withView(spec, (view) => view.toSVG()), loadFont()]);
  const shown = `&<>"${svg.replace(/<[^>]*>/g, "")}`;
  return svg.replace(">", () => `><style>${font.embeddedFor(shown)}</style>`);
}

export async function pngOf(spec: ChartSpec, dpi: number): Promise<Uint8Array> {
  const [font, { createCanvas, GlobalFonts }] = await Promise.all([loadFont(), import("@napi-rs/canvas")]);
  if (!GlobalFonts.has(FONT)) GlobalFonts.registerFromPath(font.file, FONT);
  const zoom = dpi / PIXELS_AN_INCH;
  return withView(spec, async (view) => {
    // Only a drawing tells how much room the axes and the legend took.
    const [width, height] = /width="([\d.]+)" height="([\d.]+)"/
      .exec(await view.toSVG())!
      .slice(1)
      .map((side) => Math.ceil(Number(side) * zoom));
    if (width * height > MOST_PIXELS)
      throw new LimitError(
        `A PNG of ${width} by ${height} pixels is too large. Lower 'dpi' or 'figsize', or save it as SVG.`,
      );
    const canvas = createCanvas(width, height);
    const externalContext = canvas.getContext("2d");
    externalContext.fillStyle = "white";
    externalContext.fillRect(0, 0, width, height);
    externalContext.scale(zoom, zoom);
    await view.toCanvas(1, { externalContext });
    return canvas.encode("png");
  });
}
