import { DOUBLE, fieldOf, LONG, STRING, structOf } from "@koalas-ts/interop";
import type { Expr } from "../../../plan/expr.js";
import { callWithState } from "../js-functions.js";
import { lowerExpr, type Lowering } from "../lower-expr.js";
import { sqlType } from "../sql-text.js";
import { isTimestamp, type KernelWindow, keyKindOf } from "./kernel-choice.js";
import { type KernelProgram, startKernels } from "./run-kernels.js";

/** DuckDB moves no filter past a limit, and runs the steps around one on a single thread, in order. */
const BARRIER = `LIMIT ${2n ** 62n - 1n}`;

/** A kernel sees each value as a double, as a 64-bit integer, or for a key as text. */
function laneSql(value: Expr, lowering: Lowering): string {
  const sql = lowerExpr(value, lowering);
  if (isTimestamp(value.type)) return `epoch_us(${sql})`;
  return value.type.kind === "date" ? `(${sql} - DATE '1970-01-01')` : sql;
}

function inputOf({ name, args: [value] }: KernelWindow, lowering: Lowering): { sql: string; isDouble: boolean } {
  if (name === "row_number") return { sql: "0", isDouble: false };
  const [sql, isDouble] = [laneSql(value, lowering), value.type.kind === "double"];
  return { sql: name === "count" && !isDouble ? `CASE WHEN (${sql}) IS NOT NULL THEN 0 END` : sql, isDouble };
}

/** Computes windows that have the same partition in one call. Gives a new FROM clause, and each window's SQL over it. */
export function lowerKernels(
  windows: readonly KernelWindow[],
  from: string,
  lowering: Lowering,
): { from: string; values: Map<Expr, string> } {
  const { partition } = windows[0];
  const inputs = windows.map((window) => inputOf(window, lowering));
  const distinct = [...new Map(inputs.map((input) => [input.sql, input])).values()];
  const program: KernelProgram = {
    keys: partition.map((key) => keyKindOf(key)!),
    inputCount: distinct.length,
    steps: windows.map(({ kernel }, i) => ({
      ...kernel,
      input: distinct.findIndex(({ sql }) => sql === inputs[i].sql),
    })),
  };
  const parameters = [
    LONG,
    ...program.keys.map((kind) => (kind === "string" ? STRING : LONG)),
    ...distinct.map(({ isDouble }) => (isDouble ? DOUBLE : LONG)),
  ];
  const result = structOf(windows.map(({ type }, i) => fieldOf(`r${i}`, type.kind === "double" ? DOUBLE : LONG)));
  const [number, results] = [lowering.newName(), lowering.newName()];
  const args = [number, ...partition.map((key) => laneSql(key, lowering)), ...distinct.map(({ sql }) => sql)];
  const call = callWithState({ start: startKernels, parameters, result }, program, args);

  const valueOf = ({ type }: KernelWindow, i: number): string => {
    const field = `struct_extract_at(${results}, ${i + 1})`;
    return isTimestamp(type) ? `make_timestamp(${field})` : `CAST(${field} AS ${sqlType(type)})`;
  };
  return {
    from: `FROM (SELECT *, ${call} AS ${results} FROM (SELECT *, row_number() OVER () AS ${number} ${from}) ${BARRIER})`,
    values: new Map(windows.map((window, i) => [window, valueOf(window, i)])),
  };
}
