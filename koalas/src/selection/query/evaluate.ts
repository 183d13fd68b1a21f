import { DataTypeError, INNER, isPlainObject, NotImplementedError, oneOf, ValueError } from "@koalas-ts/core";
import { isFrame, isIndex, isScalar, isSeries } from "../../classes/base.js";
import { entriesOf, scalarValues } from "../../classes/operands.js";
import type { Dict, Untyped } from "../../classes/types.js";
import { asFrame, asScalar, asSeries } from "../../classes/wrap.js";
import { constantOf } from "../../dtypes/convert.js";
import { FLOAT64 } from "../../dtypes/dtype.js";
import { labelValues } from "../../dtypes/tuples.js";
import { KeyError } from "../../errors.js";
import { findColumns, unknownLabel } from "../../model/columns.js";
import { type Frame, labelled, labelsOf } from "../../model/frame.js";
import * as np from "../../numpy/np.js";
import { columnsUnder } from "../get-columns.js";
import { isMask, maskRows } from "../masks.js";
import { setColumn } from "../set-columns.js";
import { applyOperator, applyUnary } from "./operators.js";
import { type Entry, type Node, parseLines } from "./parse.js";

/** The options of `query` and `eval`. */
export interface EvalOptions {
  /** The values of the names that follow `@`. */
  local_dict?: Dict<unknown>;
  /** More such values, for the names that `local_dict` lacks. */
  global_dict?: Dict<unknown>;
  /** Dicts of values that go by their bare names, as columns do. */
  resolvers?: readonly Dict<unknown>[];
  /** Either gives the same plan. */
  engine?: "python" | "numexpr" | null;
  /** Only pandas' own precedence is supported. */
  parser?: "pandas";
}

interface Scope extends EvalOptions {
  readonly frame: Frame;
}

const FUNCTIONS =
  "sin cos tan exp log expm1 log1p log10 sqrt sinh cosh tanh arcsin arccos arctan arcsinh arccosh arctanh arctan2 abs floor ceil".split(
    " ",
  );

/** An expression only computes: it reaches neither JavaScript's own members, nor a method that writes or changes. */
const isOffLimits = (name: string): boolean =>
  name in Function.prototype ||
  /^(_|prototype$|to_(?!period|timestamp)|(print|info|plot|hist|set|pop|insert|update|then|catch)$)/.test(name);

const lookIn = (dicts: readonly unknown[], name: string): [unknown, unknown] | undefined =>
  dicts.flatMap((dict) => (dict ? entriesOf(dict) : [])).find(([key]) => key === name);

function named({ frame, resolvers = [] }: Scope, name: string): unknown {
  const given = lookIn(resolvers, name);
  if (given) return given[1];
  if (findColumns(frame, name).length) return columnsUnder(frame, name);
  const level = frame.index.find(({ label }, i) => (label ?? `ilevel_${i}`) === name);
  if (level || name === "index")
    return asSeries({ ...frame, columns: [level ?? labelled(null, labelValues(frame.index))] });
  if (name === "inf" || name === "Inf") return Infinity;
  if (FUNCTIONS.includes(name)) return (np as Untyped)[name];
  throw unknownLabel(name, labelsOf(frame.columns));
}

function variable({ local_dict, global_dict }: Scope, name: string): unknown {
  const given = lookIn([local_dict, global_dict], name);
  if (given) return given[1];
  throw new KeyError(`@${name} has no value. Give it one with { local_dict: { ${name}: … } }.`);
}

function memberOf(owner: Untyped, name: string): unknown {
  if (isPlainObject(owner) && Object.hasOwn(owner, name)) return owner[name];
  if (isFrame(owner) && findColumns(owner[INNER], name).length) return columnsUnder(owner[INNER], name);
  if (isOffLimits(name) || typeof owner !== "object" || owner === null || !(name in owner))
    throw new NotImplementedError(`'${name}' cannot be used in an expression.`);
  const member = owner[name];
  return typeof member === "function" ? member.bind(owner) : member;
}

