import * as arrow from "apache-arrow";
import { type DataType, type Field, fieldOf } from "../data-type.js";
import { DataTypeError } from "../errors.js";
import { describeValue } from "../values/value.js";
import { arrowField, typeFromArrow } from "./arrow-type.js";
import type { Batch, LocalTable } from "./batch.js";
import { encodeValues } from "./encode.js";
import { normalizeData } from "./normalize.js";

/** What is read of an apache-arrow `Table`. Any copy or recent version of that package has it. */
export interface ArrowTableLike {
  /** The columns, and notes on the table. */
  readonly schema: { readonly fields: readonly { readonly name: string }[]; readonly metadata: Map<string, string> };
  /** The rows, in runs. */
  readonly batches: readonly { readonly numRows: number }[];
}

export function isArrowTable(value: unknown): value is ArrowTableLike {
  const table = value as Partial<ArrowTableLike> | null | undefined;
  return Array.isArray(table?.schema?.fields) && Array.isArray(table.batches);
}

function batchFromArrow({ numRows, data }: arrow.RecordBatch, types: readonly DataType[]): Batch {
  return { length: numRows, columns: types.map((type, i) => normalizeData(data.children[i], type)) };
}

export function importArrow(source: ArrowTableLike): { fields: Field[]; table: LocalTable } {
  if (!isArrowTable(source)) throw new DataTypeError(`Expected an apache-arrow Table, got ${describeValue(source)}.`);
  const { schema, batches } = source as arrow.Table;
  const fields = schema.fields.map((field) => fieldOf(field.name, typeFromArrow(field.type)));
  const types = fields.map((field) => field.type);
  const filled = batches.filter((batch) => batch.numRows > 0);
  return { fields, table: { types, batches: filled.map((batch) => batchFromArrow(batch, types)) } };
}

export function exportArrow(table: LocalTable, names: readonly string[], metadata?: Map<string, string>): arrow.Table {
  const fields = table.types.map((type, i) => arrowField(fieldOf(names[i], type)));
  const schema = new arrow.Schema(fields, metadata);
  const blank = (): Batch => ({ length: 0, columns: table.types.map((type) => encodeValues([], type)) });
  const batches = (table.batches.length ? table.batches : [blank()]).map(({ length, columns }) => {
    const data = arrow.makeData({ type: new arrow.Struct(fields), length, nullCount: 0, children: [...columns] });
    return new arrow.RecordBatch(schema, data);
  });
  return new arrow.Table(schema, batches);
}

export function toIpcStream(table: LocalTable, names: readonly string[]): Uint8Array {
  return arrow.tableToIPC(exportArrow(table, names), "stream");
}

export function fromIpcStream(bytes: Uint8Array, types: readonly DataType[]): Batch[] {
  const batches = arrow.RecordBatchReader.from(bytes).readAll();
  return batches.filter((batch) => batch.numRows > 0).map((batch) => batchFromArrow(batch, types));
}

export function fieldsOfIpcStream(bytes: Uint8Array): Field[] {
  return importArrow(arrow.tableFromIPC(bytes)).fields;
}
