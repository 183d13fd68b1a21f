import { type Field, fieldOf, STRING } from "@koalas-ts/interop";
import { and, isNotNull, not, or, text } from "../../../functions/build.js";
import { call } from "../../../functions/registry.js";
import { plainSource, textFields } from "../../../io/csv/plain-csv.js";
import { checkColumnCount } from "../../../io/limits.js";
import { emptyRows } from "../../../io/scan-rows.js";
import type { Expr } from "../../../plan/expr.js";
import { literal, when } from "../../../plan/expressions.js";
import type { Plan } from "../../../plan/plan.js";
import { filter } from "../../../plan/relations.js";
import type { NamedRows } from "../../engine.js";
import { asPlainFiles, copyAsPlain, type CsvFormat, csvFormatOf, firstFields, TRACKING_FIELDS } from "./csv-rows.js";
import { convertField, inferTypes, valueFormatsOf } from "./csv-values.js";
import { applyMode, cannotInfer, finish, isLost, type Opening, scanFiles, strictnessOf } from "./opening.js";

/** A blank name becomes `_c2`, and a repeated one gets its position after it. */
function columnNames(first: readonly string[], { hasHeader, nullText }: CsvFormat): string[] {
  const counts = new Map<string, number>();
  for (const name of first) counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  return first.map((name, i) =>
    !hasHeader || !name || name === nullText ? `_c${i}` : counts.get(name.toLowerCase())! > 1 ? `${name}${i}` : name,
  );
}

/** Spark takes no types from a line that repeats the header. */
function withoutHeaders(rows: Plan, cells: readonly Expr[], header: readonly string[], format: CsvFormat): Plan {
  if (!format.hasHeader || format.isMultiLine) return rows;
  const repeats = cells.map((cell, i) =>
    call("<=>", cell, literal(header[i] === format.nullText ? null : header[i], STRING)),
  );
  return filter(rows, not(and(...repeats)));
}

export async function openCsv(opening: Opening): Promise<NamedRows> {
  const { engine, files, options, schema } = opening;
  const [format, valueFormats, strictness] = [csvFormatOf(options), valueFormatsOf(options), strictnessOf(options)];
  const [infersTypes, prefersDate] = [options.flag("inferSchema"), options.flag("preferDate", true)];
  options.choice("enforceSchema", ["true"], "true");
  options.checkAllRead();
  if (!files.length && !schema) throw cannotInfer("CSV");

  const first = await firstFields(files, format);
  if (!first) return emptyRows(schema ?? []);
  const isCorruptColumn = ({ name }: Field): boolean => name === strictness.corruptName && schema !== undefined;
  const width = schema?.filter((field) => !isCorruptColumn(field)).length ?? first.length;
  checkColumnCount(files[0].name, width);
  const isTracked = strictness.mode !== "PERMISSIVE" || width < (schema?.length ?? 0);
  const plain =
    (!isTracked && (await asPlainFiles(files, format, width))) || (await copyAsPlain(files, format, width, isTracked));
  const scanned = scanFiles(plainSource(plain), textFields(width + (isTracked ? TRACKING_FIELDS.length : 0)), opening);
  const cells = scanned.stored
    .slice(0, width)
    .map((cell) => (format.nullText ? call("nullif", cell, text(format.nullText)) : cell));

  const inferred =
    infersTypes && !schema
      ? await inferTypes(
          engine,
          withoutHeaders(scanned.rows.plan, cells, first, format),
          cells,
          valueFormats,
          prefersDate,
        )
      : [];
  const fields = schema ?? columnNames(first, format).map((name, i) => fieldOf(name, inferred[i] ?? STRING));
  const values = fields
    .filter((field) => !isCorruptColumn(field))
    .map(({ type }, i) => convertField(cells[i], type, valueFormats));
  const names = fields.map(({ name }) => name);
  if (!isTracked) return finish(scanned, names, values, opening);

  const [line, place, raggedMark] = scanned.stored.slice(width);
  const isMalformed = or(isNotNull(raggedMark), ...values.map((value, i) => isLost(cells[i], value)));
  const problem = when(isMalformed, call("concat", place, text(" does not fit the schema: "), line));
  const columns = fields.map((field) => (isCorruptColumn(field) ? when(isMalformed, line) : values.shift()!));
  return finish(applyMode(scanned, strictness, problem), names, columns, opening);
}
