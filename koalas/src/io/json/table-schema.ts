// The Table Schema that `orient: "table"` puts before the rows.
import { type Dtype, BOOL, DATETIME, FLOAT64, INT64, STR, TIMEDELTA } from "../../dtypes/dtype.js";
import { inferDtype } from "../../dtypes/infer.js";
import type { Cell } from "../../model/label.js";

export interface SchemaField {
  readonly name: string | number;
  readonly type: string;
  readonly tz?: string;
  readonly extDtype?: string;
  readonly constraints?: { readonly enum: readonly Cell[] };
  readonly ordered?: boolean;
}

const DTYPES: Readonly<Record<string, Dtype>> = {
  integer: INT64,
  number: FLOAT64,
  boolean: BOOL,
  datetime: DATETIME,
  duration: TIMEDELTA,
};

export function schemaField(name: string | number, dtype: Dtype, categories: readonly Cell[]): SchemaField {
  if (dtype.kind === "category")
    return { name, type: "any", constraints: { enum: categories }, ordered: dtype.ordered };
  const type = Object.keys(DTYPES).find((key) => DTYPES[key].kind === dtype.kind) ?? "string";
  return {
    name,
    type,
    ...(dtype.kind === "datetime" && dtype.zone && { tz: dtype.zone }),
    ...(dtype.kind === "str" && { extDtype: "str" }),
  };
}

/** Undefined where only the values can tell. */
export function dtypeOfField({ type, tz, extDtype, constraints, ordered = false }: SchemaField): Dtype | undefined {
  if (constraints?.enum)
    return { kind: "category", values: inferDtype(constraints.enum), categories: constraints.enum, ordered };
  if (type === "datetime") return { kind: "datetime", zone: tz ?? null };
  return extDtype === "str" ? STR : Object.hasOwn(DTYPES, type) ? DTYPES[type] : undefined;
}

/** What pandas calls a level that has no name. */
export const unnamedLevel = (level: number, count: number): string => (count === 1 ? "index" : `level_${level}`);
