import { columnsOfTable, isNested, STRING, tableFromColumns, typeName, type DataType } from "@koalas-ts/interop";
import { quoted } from "../../analysis/look-up.js";
import { type Relation, relationOf } from "../../analysis/relation.js";
import { resolve } from "../../analysis/resolve.js";
import type { Syntax } from "../../analysis/syntax.js";
import { AnalysisException } from "../../errors.js";
import { isNotNull } from "../../functions/build.js";
import { ascending, sameExpr } from "../../plan/attributes.js";
import { commonType } from "../../plan/coercion.js";
import { cast } from "../../plan/expressions.js";
import { filter, limit, numbered, select, sort } from "../../plan/relations.js";
import { local } from "../../plan/sources.js";
import { usingCache } from "../../session/cache.js";
import type { Dataset } from "./dataset.js";

const MAX_VALUES = "spark.sql.transposeMaxValues";

/** Rows become columns, so they are few and are fetched, as Spark's driver does. */
export async function transposed(dataset: Dataset, indexColumn: Syntax | undefined): Promise<Relation> {
  const index = indexColumn ? resolve(indexColumn, dataset) : dataset.columns.at(0)?.value;
  if (!index || isNested(index.type)) {
    throw new AnalysisException(
      "TRANSPOSE_INVALID_INDEX_COLUMN",
      "transpose() needs an index column of a type that is not nested.",
    );
  }
  const columns = dataset.columns.filter(({ value }) => !sameExpr(value, index));
  const type = sharedType(columns);
  const most = Number(dataset.session.settings.get(MAX_VALUES) ?? 500);
  const indexed = numbered(filter(dataset.plan, isNotNull(index)), false);
  const rows = limit(sort(indexed, [index, indexed.position].map(ascending)), most + 1);
  const query = select(rows, [cast(index, STRING), ...columns.map(({ value }) => cast(value, type))]);
  const [labels, ...values] = columnsOfTable(await dataset.session.collect(usingCache(query)), (fields) => fields);
  if (labels.length > most) {
    throw new AnalysisException(
      "TRANSPOSE_EXCEED_ROW_LIMIT",
      `transpose() takes at most ${most} rows. Raise ${MAX_VALUES} for more.`,
    );
  }
  const table = tableFromColumns(
    [STRING, ...labels.map(() => type)],
    [columns.map(({ name }) => name), ...labels.map((_, row) => values.map((column) => column[row]))],
    columns.length,
  );
  return relationOf(local(table, [false]), ["key", ...(labels as string[])]);
}

function sharedType(columns: Relation["columns"]): DataType {
  const types = columns.map(({ value }) => value.type);
  const type = types.length ? commonType(types) : STRING;
  const mixesText = types.some(({ kind }) => kind === "string") && type?.kind !== "string";
  if (type && !mixesText) return type;
  const found = columns.map(({ name, value }) => `${quoted(name)} ${typeName(value.type)}`).join(", ");
  throw new AnalysisException(
    "TRANSPOSE_NO_LEAST_COMMON_TYPE",
    `The columns to transpose have no common type: ${found}.`,
  );
}