function callOf(callee: unknown, args: readonly Entry[], scope: Scope): unknown {
  if (typeof callee !== "function") throw new DataTypeError("The expression calls something that is not a function.");
  const values = args.map(({ name, value }) => [name, evaluate(value, scope)] as const);
  const options = values.filter(([name]) => name !== undefined);
  const positional = values.filter(([name]) => name === undefined).map(([, value]) => value);
  return callee(...positional, ...(options.length ? [Object.fromEntries(options)] : []));
}

/** A JavaScript number forgets that it was written as `2.0`, and an operand must not. */
function operandOf(node: Node, scope: Scope): unknown {
  const value = evaluate(node, scope);
  const written = node.kind === "unary" ? node.operand : node;
  return written.kind === "constant" && written.isFloat && typeof value === "number"
    ? asScalar(constantOf(value, FLOAT64))
    : value;
}

function evaluate(node: Node, scope: Scope): unknown {
  switch (node.kind) {
    case "constant":
      return node.value;
    case "name":
      return named(scope, node.name);
    case "variable":
      return variable(scope, node.name);
    case "list":
      return node.items.map((item) => evaluate(item, scope));
    case "unary":
      return applyUnary(node.operator, evaluate(node.operand, scope));
    case "binary":
      return applyOperator(node.operator, operandOf(node.left, scope), operandOf(node.right, scope));
    case "member":
      return memberOf(evaluate(node.owner, scope), node.name);
    case "item":
      return itemOf(evaluate(node.owner, scope), evaluate(node.key, scope));
    case "call":
      return settled(callOf(evaluate(node.callee, scope), node.args, scope));
  }
}

function itemOf(owner: unknown, key: unknown): unknown {
  if (Array.isArray(owner) && Number.isInteger(key) && owner.at(key as number) !== undefined)
    return owner.at(key as number);
  if (isPlainObject(owner)) return memberOf(owner, String(key));
  return settled((memberOf(owner, "get") as (key: unknown) => unknown)(key));
}

function settled(value: unknown): unknown {
  if (!(value instanceof Promise)) return value;
  value.catch(() => undefined);
  throw new NotImplementedError(
    "An expression cannot call what must be awaited. Await it first, and pass it in 'local_dict'.",
  );
}

function linesOf(source: unknown, { engine = null, parser = "pandas" }: EvalOptions): Entry[] {
  oneOf("engine", engine, ["python", "numexpr", null]);
  oneOf("parser", parser, ["pandas"]);
  const lines = typeof source === "string" ? parseLines(source) : [];
  if (!lines.length) throw new ValueError("The expression must be text that is not empty.");
  return lines;
}

export const assignsColumns = (source: unknown, options: EvalOptions): boolean =>
  linesOf(source, options).some(({ name }) => name !== undefined);

/** The value of an expression, or the frame with the columns that its lines assign. */
export function evaluateText(frame: Frame, source: unknown, options: EvalOptions): unknown {
  const lines = linesOf(source, options);
  if (lines.every(({ name }) => name !== undefined))
    return asFrame(
      lines.reduce(
        (rows, { name, value }) => setColumn(rows, name!, operandOf(value, { ...options, frame: rows })),
        frame,
      ),
    );
  if (lines.length > 1) throw new ValueError("In an expression of several lines, each must assign a column.");
  const value = operandOf(lines[0].value, { ...options, frame });
  return [isSeries, isFrame, isIndex, isScalar].some((is) => is(value)) ? value : asScalar(scalarValues(value));
}

export function queryRows(frame: Frame, source: unknown, options: EvalOptions): Frame {
  const mask = evaluateText(frame, source, options);
  if (!isMask(mask)) throw new ValueError("query() needs an expression that is true or false for each row.");
  return maskRows(frame, mask);
}
