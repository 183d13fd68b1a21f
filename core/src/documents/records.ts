// What becomes of a record that does not fit its schema.
import type { DataType, Value } from "@koalas-ts/interop";
import { QueryError } from "../errors.js";
import type { DocumentOptions } from "./options.js";

/** What could be read of a record, with structs as arrays of their fields. */
export interface Reading {
  readonly value: Value | undefined;
  readonly isClean: boolean;
}

export type RecordReader = (type: DataType, options: DocumentOptions) => (text: string) => Reading;

export const UNREADABLE: Reading = { value: undefined, isClean: false };

/** Applies the `mode`, and fills the field that is set aside for the text of a bad record. */
export function readRecords(reader: RecordReader, type: DataType, options: DocumentOptions): (text: string) => Value {
  const failsFast = options.text("mode")?.toUpperCase() === "FAILFAST";
  const corruptName = options.text("columnNameOfCorruptRecord") ?? "_corrupt_record";
  const fields = type.kind === "struct" ? type.fields : [];
  const corruptAt = fields.findIndex(({ name }) => name === corruptName);
  const read = reader(corruptAt < 0 ? type : { kind: "struct", fields: fields.toSpliced(corruptAt, 1) }, options);
  return (text) => {
    const { value, isClean } = read(text);
    if (!isClean && failsFast) {
      throw new QueryError(
        "MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION",
        `This record does not fit its schema: ${text}`,
      );
    }
    if (type.kind !== "struct" || value === null) return value ?? null;
    const row = (value as Value[] | undefined) ?? Array<Value>(fields.length - Number(corruptAt >= 0)).fill(null);
    return corruptAt < 0 ? row : row.toSpliced(corruptAt, 0, isClean ? null : text);
  };
}
