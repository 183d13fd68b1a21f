import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DOMParser, onErrorStopParsing } from "@xmldom/xmldom";
import { afterAll, expect, vi } from "vitest";

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "koalas-plots-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** These fields of each row that a chart of one plot holds. */
export async function fieldsOf(chart, ...fields: string[]): Promise<unknown[]> {
  const { data } = await chart.to_spec();
  return data.values.map((row) => (fields.length === 1 ? row[fields[0]] : fields.map((field) => row[field])));
}

/** What a chart shows once it is saved as SVG: its marks, and its texts by what they belong to. */
export async function drawn(chart, folder: string) {
  using warnings = vi.spyOn(console, "warn");
  await chart.save(join(folder, "chart.svg"));
  expect(warnings).not.toHaveBeenCalled();
  const text = readFileSync(join(folder, "chart.svg"), "utf8");
  const svg = new DOMParser({ onError: onErrorStopParsing }).parseFromString(text, "image/svg+xml");
  const within = (role: string, tag: string) =>
    [...svg.getElementsByTagName("g")]
      .filter((group) => ` ${group.getAttribute("class")} `.includes(` ${role} `))
      .flatMap((group) => [...group.getElementsByTagName(tag)])
      .filter((element) => element.getAttribute("opacity") !== "0");
  return {
    svg: svg.documentElement,
    marks: within("role-mark", "path"),
    texts: (role: string) =>
      within(`role-${role}`, "text").map((own) => own.textContent.replace(/[\u200b\u200c]/g, "")),
  };
}
