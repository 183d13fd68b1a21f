import { typeName } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { fieldAt, isNotNull, or, struct, text } from "../functions/build.js";
import { call } from "../functions/registry.js";
import { commonType } from "../plan/coercion.js";
import type { Call, Expr } from "../plan/expr.js";
import { cast } from "../plan/expressions.js";
import { filter, generate } from "../plan/relations.js";
import { nodesOf } from "../plan/walk-expr.js";
import { columnName } from "./column-name.js";
import type { Relation } from "./relation.js";
import { resolve } from "./resolve.js";
import { selectFrom } from "./select.js";
import { aliasSyntax, knownColumn, type Syntax } from "./syntax.js";

/** The columns that become one row, one for each value column, and the label of that row. */
export interface UnpivotEntry {
  readonly columns: readonly Syntax[];
  readonly label?: string;
}

export interface Unpivot {
  /** By default, every column that no entry reads. */
  readonly ids?: readonly Syntax[];
  /** By default, each column that is not an id. */
  readonly entries?: readonly UnpivotEntry[];
  readonly labelName: string;
  readonly valueNames: readonly string[];
  /** Drops the rows whose values are all null, as SQL does unless told otherwise. */
  readonly excludeNulls?: boolean;
}

/** UNPIVOT: one row for each input row and entry. */
export function unpivot(relation: Relation, options: Unpivot): Relation {
  const { labelName, valueNames, excludeNulls } = options;
  const columnsNotIn = (used: readonly Syntax[]): Syntax[] => {
    const read = new Set(nodesOf(used.map((syntax) => resolve(syntax, relation))));
    return relation.columns.filter(({ value }) => !read.has(value)).map(knownColumn);
  };
  const entries: readonly UnpivotEntry[] =
    options.entries ?? columnsNotIn(options.ids ?? []).map((column) => ({ columns: [column] }));
  const ids = options.ids ?? columnsNotIn(entries.flatMap(({ columns }) => columns));
  if (!entries.length) throw new AnalysisException("UNPIVOT_REQUIRES_VALUE_COLUMNS", "There is no column to unpivot.");
  if (entries.some(({ columns }) => columns.length !== valueNames.length)) {
    throw new AnalysisException("UNPIVOT_VALUE_SIZE_MISMATCH", `Each entry must have ${valueNames.length} column(s).`);
  }

  const stacks = valueNames.map((_, i) => widened(entries.map(({ columns }) => resolve(columns[i], relation))));
  const rows = entries.map(({ columns, label }, row) => {
    const name = label ?? columns.map((column) => columnName(column, relation)).join("_");
    return struct([text(name), ...stacks.map((stack) => stack[row])].map((value, i) => [`c${i}`, value]));
  });
  const step = generate(relation.plan, call("explode", call("array", ...rows)) as Call);
  const fields = [labelName, ...valueNames].map((name, i) => ({
    name,
    value: { ...fieldAt(step.generated[0], i), nullable: i > 0 },
  }));
  const kept = excludeNulls ? filter(step, or(...fields.slice(1).map(({ value }) => isNotNull(value)))) : step;
  const added = fields.map((field) => aliasSyntax({ kind: "resolved", ...field }, field.name));
  const { plan, columns, outer } = selectFrom({ ...relation, plan: kept }, [...ids, ...added]);
  return { plan, columns, outer };
}

/** Unlike a union, this never reads text as another type. */
function widened(values: readonly Expr[]): Expr[] {
  const types = values.map(({ type }) => type).filter(({ kind }) => kind !== "null");
  const type = commonType(types);
  if (type && types.every(({ kind }) => (kind === "string") === (type.kind === "string"))) {
    return values.map((value) => cast(value, type));
  }
  const names = [...new Set(types.map((each) => typeName(each)))].join(" and ");
  throw new AnalysisException(
    "UNPIVOT_VALUE_DATA_TYPE_MISMATCH",
    `The columns to unpivot have no common type: ${names}.`,
  );
}
