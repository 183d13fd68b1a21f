// Lowers the nodes that run JS to Spark's TRANSFORM, which pipes each partition through a command.
import { randomUUID } from "node:crypto";
import { arrayOf, type DataType, fieldOf, STRING, structOf } from "@koalas-ts/interop";
import { isJsCall } from "../../callbacks/builders.js";
import { FUNCTION_FAILED } from "../../callbacks/evaluate.js";
import { FAILURE_MARK, type Job } from "../../callbacks/worker.js";
import type { Attribute, Expr } from "../../plan/expr.js";
import type { Mapped, Plan, Project } from "../../plan/plan.js";
import { lowerExpr, type Lowering, lowerSortKey } from "./lower-expr.js";
import { alias, attribute, castTo, invoke, projection, textLiteral, typeText } from "./messages.js";
import type { Message } from "./protocol.js";
import { fromWire, toWire, wireFieldOf, wireStruct, wireType } from "./wire.js";

const ROW_FORMAT = String.raw`ROW FORMAT DELIMITED FIELDS TERMINATED BY '\t'`;

const typesOf = (values: readonly Expr[]): DataType[] => values.map(({ type }) => type);
const rowType = (types: readonly DataType[]): DataType => structOf(types.map((type) => fieldOf("", type)));

/** What a worker must do for a node, if it is one that runs JS. */
export function jobOf(plan: Plan): Job | undefined {
  if (plan.kind === "mapped") {
    const types = { parameterTypes: typesOf(plan.args), resultTypes: typesOf(plan.output) };
    return { kind: plan.groups ? "groups" : "partition", mapper: plan.mapper, ...types };
  }
  const calls = plan.kind === "project" ? plan.bindings.map(({ value }) => value).filter(isJsCall) : [];
  return calls.length ? { kind: "columns", callbacks: calls.map(({ callback }) => callback) } : undefined;
}

function jsonOf(values: readonly Expr[], lowering: Lowering): Message {
  if (!values.length) return textLiteral("{}");
  return invoke("to_json", [wireStruct(values.map((value) => toWire(lowerExpr(value, lowering), value.type)))]);
}

const sqlText = (text: string): string => `'${text.replace(/[\\']/g, "\\$&")}'`;

const ROW = attribute("_row");

/** Pipes the columns `args` and `tail` through the command, and gives its rows, in the wire's form, as {@link ROW}. */
function pipe(lines: Message, command: string, resultTypes: readonly DataType[]): Message {
  // Queries that run at once would read each other's rows if they shared a name.
  const name = `_rows_${randomUUID().replaceAll("-", "")}`;
  const query = `SELECT TRANSFORM(args, tail) ${ROW_FORMAT} USING ${sqlText(command)} AS (line STRING) ${ROW_FORMAT} FROM ${name}`;
  const piped = {
    with_relations: { root: { sql: { query } }, references: [{ subquery_alias: { input: lines, alias: name } }] },
  };

  const line = attribute("line");
  const parse = (json: Message, type: DataType): Message =>
    invoke("from_json", [json, textLiteral(typeText(type)), invoke("map", ["mode", "FAILFAST"].map(textLiteral))]);
  const failure = invoke("get_json_object", [invoke("substr", [line, { literal: { integer: 2 } }]), textLiteral("$")]);
  const rows = invoke("when", [
    invoke("startswith", [line, textLiteral(FAILURE_MARK)]),
    invoke("raise_error", [invoke("concat", [textLiteral(`[${FUNCTION_FAILED}] `), failure])]),
    parse(line, arrayOf(wireType(rowType(resultTypes)))),
  ]);
  return projection(piped, [alias(invoke("explode", [rows]), "_row")]);
}

export function lowerJob(
  plan: Project | Mapped,
  relation: (plan: Plan) => Message,
  command: string,
  lowering: Lowering,
): Message {
  const input = relation(plan.input);
  return plan.kind === "mapped"
    ? lowerMapped(plan, input, command, lowering)
    : lowerJsColumns(plan, input, command, lowering);
}

/** A projection of JS calls and of columns that pass through, as `isolateCallbacks` makes it. */
function lowerJsColumns({ bindings }: Project, input: Message, command: string, lowering: Lowering): Message {
  const calls = bindings.filter(({ value }) => isJsCall(value));
  const kept = bindings.filter(({ value }) => !isJsCall(value));
  const args = calls.flatMap(({ value }) => (isJsCall(value) ? value.args.slice(1) : []));
  const keptValues = kept.map(({ value }) => value);
  const lines = projection(input, [alias(jsonOf(args, lowering), "args"), alias(jsonOf(keptValues, lowering), "tail")]);
  const types = [rowType(typesOf(keptValues)), ...typesOf(calls.map(({ value }) => value))];
  const columns = bindings.map((binding) => {
    const field = isJsCall(binding.value)
      ? wireFieldOf(ROW, calls.indexOf(binding) + 1)
      : wireFieldOf(wireFieldOf(ROW, 0), kept.indexOf(binding));
    return readColumn(field, binding.attribute, lowering);
  });
  return projection(pipe(lines, command, types), columns);
}

function lowerMapped(plan: Mapped, input: Message, command: string, lowering: Lowering): Message {
  const { args, groups, output } = plan;
  const [rows, tail] = groups
    ? [groupedRows(input, groups, lowering), castTo(RANK, STRING)]
    : [input, textLiteral("0")];
  const lines = projection(rows, [alias(jsonOf(args, lowering), "args"), alias(tail, "tail")]);
  return projection(
    pipe(lines, command, typesOf(output)),
    output.map((column, i) => readColumn(wireFieldOf(ROW, i), column, lowering)),
  );
}

const readColumn = (field: Message, column: Attribute, { nameOf }: Lowering): Message =>
  alias(fromWire(field, column.type), nameOf(column));

const RANK = attribute("_rank");

/** The window brings each group to one partition, and {@link RANK} counts its rows from 1. */
function groupedRows(input: Message, { keys, order }: NonNullable<Mapped["groups"]>, lowering: Lowering): Message {
  const rising = (child: Message): Message => ({ child, direction: 1, null_ordering: 1 });
  const partition_spec = keys.map((key) => lowerExpr(key, lowering));
  const order_spec = order.length ? order.map((key) => lowerSortKey(key, lowering)) : [rising(textLiteral(""))];
  const rank = { window: { window_function: invoke("row_number", []), partition_spec, order_spec } };
  const ranked = projection(input, [{ unresolved_star: {} }, alias(rank, "_rank")]);
  return { sort: { input: ranked, order: [...partition_spec, RANK].map(rising), is_global: false } };
}
