// What an Arrow schema in a file says beyond the plan's types: zones, units and dictionaries.
import * as arrow from "apache-arrow";
import type { DataType } from "../data-type.js";
import { arrowType } from "./arrow-type.js";

export interface StoredField {
  readonly name: string;
  readonly type: DataType;
  readonly zone?: string;
  /** For text that is stored as codes. */
  readonly dictionary?: { readonly values: readonly string[] | null; readonly isOrdered: boolean };
}

export function storedSchema(fields: readonly StoredField[], notes: ReadonlyMap<string, string>): arrow.Schema {
  const typeOf = ({ type, zone, dictionary }: StoredField, id: number): arrow.DataType => {
    if (dictionary) return new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32(), id, dictionary.isOrdered);
    return zone ? new arrow.Timestamp(arrow.TimeUnit.MICROSECOND, zone) : arrowType(type);
  };
  return new arrow.Schema(
    fields.map((field, i) => new arrow.Field(field.name, typeOf(field, i), true)),
    new Map(notes),
  );
}

/** The key of the note in which a Parquet file keeps its Arrow schema. */
export const ARROW_SCHEMA_NOTE = "ARROW:schema";

export function encodeSchemaNote(fields: readonly StoredField[], notes: ReadonlyMap<string, string>): string {
  const writer = new arrow.RecordBatchStreamWriter().reset(undefined, storedSchema(fields, notes));
  return Buffer.from(writer.finish().toUint8Array(true)).toString("base64");
}

export interface FieldNotes {
  readonly zone?: string;
  /** For a duration, which Parquet stores as a bare count. */
  readonly unitsPerSecond?: number;
  readonly isDictionary: boolean;
  readonly isOrdered: boolean;
}

export function notesOfSchema({ fields }: arrow.Schema): Map<string, FieldNotes> {
  const notesOf = (type: arrow.DataType): FieldNotes => ({
    zone: (type.typeId === arrow.Type.Timestamp && (type as arrow.Timestamp).timezone) || undefined,
    unitsPerSecond: type.typeId === arrow.Type.Duration ? 1000 ** (type as arrow.Duration).unit : undefined,
    isDictionary: type.typeId === arrow.Type.Dictionary,
    isOrdered: (type as arrow.Dictionary).isOrdered === true,
  });
  return new Map(fields.map(({ name, type }) => [name, notesOf(type)]));
}

export function decodeSchemaNote(note: string): Map<string, FieldNotes> {
  return notesOfSchema(arrow.RecordBatchReader.from(new Uint8Array(Buffer.from(note, "base64"))).open().schema);
}
