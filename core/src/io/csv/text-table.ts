import { TypeChooser } from "./column-types.js";
import type { Layout } from "./layout.js";
import { type CsvOptions, type Header, headerNames } from "./options.js";
import type { ColumnPlan } from "./typed-rows.js";

/** A name for each field. One that the header does not name goes by its position. */
export function fieldNames({ rows, width, unnamed }: Header): string[] {
  const names = headerNames(rows.at(-1) ?? []);
  return Array.from({ length: width }, (_, i) => names[i - unnamed] ?? String(i));
}

export function columnPlanOf(name: string, layout: Layout, options: CsvOptions): ColumnPlan {
  const { header, dialect, sample } = layout;
  const names = fieldNames(header);
  const requests = options.columns?.(header) ?? names.map((_, position) => ({ position }));
  // A type is never taken from a row that the options leave out.
  const kept = sample.slice(0, Math.max(0, sample.length - (options.skipFooter ?? 0))).slice(0, options.maxRows);
  const isWhole = ({ fields }: (typeof kept)[number]): boolean =>
    options.onBadLines === "truncate" || fields.slice(header.width).every((field) => !field);
  return {
    requests: requests.map((request) => ({ ...request, name: names[request.position] })),
    chooser: new TypeChooser(name, dialect.separator, options),
    sample: kept.filter(isWhole).map(({ fields }) => fields),
  };
}
