import { type DataType, INT, isTimestamp, STRING } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import type { Expr } from "../plan/expr.js";
import { text } from "./build.js";
import { requireConstant } from "./constants.js";
import {
  ANY,
  derived,
  either,
  type FunctionDefinition,
  NUMBER,
  ofKind,
  optional,
  scalar,
  withAliases,
} from "./define.js";
import { parseNumberFormat, typeOfFormat } from "./number-format.js";
import { call } from "./registry.js";
import { DECIMAL, NULLABLE, overloaded } from "./signatures.js";

const formatType = (name: string, format: Expr): DataType =>
  typeOfFormat(parseNumberFormat(requireConstant(format, name, "format")));

function bytesAsText(bytes: Expr, format: Expr): Expr {
  const name = requireConstant<string>(format, "to_char", "format").toLowerCase();
  if (name === "hex" || name === "base64") return call(name, bytes);
  if (name === "utf-8") return call("decode", bytes, text("UTF-8"));
  throw new AnalysisException(
    "INVALID_PARAMETER_VALUE.BINARY_FORMAT",
    `to_char() writes bytes as hex, base64 or utf-8, not ${name}.`,
  );
}

const numberToText = scalar("to_char", [DECIMAL, STRING], ([, format]) => (formatType("to_char", format), STRING));
const timeToText = derived("to_char", [ANY, STRING], (time, pattern) => call("date_format", time, pattern));
const bytesToText = derived("to_char", [ANY, STRING], bytesAsText);

const toText = overloaded("to_char", ([value]) => {
  if (value && (value.type.kind === "date" || isTimestamp(value.type))) return timeToText;
  return value?.type.kind === "binary" ? bytesToText : numberToText;
});

export const formattingFunctions: readonly FunctionDefinition[] = [
  scalar("format_number", [NUMBER, either(ofKind("string"), INT)], STRING, NULLABLE),
  ...withAliases(toText, "to_varchar"),
  scalar("to_number", [STRING, STRING], ([, format]) => formatType("to_number", format)),
  scalar("try_to_number", [STRING, STRING], ([, format]) => formatType("try_to_number", format), NULLABLE),

  ...["parse_url", "try_parse_url"].map((name) => scalar(name, [STRING, STRING, optional(STRING)], STRING, NULLABLE)),
  ...["url_encode", "url_decode", "try_url_decode"].map((name) => scalar(name, [STRING], STRING, NULLABLE)),
];
