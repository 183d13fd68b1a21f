import { structOf } from "@koalas-ts/interop";
import type { FileSource, Scan } from "../../plan/plan.js";
import type { FileTarget } from "../engine.js";
import type { Lowering } from "./lower-expr.js";
import { alias, attribute, invoke, projection, quoteName, typeText } from "./messages.js";
import type { Message } from "./protocol.js";

const OVERWRITE = 2;

export const readRelation = (source: FileSource, schema?: string): Message => ({
  read: { data_source: { ...source, schema } },
});

export function lowerScan({ source, fields, columns, location, output }: Scan, { nameOf }: Lowering): Message {
  const values = new Map([
    ...columns.map(({ id }, i): [number, Message] => [id, attribute(quoteName(fields[i].name))]),
    [location.file.id, attribute("_metadata.file_path")],
    [location.block.id, attribute("_metadata.file_block_start")],
    [
      location.row.id,
      source.format === "parquet" ? attribute("_metadata.row_index") : invoke("monotonically_increasing_id", []),
    ],
  ]);
  const files = readRelation(source, typeText(structOf(fields)));
  return projection(
    files,
    output.map((column) => alias(values.get(column.id)!, nameOf(column))),
  );
}

export function writeCommand(relation: Message, { format, path, names, options }: FileTarget): Message {
  const input = { to_df: { input: relation, column_names: names } };
  return { write_operation: { input, source: format, path, options, mode: OVERWRITE } };
}
