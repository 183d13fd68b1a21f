import { mkdtemp, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { localPath, type PathLike, readOptions, ValueError, wholeNumber, writeFileSafely } from "@koalas-ts/core";
import { openInBrowser } from "./render/open.js";
import { pageOf } from "./render/page.js";
import { pngOf, svgOf } from "./render/picture.js";

/** A Vega-Lite specification, with the chart's data inside it. */
export type ChartSpec = Record<string, unknown>;

/** The options of {@link Chart.save}. */
export interface SaveOptions {
  /** A PNG's pixels to the inch. The default is 200, which is sharp on a dense screen. */
  dpi?: number;
}

const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");
const NOTEBOOK: unique symbol = Symbol.for("Jupyter.display");

const FORMATS = new Map<string, (spec: ChartSpec, dpi: number) => Promise<string | Uint8Array>>([
  [".svg", svgOf],
  [".png", pngOf],
  [".html", pageOf],
  [".htm", pageOf],
]);

/** What `plot` gives. It reads its data once, when it is first saved or shown. */
export class Chart {
  readonly #kind: string;
  readonly #build: () => Promise<ChartSpec>;
  #spec?: ChartSpec;

  /** @internal */
  constructor(kind: string, build: () => Promise<ChartSpec>) {
    this.#kind = kind;
    this.#build = build;
  }

  /** The chart as a Vega-Lite specification, to change further or to put in a page of your own. */
  async to_spec(): Promise<ChartSpec> {
    this.#spec ??= await this.#build();
    return structuredClone(this.#spec);
  }

  /**
   * Writes the chart as the name's ending says: `.svg`, `.png`, or `.html` for a page with tooltips that needs no network.
   * @example
   * ```ts
   * const rain = new ks.Series([49, 36, 47], { index: ["Jan", "Feb", "Mar"] });
   * await rain.plot.bar({ ylabel: "mm" }).save("rain.svg");
   * ```
   */
  async save(path: PathLike, options?: SaveOptions): Promise<void> {
    const file = localPath(path);
    const render = rendererFor(file, readOptions("save", options, ["dpi"]));
    const content = await render(await this.to_spec());
    await writeFileSafely(file, "overwrite", (staged) => writeFile(staged, content));
  }

  /** Opens the chart in the browser, from a temporary page whose path it gives. */
  async show(): Promise<string> {
    const page = join(await mkdtemp(join(tmpdir(), "koalas-chart-")), "chart.html");
    await this.save(page);
    await openInBrowser(page);
    return page;
  }

  /** @internal */
  [INSPECT](): string {
    return `Chart[${this.#kind}] (lazy: \`await chart.save("chart.svg")\` or \`await chart.show()\` draws it)`;
  }

  /** @internal */
  async [NOTEBOOK](): Promise<Record<string, string>> {
    return { "image/svg+xml": await svgOf(await this.to_spec()), "text/plain": `Chart[${this.#kind}]` };
  }
}

function rendererFor(file: string, { dpi }: SaveOptions): (spec: ChartSpec) => Promise<string | Uint8Array> {
  const render = FORMATS.get(extname(file).toLowerCase());
  if (!render) throw new ValueError(`Cannot tell how to save a chart as ${file}. End its name in .svg, .png or .html.`);
  if (dpi !== undefined && render !== pngOf) throw new ValueError("Only a PNG has a 'dpi'.");
  const density = wholeNumber("dpi", dpi ?? 200, 1);
  return (spec) => render(spec, density);
}
