import { type DataType, typeName } from "@koalas-ts/interop";
import type { Table } from "../../../plan/plan.js";
import type { Lowering } from "../lower-expr.js";
import { alias, attribute, invoke, projection, quoteName, textLiteral } from "../messages.js";
import type { Message } from "../protocol.js";

export const namedTable = (name: string): Message => ({ read: { named_table: { unparsed_identifier: name } } });

export function lowerTable({ name, fields, output }: Table, { nameOf }: Lowering): Message {
  const columns = fields.map((field) => attribute(quoteName(field.name)));
  // The server folds this test away. It fails if the table was replaced, or has a type that Arrow shows as another.
  const types = fields.map(({ type }, i) => hasType(columns[i], type));
  const problem = `${name} has other column types than when this frame was made, or a type that is not supported.`;
  const check = invoke("assert_true", [allOf(types), textLiteral(problem)]);
  return projection(
    { filter: { input: namedTable(name), condition: invoke("isnull", [check]) } },
    output.map((column, i) => alias(columns[i], nameOf(column))),
  );
}

/** Arrow tells neither a string's collation nor an interval's units. */
function hasType(column: Message, type: DataType): Message {
  const start = type.kind === "duration" || type.kind === "months" ? "interval " : type.kind === "string" && "string";
  return invoke(start ? "startswith" : "=", [invoke("typeof", [column]), textLiteral(start || typeName(type))]);
}

function allOf(tests: readonly Message[]): Message {
  if (tests.length < 2) return tests[0] ?? { literal: { boolean: true } };
  const half = Math.ceil(tests.length / 2);
  return invoke("and", [allOf(tests.slice(0, half)), allOf(tests.slice(half))]);
}
