// `from_xml`.
import { type DataType, isFloating, type StructType, type Value } from "@koalas-ts/interop";
import type { DocumentOptions } from "../options.js";
import { type RecordReader, UNREADABLE } from "../records.js";
import { textReader } from "../scalars.js";
import { type Content, membersOf, parseXml, textOf } from "./parse.js";

/** Undefined for content that does not fit. */
type Convert = (content: Content) => Value | undefined;

export const readXml: RecordReader = (type, options) => {
  const fill = rowFiller(type as StructType, options);
  return (text) => {
    const root = parseXml(text.slice(0, text.lastIndexOf(">") + 1))?.documentElement;
    return root ? fill(membersOf(root, options)) : UNREADABLE;
  };
};

/** An array field gathers every member of its name. The row keeps what came before the first that does not fit. */
function rowFiller({ fields }: StructType, options: DocumentOptions) {
  const converters = fields.map(({ type }) => converter(type.kind === "array" ? type.element : type, options));
  return (members: readonly [string, Content][]): { value: Value[]; isClean: boolean } => {
    const row = Array<Value>(fields.length).fill(null);
    for (const [name, content] of members) {
      const position = fields.findIndex((field) => field.name.toLowerCase() === name.toLowerCase());
      if (position < 0) continue;
      const value = converters[position](content);
      if (value === undefined) return { value: row, isClean: false };
      if (fields[position].type.kind === "array") ((row[position] ??= []) as Value[]).push(value);
      else row[position] = value;
    }
    return { value: row, isClean: true };
  };
}

function converter(type: DataType, options: DocumentOptions): Convert {
  if (type.kind === "struct") {
    const fill = rowFiller(type, options);
    return (content) => {
      const filled = typeof content === "string" ? undefined : fill(membersOf(content, options));
      return filled?.isClean ? filled.value : undefined;
    };
  }
  if (type.kind === "map") {
    const convert = converter(type.value, options);
    return (content) => {
      const entries =
        typeof content === "string"
          ? []
          : membersOf(content, options).map(([key, item]) => [key, convert(item)] as const);
      return entries.some(([, value]) => value === undefined) ? undefined : new Map(entries as [string, Value][]);
    };
  }
  const read = textReader(type, options);
  return (content) => {
    const text = textOf(content, options);
    return text === null || (!text && type.kind !== "string")
      ? null
      : (read(text) ?? (isFloating(type) ? groupedNumber(text) : undefined));
  };
}

/** Spark falls back on the number that the text starts with, commas and all. */
function groupedNumber(text: string): number | undefined {
  const digits = /^-?\d[\d,]*(\.\d*)?/.exec(text)?.[0];
  return digits === undefined ? undefined : Number(digits.replaceAll(",", ""));
}
