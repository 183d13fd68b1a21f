import type { Field } from "@koalas-ts/interop";
import type { NamedRows, OrderedRows } from "../engines/engine.js";
import { ascending, bind, bindNew } from "../plan/attributes.js";
import type { Expr } from "../plan/expr.js";
import type { Checkpoint, Local, Scan } from "../plan/plan.js";
import { extend } from "../plan/relations.js";
import { local } from "../plan/sources.js";

/** A scan's rows in the order of its files. */
export function rowsOfScan(plan: Scan): NamedRows {
  const { file, block, row } = plan.location;
  const names = plan.fields.map(({ name }) => name);
  return { plan, names, columns: plan.columns, order: [file, block, row].map(ascending), position: null };
}

export function rowsOfStored(plan: Local | Checkpoint, names: readonly string[]): NamedRows {
  return { plan, names: [...names], columns: plan.columns, order: [ascending(plan.position)], position: plan.position };
}

export function emptyRows(fields: readonly Field[]): NamedRows {
  return rowsOfStored(
    local({ types: fields.map(({ type }) => type), batches: [] }),
    fields.map(({ name }) => name),
  );
}

/** The same rows with these values as their columns. */
export function withValues<Rows extends OrderedRows>(rows: Rows, values: readonly Expr[]): Rows {
  const bindings = values.map((value, i) => (values.indexOf(value) === i ? bind(value) : bindNew(value)));
  return { ...rows, plan: extend(rows.plan, bindings), columns: bindings.map(({ attribute }) => attribute) };
}
