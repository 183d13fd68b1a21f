import { sameName } from "../../analysis/look-up.js";
import { distinctRows, filterBy, limitTo, selectFrom, sortBy } from "../../analysis/operators.js";
import type { NamedColumn, Relation } from "../../analysis/relation.js";
import { expandStars, resolve } from "../../analysis/resolve.js";
import { knownColumn, type Syntax } from "../../analysis/syntax.js";
import { AnalysisException } from "../../errors.js";
import type { Expr } from "../../plan/expr.js";
import { hasAggregate, hasWindow } from "../../plan/walk-expr.js";
import type { Arranged, Select } from "../query-tree.js";
import { constantInteger } from "./constants.js";

export function selectOf({ items, where, groupBy, having, qualify, distinct }: Select, from: Relation): Relation {
  const input = where ? filterBy(from, where) : from;
  const columns = expandStars(items, input);
  const written = groupBy === "all" || !groupBy ? undefined : groupBy;
  const keys =
    groupBy === "all"
      ? impliedKeys(columns, input)
      : (written?.keys ?? []).map((key) => atOrdinal(key, columns, "GROUP") ?? key);
  const grouping = groupBy || having ? { keys, sets: written?.sets ?? undefined, having } : undefined;
  const selected = selectFrom(input, columns, grouping);
  const qualified = qualify ? filterBy(selected, qualify, { allowWindows: true }) : selected;
  return distinct ? distinctRows(qualified) : qualified;
}

/** `GROUP BY ALL`: the items that are not aggregates. */
function impliedKeys(items: readonly Syntax[], input: Relation): Syntax[] {
  const aliases: NamedColumn<Expr>[] = [];
  const scope = { ...input, outer: { columns: aliases, outer: input.outer } };
  const values = items.map((item) => {
    const value = resolve(item, scope);
    if (item.kind === "alias") aliases.push({ name: item.names[0], qualifier: [], value });
    return value;
  });
  return items.filter((_, i) => !hasAggregate(values[i]) && !hasWindow(values[i]));
}

/** The item that a whole number, counted from 1, stands for. */
function atOrdinal(key: Syntax, items: readonly Syntax[], clause: "GROUP" | "ORDER"): Syntax | undefined {
  if (key.kind !== "resolved" || key.value.kind !== "literal" || key.value.type.kind !== "int") return undefined;
  const position = Number(key.value.value);
  if (position >= 1 && position <= items.length) return items[position - 1];
  const message = `${clause} BY ${position} is not among the ${items.length} selected column(s).`;
  throw new AnalysisException(`${clause}_BY_POS_OUT_OF_RANGE`, message);
}

export function arrange({ order, limit, offset }: Arranged, input: Relation): Relation {
  const sorted = order.length ? sortBy(input, sortKeys(order, input)) : input;
  if (!limit && !offset) return sorted;
  return limitTo(sorted, limit ? rowCount(limit, "LIMIT") : null, offset && rowCount(offset, "OFFSET"));
}

function sortKeys(order: readonly Syntax[], { columns }: Relation): Syntax[] {
  const selected = columns.map(knownColumn);
  const meansAll = (key: Syntax): boolean =>
    order.length === 1 &&
    key.kind === "name" &&
    sameName(key.parts.join("."), "all") &&
    !columns.some(({ name }) => sameName(name, "all"));
  return order.flatMap((key): Syntax[] => {
    if (key.kind !== "sort") return [key];
    const operands = meansAll(key.operand) ? selected : [atOrdinal(key.operand, selected, "ORDER") ?? key.operand];
    return operands.map((operand) => ({ ...key, operand }));
  });
}

function rowCount(syntax: Syntax, clause: string): number {
  const count = constantInteger(syntax, clause);
  if (count >= 0n) return Number(count);
  throw new AnalysisException("INVALID_LIMIT_LIKE_EXPRESSION.IS_NEGATIVE", `${clause} cannot be negative.`);
}
