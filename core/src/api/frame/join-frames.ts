import { describeValue } from "@koalas-ts/interop";
import { joinLaterally, readsFrom } from "../../analysis/lateral-join.js";
import type { Nearness } from "../../analysis/nearest-join.js";
import { joinOn, joinUsing } from "../../analysis/operators.js";
import type { Relation } from "../../analysis/relation.js";
import { functionSyntax } from "../../analysis/syntax.js";
import { oneOf, readOptions, wholeNumber } from "../../arguments.js";
import { OptionError } from "../../errors.js";
import type { JoinType } from "../../plan/plan.js";
import type { Column } from "../column.js";
import { requireColumn } from "../operands.js";
import type { Frame } from "./dataset.js";
import { analyzeWithin } from "./subqueries.js";

/** What to join on: names that both sides have, or conditions that must all hold. */
export type JoinOn = string | Column | readonly string[] | readonly Column[];

/** The options of `join`. */
export interface JoinOptions {
  /** With nothing, every row meets every row. */
  on?: JoinOn | null;
  /** `inner` (the default), `cross`, `left`, `right`, `full`, `semi` or `anti`, or another of Spark's names for these. */
  how?: string | null;
}

const JOIN_TYPES = new Map<string, JoinType>([
  ["inner", "inner"],
  ["cross", "inner"],
  ["outer", "full"],
  ["full", "full"],
  ["fullouter", "full"],
  ["left", "left"],
  ["leftouter", "left"],
  ["right", "right"],
  ["rightouter", "right"],
  ["semi", "semi"],
  ["leftsemi", "semi"],
  ["anti", "anti"],
  ["leftanti", "anti"],
]);

export function joinTypeOf(how: unknown): JoinType {
  const type = JOIN_TYPES.get(
    String(how ?? "inner")
      .toLowerCase()
      .replaceAll("_", ""),
  );
  if (type) return type;
  throw new OptionError(`'how' must be one of ${[...JOIN_TYPES.keys()].join(", ")}, not ${describeValue(how)}.`);
}

export function joinFrames(left: Relation, right: Relation, { on, how }: JoinOptions): Relation {
  const type = joinTypeOf(how);
  const keys: unknown[] = [on ?? []].flat();
  if (!keys.length) return joinOn(left, right, type);
  if (keys.every((key) => typeof key === "string")) return joinUsing(left, right, type, keys);
  const conditions = keys.map((key) => requireColumn(key, "join"));
  return joinOn(
    left,
    right,
    type,
    conditions.reduce((all, next) => functionSyntax("and", all, next)),
  );
}

export function joinFrameLaterally(left: Relation, other: Frame, { on, how }: JoinOptions): Relation {
  const right = { ...analyzeWithin(left, other), outer: left.outer };
  const join = readsFrom(right, left) ? joinLaterally : joinOn;
  const type = oneOf("how", joinTypeOf(how), ["inner", "left"]);
  return join(left, right, type, on ? requireColumn(on, "lateralJoin") : undefined);
}

/** The options of `nearestByJoin`. */
export interface NearestOptions {
  /** `inner`, the default, or `leftouter`, which keeps a row that has no match. */
  joinType?: string;
}

export function readNearness(
  ranking: Column,
  count: number,
  mode: string,
  direction: string,
  options?: NearestOptions,
): Nearness {
  oneOf("mode", mode, ["approx", "exact"]);
  return {
    ranking: requireColumn(ranking, "nearestByJoin"),
    count: wholeNumber("numResults", count, 1),
    largestFirst: oneOf("direction", direction, ["distance", "similarity"]) === "similarity",
    type: oneOf("joinType", joinTypeOf(readOptions("nearestByJoin", options, ["joinType"]).joinType), [
      "inner",
      "left",
    ]),
  };
}
