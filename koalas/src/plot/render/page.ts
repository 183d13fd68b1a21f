// A page that holds all it needs: Vega, the chart and its font.
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { ChartSpec } from "../chart.js";
import { FONT, INK } from "../spec/theme.js";
import { loadFont, resolvePackage } from "./font.js";
import { compileSpec } from "./picture.js";

/** Characters that Vega may write in a label, beyond those of the chart's own text. */
const WRITTEN = `${String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i))}\u2212\u2026`;

const STYLE = `
body { margin: 16px; font-family: "${FONT}", Verdana, sans-serif; }
#tooltip { position: fixed; padding: 6px 9px; border-radius: 4px; background: ${INK}; color: white; font-size: 12px;
  line-height: 1.5; white-space: pre; pointer-events: none; }`;

// The tooltip is set as text, so no value in the data can become markup.
const SCRIPT = `
const tooltip = document.getElementById("tooltip");
function showTooltip(handler, event, item, text) {
  tooltip.hidden = !text;
  tooltip.textContent = text;
  const beside = (pointer, size, room) => Math.max(0, pointer + 14 + size > room ? pointer - 14 - size : pointer + 14) + "px";
  tooltip.style.left = beside(event.clientX, tooltip.offsetWidth, innerWidth);
  tooltip.style.top = beside(event.clientY, tooltip.offsetHeight, innerHeight);
}
const chart = vega.parse(JSON.parse(document.getElementById("spec").textContent));
const draw = () => new vega.View(chart, { renderer: "svg", container: "#chart", tooltip: showTooltip }).runAsync();
document.fonts.load('12px "${FONT}"').then(draw, draw);`;

export async function pageOf(spec: ChartSpec): Promise<string> {
  const heading = [(spec.title as { text: string | string[] } | undefined)?.text].flat().join(" ") || "Chart";
  const [compiled, font, vega] = await Promise.all([
    compileSpec(spec),
    loadFont(),
    readFile(join(dirname(resolvePackage("vega")), "vega.min.js"), "utf8"),
  ]);
  const json = JSON.stringify(compiled);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; font-src data:">
<title>${heading.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</title>
<style>${font.embeddedFor(WRITTEN + json)}${STYLE}</style>
<div id="chart"></div>
<div id="tooltip" role="tooltip" hidden></div>
<script id="spec" type="application/json">${json.replaceAll("<", "\\u003c")}</script>
<script>${vega.replace(/^\/\/# sourceMappingURL=.*$/m, "")}</script>
<script>${SCRIPT}
</script>
</html>
`;
}
