import { type DataType, structOf, type StructType } from "@koalas-ts/interop";
import { Cursor } from "./parse/cursor.js";
import { readDataType, readField } from "./parse/data-types.js";

export function readWhole<Source extends Cursor, Result>(cursor: Source, read: (cursor: Source) => Result): Result {
  const result = read(cursor);
  cursor.expectEnd();
  return result;
}

/** A type such as `array<int>`, or a list of fields such as `a INT, b STRING`, which is a struct. */
export function parseDataType(text: string): DataType {
  return readWhole(new Cursor(text), (cursor) => {
    const isFieldList =
      cursor.peek(1).key === ":" ||
      (cursor.atName(1) &&
        !/^(INTERVAL (YEAR|MONTH|DAY|HOUR|MINUTE|SECOND)|TIMESTAMP WITH(OUT)?)$/.test(
          `${cursor.peek().key} ${cursor.peek(1).key}`,
        ));
    return isFieldList ? readFields(cursor) : readDataType(cursor);
  });
}

/** A list of fields such as `a INT, b STRING`, or `struct<a: int, b: string>`. */
export function parseSchema(text: string): StructType {
  return readWhole(new Cursor(text), (cursor) =>
    cursor.at("STRUCT", "<") || cursor.at("STRUCT", "<>") ? (readDataType(cursor) as StructType) : readFields(cursor),
  );
}

const readFields = (cursor: Cursor): StructType => structOf(cursor.list(() => readField(cursor)));
