// Spark's end of the format in `callbacks/wire.ts`, as expressions.
import {
  arrayOf,
  type DataType,
  DOUBLE,
  entryType,
  fieldOf,
  INT,
  LONG,
  MONTHS,
  STRING,
  structOf,
} from "@koalas-ts/interop";
import { wireField } from "../../callbacks/wire.js";
import { SPECIAL_FUNCTIONS } from "./functions.js";
import { castTo, invoke, textLiteral } from "./messages.js";
import type { Message } from "./protocol.js";

const WHOLE_MONTHS: DataType = { kind: "months", from: "month", to: "month" };

/** The functions that take a value to a whole number and back, with that number's type. */
const AS_COUNT: Partial<Record<DataType["kind"], readonly [to: string, from: string, count: DataType]>> = {
  date: ["unix_date", "date_from_unix_date", INT],
  timestamp: ["unix_micros", "timestamp_micros", LONG],
  timestamp_ntz: ["wall_clock_micros", "wall_clock_from_micros", LONG],
  duration: ["duration_micros", "duration_from_micros", LONG],
};

const apply = (name: string, value: Message): Message =>
  SPECIAL_FUNCTIONS.get(name)?.([value], []) ?? invoke(name, [value]);

export const wireFieldOf = (child: Message, position: number): Message => ({
  unresolved_extract_value: { child, extraction: textLiteral(wireField(position)) },
});

const namedStruct = (fields: readonly (readonly [string, Message])[]): Message =>
  invoke(
    "named_struct",
    fields.flatMap(([name, value]) => [textLiteral(name), value]),
  );

export const wireStruct = (values: readonly Message[]): Message =>
  namedStruct(values.map((value, i) => [wireField(i), value]));

const unlessNull = (value: Message, result: Message): Message => invoke("when", [invoke("isnotnull", [value]), result]);

let lastVariable = 0;

function eachItem(list: Message, convert: (item: Message) => Message): Message {
  const variable = { name_parts: [`_item${++lastVariable}`] };
  const body = convert({ unresolved_named_lambda_variable: variable });
  return invoke("transform", [list, { lambda_function: { function: body, arguments: [variable] } }]);
}

/** The same shape with the wire's field names, and with `leaf` in place of each plain type. */
function renamed(type: DataType, leaf: (type: DataType) => DataType): DataType {
  if (type.kind === "array") return arrayOf(renamed(type.element, leaf));
  if (type.kind === "map") return arrayOf(renamed(entryType(type), leaf));
  if (type.kind !== "struct") return leaf(type);
  return structOf(type.fields.map((field, i) => fieldOf(wireField(i), renamed(field.type, leaf))));
}

export const wireType = (type: DataType): DataType => renamed(type, () => STRING);

export function toWire(value: Message, type: DataType): Message {
  switch (type.kind) {
    case "array":
      return eachItem(value, (item) => toWire(item, type.element));
    case "map":
      return toWire(invoke("map_entries", [value]), arrayOf(entryType(type)));
    case "struct": {
      // A cast renames by position, which reaches fields whose names repeat.
      const byPosition = castTo(value, structOf(type.fields.map((field, i) => fieldOf(wireField(i), field.type))));
      return unlessNull(
        value,
        wireStruct(type.fields.map((field, i) => toWire(wireFieldOf(byPosition, i), field.type))),
      );
    }
    case "binary":
      return invoke("base64", [value]);
    case "float":
      return castTo(castTo(value, DOUBLE), STRING);
    case "months":
      return castTo(castTo(castTo(value, MONTHS), INT), STRING);
    default: {
      const [toCount] = AS_COUNT[type.kind] ?? [];
      return castTo(toCount ? apply(toCount, value) : value, STRING);
    }
  }
}

export function fromWire(value: Message, type: DataType): Message {
  switch (type.kind) {
    case "array":
      return eachItem(value, (item) => fromWire(item, type.element));
    case "map":
      return invoke("map_from_entries", [fromWire(value, arrayOf(entryType(type)))]);
    case "struct":
      return unlessNull(
        value,
        namedStruct(type.fields.map((field, i) => [field.name, fromWire(wireFieldOf(value, i), field.type)])),
      );
    case "null":
      return { literal: { null: { null: {} } } };
    case "binary":
      return invoke("unbase64", [value]);
    case "months":
      return castTo(castTo(castTo(value, INT), WHOLE_MONTHS), type);
    default: {
      const count = AS_COUNT[type.kind];
      return castTo(count ? apply(count[1], castTo(value, count[2])) : value, type);
    }
  }
}
