import { STRING } from "@koalas-ts/interop";
import { distinctRows, limitTo, selectFrom, sortBy } from "../../analysis/operators.js";
import { aliasSyntax, knownColumn, type Syntax } from "../../analysis/syntax.js";
import { AnalysisException } from "../../errors.js";
import { constant } from "../../functions/build.js";
import { collectRows, type Dataset } from "./dataset.js";

export const PIVOT_MAX_VALUES = "spark.sql.pivotMaxValues";

/** The different values of a column, in order, as constants that are named by their text. */
export async function pivotValues(dataset: Dataset, column: Syntax): Promise<Syntax[]> {
  const most = Number(dataset.session.settings.get(PIVOT_MAX_VALUES) ?? 10_000);
  const distinct = distinctRows(selectFrom(dataset, [aliasSyntax(column, "value")]));
  const value = knownColumn(distinct.columns[0]);
  const labelled = selectFrom(limitTo(sortBy(distinct, [value]), most + 1), [
    value,
    { kind: "cast", operand: value, type: STRING, lenient: false },
  ]);
  const rows = await collectRows(dataset, labelled);
  if (rows.length > most) {
    throw new AnalysisException(
      "TOO_MANY_PIVOT_VALUES",
      `A pivot takes at most ${most} values. Name them, or raise ${PIVOT_MAX_VALUES}.`,
    );
  }
  const { type } = distinct.columns[0].value;
  return rows.map(([item, text]) =>
    aliasSyntax({ kind: "resolved", name: "", value: constant(item, type) }, text ?? "null"),
  );
}
