// `from_csv` and `schema_of_csv`.
import {
  BOOLEAN,
  type DataType,
  DATE,
  DOUBLE,
  fieldOf,
  INT,
  isFloating,
  LONG,
  STRING,
  structOf,
  type StructType,
  TIMESTAMP,
} from "@koalas-ts/interop";
import { decimalTypeOf } from "../inference.js";
import type { DocumentOptions } from "../options.js";
import type { RecordReader } from "../records.js";
import { type TextReader, textReader } from "../scalars.js";
import { cellSplitter } from "./cells.js";

function cellReader(type: DataType, options: DocumentOptions): TextReader {
  const read = textReader(type, options);
  if (!isFloating(type)) return read;
  const words = new Map([
    [options.text("nanValue") ?? "NaN", NaN],
    [options.text("positiveInf") ?? "Inf", Infinity],
    [options.text("negativeInf") ?? "-Inf", -Infinity],
  ]);
  return (text) => words.get(text) ?? read(text);
}

/** The cells of a line, with null for those that stand for it. */
function presentCells(options: DocumentOptions): (line: string) => (string | null)[] {
  const split = cellSplitter(options);
  const [nullText, emptyText] = [options.text("nullValue") ?? "", options.text("emptyValue") ?? ""];
  return (line) =>
    split(line)
      .map((cell) => (cell === "" ? emptyText : cell))
      .map((cell) => (cell === nullText ? null : cell));
}

export const readCsv: RecordReader = (type, options) => {
  const readers = (type as StructType).fields.map((field) => cellReader(field.type, options));
  const cellsOf = presentCells(options);
  return (line) => {
    const cells = cellsOf(line);
    const values = readers.map((read, i) => (typeof cells[i] === "string" ? read(cells[i]) : null));
    return {
      value: values.map((value) => value ?? null),
      isClean: cells.length === readers.length && !values.includes(undefined),
    };
  };
};

function typeOfCell(text: string, options: DocumentOptions): DataType {
  const whole = /^[+-]?\d+$/.test(text) ? decimalTypeOf(text) : undefined;
  const looksLikeDate = options.text("dateFormat") !== undefined || /^\d{4}-\d\d-\d\d$/.test(text);
  const mayBeDate = options.flag("preferDate", true) && looksLikeDate;
  const candidates = [INT, LONG, ...(whole ? [whole] : []), DOUBLE, ...(mayBeDate ? [DATE] : []), TIMESTAMP, BOOLEAN];
  return candidates.find((type) => cellReader(type, options)(text) !== undefined) ?? STRING;
}

export const inferCsv = (line: string, options: DocumentOptions): DataType =>
  structOf(presentCells(options)(line).map((cell, i) => fieldOf(`_c${i}`, cell ? typeOfCell(cell, options) : STRING)));
