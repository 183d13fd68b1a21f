import { Timedelta } from "@koalas-ts/core";
import { type Dtype, hasNaT } from "../dtypes/dtype.js";
import { inferDtype } from "../dtypes/infer.js";
import { floatText, valueText } from "./python-text.js";
import { zonedText } from "./zoned-text.js";

function timestampRepr(time: Date, zone: string | null): string {
  const text = zonedText(time, zone);
  return zone ? `Timestamp('${text.replace(/([+-]\d\d):(\d\d)$/, "$1$2")}', tz='${zone}')` : `Timestamp('${text}')`;
}

/** Python's `repr` of one level of a label, which is how it stands in a tuple. */
function partRepr(part: unknown, dtype: Dtype): string {
  if (dtype.kind === "category") return partRepr(part, dtype.values);
  if (part === null) return hasNaT(dtype) ? "NaT" : "nan";
  if (part instanceof Date) return timestampRepr(part, dtype.kind === "datetime" ? dtype.zone : null);
  if (part instanceof Timedelta) return `Timedelta('${String(part)}')`;
  if (dtype.kind === "period") return `Period('${String(part)}', '${dtype.unit}')`;
  if (typeof part !== "string") return dtype.kind === "float" ? floatText(part as number) : valueText(part, true);
  const quote = part.includes("'") && !part.includes('"') ? '"' : "'";
  return quote + valueText(part.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`)) + quote;
}

/** A label of a MultiIndex as Python writes the tuple. With no `dtypes`, each part tells its own. */
export function tupleRepr(parts: readonly unknown[], dtypes?: readonly Dtype[]): string {
  const items = parts.map((part, i) => partRepr(part, dtypes?.[i] ?? inferDtype([part])));
  return `(${items.join(", ")}${items.length === 1 ? "," : ""})`;
}
