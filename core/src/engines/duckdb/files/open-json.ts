import {
  arrayOf,
  type Batch,
  type DataType,
  encodeValues,
  type Field,
  fieldOf,
  NULL,
  STRING,
  structOf,
  type StructType,
  type Value,
} from "@koalas-ts/interop";
import { mergedStruct, mergeTypes, settledType } from "../../../documents/inference.js";
import { typeOfJson } from "../../../documents/json/infer.js";
import { dialectOf, parseJson } from "../../../documents/json/parse.js";
import { readJson } from "../../../documents/json/read.js";
import { type Json, JsonNumber, JsonObject } from "../../../documents/json/tree.js";
import { DocumentOptions } from "../../../documents/options.js";
import { QueryError } from "../../../errors.js";
import { readLines } from "../../../io/csv/tokenizer.js";
import { detectWideEncoding, encodingName, readText, textChunks } from "../../../io/encoding.js";
import { partitionOf } from "../../../io/partitions.js";
import { spool } from "../../../io/spool.js";
import { cast } from "../../../plan/expressions.js";
import type { LocalFile } from "../../../plan/plan.js";
import type { NamedRows } from "../../engine.js";
import { cannotInfer, finish, type Opening, type Strictness, strictnessOf } from "./opening.js";

const PARSING_OPTIONS = [
  ...[
    "dateFormat",
    "timestampFormat",
    "timestampNTZFormat",
    "timeZone",
    "primitivesAsString",
    "prefersDecimal",
    "inferTimestamp",
  ],
  ...[
    "allowComments",
    "allowUnquotedFieldNames",
    "allowSingleQuotes",
    "allowNumericLeadingZeros",
    "allowNonNumericNumbers",
  ],
  ...["allowBackslashEscapingAnyCharacter", "allowUnquotedControlChars", "dropFieldIfAllNull"],
];

/** One line, or with `multiLine` one file. It holds a record, or an array of them. */
interface Text {
  readonly text: string;
  readonly line: number;
}

interface JsonFiles extends Strictness {
  readonly files: readonly LocalFile[];
  readonly textsOf: (file: LocalFile) => AsyncIterable<readonly Text[]>;
  readonly parsing: DocumentOptions;
}

function textReader({ options }: Opening): JsonFiles["textsOf"] {
  const [given, lineEnd, isWhole] = [
    options.first("encoding", "charset"),
    options.text("lineSep"),
    options.flag("multiLine"),
  ];
  return async function* (file) {
    const encoding = given ? encodingName(given) : await detectWideEncoding(file);
    const batches = isWhole
      ? [[{ text: await readText(file, encoding, true), line: 1 }]]
      : readLines(file.name, textChunks(file, encoding, true), lineEnd);
    for await (const texts of batches) yield texts.filter(({ text }) => text.trim());
  };
}

function malformed(file: LocalFile, { text, line }: Text): QueryError {
  return new QueryError(
    "MALFORMED_RECORD_IN_PARSING",
    `${file.name}, line ${line} is not a record that fits: ${text.slice(0, 200)}`,
  );
}

/** Values of one shape have one type, and a shape is far cheaper to work out. Only a long number's digits can matter. */
function shapeOf(json: Json): string {
  if (json instanceof JsonObject)
    return `{${json.entries.map(([key, value]) => `${key.length}:${key}${shapeOf(value)}`).join("")}}`;
  if (json instanceof JsonNumber) return !json.isWhole ? "d" : json.text.length < 19 ? "l" : `(${json.text})`;
  if (Array.isArray(json)) return `[${[...new Set(json.map(shapeOf))].join("")}]`;
  return json === null || json === "" ? "n" : typeof json === "string" ? "s" : "b";
}

const MAX_SHAPES = 10_000;

async function inferFields({ files, textsOf, parsing, mode, corruptName }: JsonFiles): Promise<readonly Field[]> {
  const dialect = dialectOf(parsing);
  const [shapes, looksAtValues] = [new Set<string>(), parsing.flag("prefersDecimal") || parsing.flag("inferTimestamp")];
  const isNew = (record: Json): boolean => {
    if (shapes.size >= MAX_SHAPES) shapes.clear();
    return looksAtValues || shapes.size < shapes.add(shapeOf(record)).size;
  };
  let common: DataType = NULL;
  for (const file of files) {
    for await (const texts of textsOf(file)) {
      for (const one of texts) {
        const records = [parseJson(one.text, dialect)].flat();
        const isSound = records.every((record) => record instanceof JsonObject);
        if (!isSound && mode === "FAILFAST") throw malformed(file, one);
        if (isSound)
          for (const record of records.filter(isNew)) common = mergeTypes(common, typeOfJson(record, parsing));
        else if (mode === "PERMISSIVE") common = mergeTypes(common, mergedStruct([[corruptName, STRING]], mergeTypes));
      }
    }
  }
  const settled = common.kind === "struct" ? settledType(common, parsing.flag("dropFieldIfAllNull")) : undefined;
  return (settled as StructType | undefined)?.fields ?? [];
}

async function* batchesOf(
  json: JsonFiles,
  fields: readonly Field[],
  folderFields: readonly Field[],
): AsyncGenerator<Batch> {
  const corruptAt = fields.findIndex(({ name }) => name === json.corruptName);
  const read = readJson(arrayOf(structOf(fields)), json.parsing);
  const types = [...fields.map(({ type }) => type), ...folderFields.map(() => STRING)];
  for (const file of json.files) {
    const partition = partitionOf(file);
    const folderValues = folderFields.map(({ name }) => partition.get(name) ?? null);
    const rowsOf = (one: Text): Value[][] => {
      const { value, isClean } = read(one.text);
      const rows = value as (Value[] | null)[] | undefined;
      if (isClean && rows && !rows.includes(null)) return rows as Value[][];
      if (json.mode === "FAILFAST") throw malformed(file, one);
      const salvaged =
        json.mode === "PERMISSIVE" ? (rows?.length && !rows.includes(null) ? (rows as Value[][]) : [[]]) : [];
      return salvaged.map((row) => fields.map((_, i) => (i === corruptAt ? one.text : (row[i] ?? null))));
    };
    for await (const texts of json.textsOf(file)) {
      const rows = texts.flatMap(rowsOf);
      const columns = types.map((type, i) =>
        encodeValues(
          rows.map((row) => (i < fields.length ? row[i] : folderValues[i - fields.length])),
          type,
        ),
      );
      if (rows.length) yield { length: rows.length, columns };
    }
  }
}

/** The files are parsed once, here, and the engine keeps their rows. */
export async function openJson(opening: Opening): Promise<NamedRows> {
  const { engine, files, options, schema, folderFields, timeZone } = opening;
  const parsing = new DocumentOptions(new Map([["timezone", timeZone], ...options.pick(...PARSING_OPTIONS)]));
  const json = { files, textsOf: textReader(opening), parsing, ...strictnessOf(options) };
  options.checkAllRead();
  if (!files.length && !schema) throw cannotInfer("JSON");

  const fields = schema ?? (await inferFields(json));
  const all = [...fields, ...folderFields.map(({ name }) => fieldOf(name, STRING))];
  const rows = await spool(
    engine,
    batchesOf(json, fields, folderFields),
    all.map(({ type }) => type),
    all.map(({ name }) => name),
  );
  const folders = folderFields.map(({ type }, i) => cast(rows.columns[fields.length + i], type));
  const stored = rows.columns.slice(0, fields.length);
  return finish(
    { rows, stored, folders },
    fields.map(({ name }) => name),
    stored,
    opening,
  );
}
