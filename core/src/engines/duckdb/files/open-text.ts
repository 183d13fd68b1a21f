import { fieldOf, STRING } from "@koalas-ts/interop";
import { AnalysisException } from "../../../errors.js";
import { plainCopies, plainSource, type RowsOfFile } from "../../../io/csv/plain-csv.js";
import { readLines } from "../../../io/csv/tokenizer.js";
import { encodingName, readText, textChunks, UTF8 } from "../../../io/encoding.js";
import { emptyRows } from "../../../io/scan-rows.js";
import type { LocalFile } from "../../../plan/plan.js";
import type { NamedRows } from "../../engine.js";
import { finish, type Opening, scanFiles } from "./opening.js";

/** One row for each line, or for each file. */
export async function openText(opening: Opening): Promise<NamedRows> {
  const { files, options, schema = [fieldOf("value", STRING)] } = opening;
  const [isWhole, lineEnd] = [options.flag("wholetext"), options.text("lineSep")];
  const encoding = encodingName(options.text("encoding") ?? UTF8);
  options.checkAllRead();
  if (schema.length !== 1 || schema[0].type.kind !== "string")
    throw new AnalysisException("UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE", "A text file has one column, of strings.");
  if (!files.length) return emptyRows(schema);

  async function* rowsOf(file: LocalFile): RowsOfFile["rows"] {
    if (isWhole) return yield file.size ? [[await readText(file, encoding, true)]] : [];
    for await (const lines of readLines(file.name, textChunks(file, encoding, true), lineEnd))
      yield lines.map(({ fields }) => fields);
  }
  const { files: copies, layout } = await plainCopies(
    files.map((file) => ({ file, rows: rowsOf(file) })),
    1,
  );
  const scanned = scanFiles(plainSource({ files: copies, layout: { ...layout, keepsQuoted: true } }), schema, opening);
  return finish(scanned, [schema[0].name], scanned.stored, opening);
}
