// DuckDB's JSON functions accept, round and print differently from Spark's, so documents go through JavaScript.
import { type DataType, STRING } from "@koalas-ts/interop";
import { readCsv } from "../../../documents/csv/read.js";
import { writeCsv } from "../../../documents/csv/write.js";
import { getJsonObject, jsonArrayLength, jsonKeys } from "../../../documents/json/extract.js";
import { readJson } from "../../../documents/json/read.js";
import { writeJson } from "../../../documents/json/write.js";
import { DocumentOptions } from "../../../documents/options.js";
import { readRecords, type RecordReader } from "../../../documents/records.js";
import { readXml } from "../../../documents/xml/read.js";
import { writeXml } from "../../../documents/xml/write.js";
import { XPATH_FUNCTIONS } from "../../../documents/xml/xpath.js";
import { constantOptions } from "../../../functions/constants.js";
import { byPattern } from "../../../time/pattern.js";
import { quoteText } from "../sql-text.js";
import type { Bridge, Bridges } from "./bridge.js";
import { inJs, inJsByType, signature } from "./in-js.js";

type Converter = (value: never) => unknown;

/** The options travel as one constant, since a registered function must not close over them. */
function withOptions(
  position: number,
  make: (given: DataType, result: DataType, options: DocumentOptions) => Converter,
): Bridge {
  const bridge = inJsByType(([given], result) => {
    const converterFor = byPattern((entries) =>
      make(given, result, new DocumentOptions(new Map(JSON.parse(entries) as [string, string][]))),
    );
    return (value: never, entries: string) => converterFor(entries)(value);
  });
  return ([value], { args, type, name, timeZone }) => {
    const entries = [["timezone", timeZone], ...constantOptions(args.at(position), name)];
    return bridge([value, quoteText(JSON.stringify(entries))], signature([args[0].type, STRING], type));
  };
}

const reading = (reader: RecordReader): Bridge =>
  withOptions(2, (_, type, options) => readRecords(reader, type, options));

const writing = (writer: (type: DataType, options: DocumentOptions) => Converter): Bridge =>
  withOptions(1, (type, _, options) => writer(type, options));

/** What DuckDB's parser takes and Spark's refuses: a comma at the end, and words for numbers. */
const LAX_JSON = String.raw`',\s*[\]}]|[:,\[]\s*[-+]?(?i:nan|inf)'`;
const PLAIN_SCALAR = String.raw`'^(?:"[^\\]+"|-?[1-9]\d{0,17}|true|false)$'`;

/** DuckDB gives a plain string, whole number or boolean at a plain path. */
const jsonAtPath: Bridge = ([json, path], context) => {
  const exact = inJs(getJsonObject)([json, path], context);
  const given = context.args[1];
  if (given.kind !== "literal" || !/^\$(\.[a-z_]\w*|\[(0|[1-9]\d{0,8})\])+$/i.test(String(given.value))) return exact;
  const found = `regexp_extract(json_extract(${json}, ${path})::VARCHAR, ${PLAIN_SCALAR})`;
  return `coalesce(CASE WHEN NOT regexp_matches(${json}, ${LAX_JSON}) AND json_valid(${json}) THEN nullif(trim(${found}, '"'), '') END, ${exact})`;
};

export const documentBridges: Bridges = {
  from_json: reading(readJson),
  from_csv: reading(readCsv),
  from_xml: reading(readXml),
  to_json: writing(writeJson),
  to_csv: writing(writeCsv),
  to_xml: writing(writeXml),
  get_json_object: jsonAtPath,
  json_array_length: inJs(jsonArrayLength),
  json_object_keys: inJs(jsonKeys),
  ...Object.fromEntries(Object.entries(XPATH_FUNCTIONS).map(([name, run]) => [name, inJs(run)])),
};
