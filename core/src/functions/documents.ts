// JSON, CSV and XML held in text columns.
import {
  arrayOf,
  BOOLEAN,
  type DataType,
  DOUBLE,
  FLOAT,
  INT,
  isNested,
  LONG,
  SHORT,
  STRING,
  typeName,
} from "@koalas-ts/interop";
import { inferCsv } from "../documents/csv/read.js";
import { schemaText } from "../documents/inference.js";
import { inferJson } from "../documents/json/infer.js";
import { checkedOptions, type DocumentOptions, type Format } from "../documents/options.js";
import { inferXml } from "../documents/xml/infer.js";
import { AnalysisException } from "../errors.js";
import type { Expr } from "../plan/expr.js";
import { parseDataType } from "../sql/parse-types.js";
import { text } from "./build.js";
import { constantOptions, requireConstant } from "./constants.js";
import {
  ANY,
  type Coercer,
  derived,
  type FunctionDefinition,
  ofKind,
  optional,
  scalar,
  withAliases,
} from "./define.js";
import { call } from "./registry.js";
import { NULLABLE, overloaded } from "./signatures.js";
import { sourceOf, VARIANT } from "./variant.js";

const optionsOf = (arg: Expr | undefined, format: Format, name: string): DocumentOptions =>
  checkedOptions(constantOptions(arg, name), format, name);

const options =
  (format: Format, name: string): Coercer =>
  (arg) => (optionsOf(arg, format, name), arg);

/** Text can lack any part, so every part of a schema is nullable. */
function allNullable(type: DataType, name: string): DataType {
  if (type.kind === "array") return arrayOf(allNullable(type.element, name));
  if (type.kind === "struct")
    return {
      ...type,
      fields: type.fields.map((field) => ({ ...field, type: allNullable(field.type, name), nullable: true })),
    };
  if (type.kind !== "map") return type;
  if (type.key.kind === "string") return { ...type, value: allNullable(type.value, name), valueContainsNull: true };
  throw new AnalysisException(
    "DATATYPE_MISMATCH.INVALID_JSON_MAP_KEY_TYPE",
    `${name}() reads only maps whose keys are strings.`,
  );
}

const TAKES_SCHEMA: Readonly<Record<Format, (type: DataType) => boolean>> = {
  json: isNested,
  csv: (type) => type.kind === "struct" && !type.fields.some((field) => isNested(field.type)),
  xml: (type) => type.kind === "struct",
};

function schemaOf(arg: Expr, format: Format): DataType {
  const name = `from_${format}`;
  const type = parseDataType(requireConstant(arg, name, "schema"));
  if (TAKES_SCHEMA[format](type)) return allNullable(type, name);
  throw new AnalysisException(
    format === "csv" ? "UNSUPPORTED_DATATYPE" : `DATATYPE_MISMATCH.INVALID_${format.toUpperCase()}_SCHEMA`,
    `${name}() cannot read the type ${typeName(type)}.`,
  );
}

const variantToJson = derived("to_json", [VARIANT], (variant) => call("variant_json", ...sourceOf(variant)));

/** A schema is inferred from a constant, and so while the plan is built. */
function functionsOf(
  format: Format,
  infer: (sample: string, options: DocumentOptions) => DataType,
): FunctionDefinition[] {
  const [from, to, inferring] = [`from_${format}`, `to_${format}`, `schema_of_${format}`];
  const written = format === "json" ? ofKind("struct", "array", "map") : ofKind("struct");
  const writer = scalar(to, [written, optional(options(format, to))], STRING, NULLABLE);
  return [
    scalar(from, [STRING, STRING, optional(options(format, from))], ([, schema]) => schemaOf(schema, format), NULLABLE),
    format === "json" ? overloaded(to, ([value]) => (value && VARIANT(value) ? variantToJson : writer)) : writer,
    derived(inferring, [STRING, optional(ANY)], (sample, given?: Expr) => {
      const chosen = optionsOf(given, format, inferring);
      return text(schemaText(infer(requireConstant(sample, inferring, "sample"), chosen), chosen));
    }),
  ];
}

const XPATH_TYPES = {
  xpath: arrayOf(STRING),
  xpath_string: STRING,
  xpath_boolean: BOOLEAN,
  xpath_short: SHORT,
  xpath_int: INT,
  xpath_long: LONG,
  xpath_float: FLOAT,
};

const xpath = (name: string, type: DataType): FunctionDefinition =>
  scalar(name, [STRING, STRING], ([, path]) => (requireConstant(path, name, "path"), type), NULLABLE);

export const documentFunctions: readonly FunctionDefinition[] = [
  ...functionsOf("json", inferJson),
  ...functionsOf("csv", inferCsv),
  ...functionsOf("xml", inferXml),
  scalar("get_json_object", [STRING, STRING], STRING, NULLABLE),
  scalar("json_array_length", [STRING], INT, NULLABLE),
  scalar("json_object_keys", [STRING], arrayOf(STRING), NULLABLE),
  ...Object.entries(XPATH_TYPES).map(([name, type]) => xpath(name, type)),
  ...withAliases(xpath("xpath_double", DOUBLE), "xpath_number"),
];
