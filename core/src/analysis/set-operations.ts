import { typeName } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import { commonType } from "../plan/coercion.js";
import { cast } from "../plan/expressions.js";
import type { SetOperation } from "../plan/plan.js";
import { limit, select, setOperation } from "../plan/relations.js";
import { checkComparable } from "./checks.js";
import { groupRows } from "./groups.js";
import { recordRenewal } from "./lineage.js";
import { quoted } from "./look-up.js";
import { type Relation, valuesOf } from "./relation.js";

const MAP_ERROR = "UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE";

/** UNION, INTERSECT or EXCEPT, by position, with each column widened to a common type. `all` keeps duplicates. */
export function combineRelations(
  operation: SetOperation["operation"],
  all: boolean,
  inputs: readonly Relation[],
): Relation {
  const [first] = inputs;
  const name = operation.toUpperCase();
  const uneven = inputs.find(({ columns }) => columns.length !== first.columns.length);
  if (uneven) {
    const message = `${name} needs as many columns on each side, and has ${first.columns.length} and ${uneven.columns.length}.`;
    throw new AnalysisException("NUM_COLUMNS_MISMATCH", message);
  }
  const types = first.columns.map((column, i) => {
    const candidates = inputs.map(({ columns }) => columns[i].value.type);
    const type = commonType(candidates);
    if (type) return type;
    const message = `${name} cannot combine ${candidates.map((each) => typeName(each)).join(" and ")} in the column ${quoted(column.name)}.`;
    throw new AnalysisException("INCOMPATIBLE_COLUMN_TYPE", message);
  });
  const sides = inputs.map(({ plan, columns }) =>
    select(
      plan,
      columns.map(({ value }, i) => cast(value, types[i])),
    ),
  );
  const combined = setOperation(operation, all, sides);
  // A cast leaves alone a type that differs only in whether its items may be null.
  const plan = { ...combined, output: combined.output.map((attribute, i) => ({ ...attribute, type: types[i] })) };
  if (operation !== "union" || !all) checkComparable(plan.output, MAP_ERROR, name);
  recordRenewal(sides[0], valuesOf(first.columns), sides[0].output);
  recordRenewal(plan, sides[0].output, plan.output);
  return {
    plan,
    columns: first.columns.map((column, i) => ({ ...column, value: plan.output[i] })),
    outer: first.outer,
  };
}

/** DISTINCT. A sort after it may still spell out a selected expression. */
export function distinctRows(relation: Relation): Relation {
  const values = valuesOf(relation.columns);
  checkComparable(values, MAP_ERROR, "DISTINCT");
  const plan = values.length ? groupRows(relation.plan, values).plan : limit(relation.plan, 1);
  return { ...relation, plan, hidden: [] };
}
