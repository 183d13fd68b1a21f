// Arrow IPC files, which pandas calls Feather.
import * as arrow from "apache-arrow";
import type { Field } from "../data-type.js";
import { STRING } from "../data-type.js";
import type { Batch, LocalTable } from "./batch.js";
import { decodeValues } from "./decode.js";
import { encodeValues } from "./encode.js";
import { type FieldNotes, notesOfSchema, type StoredField, storedSchema } from "./stored-schema.js";
import { type ArrowTableLike, importArrow } from "./table.js";

async function registerDecoders(): Promise<void> {
  const [{ decompressFrameSync }, { decompress }] = await Promise.all([import("lz4-napi"), import("fzstd")]);
  const decoders = [
    [arrow.CompressionType.LZ4_FRAME, (bytes: Uint8Array) => decompressFrameSync(Buffer.from(bytes))],
    [arrow.CompressionType.ZSTD, (bytes: Uint8Array) => decompress(bytes)],
  ] as const;
  for (const [codec, decode] of decoders) {
    // Arrow views the bytes as wider numbers, so they must start a buffer of their own.
    if (!arrow.compressionRegistry.get(codec)?.decode)
      arrow.compressionRegistry.set(codec, { decode: (bytes) => new Uint8Array(decode(bytes)) });
  }
}

export interface IpcContent {
  readonly fields: readonly Field[];
  readonly table: LocalTable;
  readonly notes: ReadonlyMap<string, string>;
  readonly fieldNotes: ReadonlyMap<string, FieldNotes>;
  /** The values of each column that is stored as codes, in their order. */
  readonly dictionaries: ReadonlyMap<string, readonly unknown[]>;
}

/** Reads the file form or the stream form. */
export async function decodeIpc(bytes: Uint8Array): Promise<IpcContent> {
  await registerDecoders();
  return importStored(arrow.tableFromIPC(bytes));
}

/** A table with all that its schema says of it. */
export function importStored(source: ArrowTableLike): IpcContent {
  const imported = importArrow(source);
  const stored = source as arrow.Table;
  const dictionaries = stored.schema.fields.flatMap(({ name }, i) => {
    const values = stored.batches.at(-1)?.data.children[i].dictionary;
    return values ? [[name, [...values]] as const] : [];
  });
  return {
    ...imported,
    notes: stored.schema.metadata,
    fieldNotes: notesOfSchema(stored.schema),
    dictionaries: new Map(dictionaries),
  };
}

function codeMaker(values: readonly string[], type: arrow.Dictionary): (texts: arrow.Data) => arrow.Data {
  const codes = new Map(values.map((value, code) => [value, code]));
  const dictionary = new arrow.Vector([encodeValues(values, STRING)]);
  return (texts) => {
    const data = Int32Array.from(decodeValues([texts], STRING), (text) => codes.get(text as string) ?? 0);
    const { length, nullCount, nullBitmap } = texts;
    return arrow.makeData({ type, length, nullCount, nullBitmap, data, dictionary });
  };
}

/** Every dictionary among the fields must have its values. */
export function exportStored(
  table: LocalTable,
  fields: readonly StoredField[],
  notes: ReadonlyMap<string, string>,
): arrow.Table {
  const schema = storedSchema(fields, notes);
  const converters = fields.map(({ dictionary }, i) => {
    const { type } = schema.fields[i];
    return dictionary ? codeMaker(dictionary.values!, type) : (data: arrow.Data) => data.clone(type);
  });
  const blank: Batch = { length: 0, columns: table.types.map((type) => encodeValues([], type)) };
  const batches = (table.batches.length ? table.batches : [blank]).map(({ length, columns }) => {
    const children = columns.map((data, i) => converters[i](data));
    return new arrow.RecordBatch(
      schema,
      arrow.makeData({ type: new arrow.Struct(schema.fields), length, nullCount: 0, children }),
    );
  });
  return new arrow.Table(schema, batches);
}

/** Nothing is compressed, since apache-arrow then records the wrong lengths, and pyarrow refuses the file. */
export function encodeIpc(
  table: LocalTable,
  fields: readonly StoredField[],
  notes: ReadonlyMap<string, string>,
): Uint8Array {
  return arrow.tableToIPC(exportStored(table, fields, notes), "file");
}
