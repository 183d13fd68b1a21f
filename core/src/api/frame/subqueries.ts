import { resolve } from "../../analysis/resolve.js";
import type { SubquerySyntax, Syntax } from "../../analysis/syntax.js";
import { expressionText } from "../../analysis/column-name.js";
import type { Relation, Scope } from "../../analysis/relation.js";
import { DataFrame } from "../data-frame.js";
import type { Frame } from "./dataset.js";
import { asSubquery, NoOuterQuery } from "./derive.js";

export const isFrame = (value: unknown): boolean => value instanceof DataFrame;

/** The queries around the subqueries that are being analysed, innermost last. */
const surroundings: Scope[] = [];

/** A frame as a query inside another, whose columns `outer()` then reaches. */
export function analyzeWithin(outer: Scope, frame: Frame): Relation {
  surroundings.push(outer);
  try {
    return asSubquery(frame, outer);
  } finally {
    surroundings.pop();
  }
}

export function subquerySyntax(form: SubquerySyntax["form"], frame: Frame, operands: readonly Syntax[] = []): Syntax {
  return { kind: "subquery", form, operands, query: (outer) => analyzeWithin(outer, frame) };
}

/** The fields of a struct stand for the several columns of the subquery. */
export function inSubquerySyntax(value: Syntax, frame: Frame): Syntax {
  return subquerySyntax("in", frame, value.kind === "function" && value.name === "struct" ? value.args : [value]);
}

/** A column of the query around this one. A plain name is the subquery's own first, as in SQL. */
export function outerSyntax(column: Syntax): Syntax {
  return {
    kind: "custom",
    args: [],
    build(_, scope) {
      const outer = surroundings.at(-1);
      if (!outer) throw new NoOuterQuery();
      return resolve(column, column.kind === "frameColumn" ? outer : scope);
    },
    spell: () => `outer(${expressionText(column)})`,
  };
}
