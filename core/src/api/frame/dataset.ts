import { columnsOfTable, type LocalTable, rowCount, type StructMaker, type StructType } from "@koalas-ts/interop";
import { exactPlan, type Relation } from "../../analysis/relation.js";
import type { Plan } from "../../plan/plan.js";
import { usingCache } from "../../session/cache.js";
import type { Session } from "../../session/session.js";
import type { INNER } from "../internal.js";
import { type Row, rowMaker } from "../row.js";

/** A relation, and the session that runs it. */
export interface Dataset extends Relation {
  readonly session: Session;
}

/** A DataFrame, as the families of its methods see it. */
export interface Frame {
  readonly [INNER]: Dataset;
}

export const namesOf = ({ columns }: Relation): string[] => columns.map(({ name }) => name);

/** What to give an engine: exactly the frame's columns, read from cached rows wherever there are some. */
export const resultPlan = (dataset: Dataset): Plan => usingCache(exactPlan(dataset));

export const collectTable = (dataset: Dataset): Promise<LocalTable> => dataset.session.collect(resultPlan(dataset));

/** The rows of a relation, on the session of the frame that it was made from. */
export async function collectRows({ session }: Dataset, relation: Relation): Promise<Row[]> {
  return rowsOf(await collectTable({ ...relation, session }), namesOf(relation));
}

export function rowsOf(table: LocalTable, names: readonly string[]): Row[] {
  const makers = new Map<StructType, (values: unknown[]) => Row>();
  const nestedRow: StructMaker = (values, type) => {
    if (!makers.has(type)) makers.set(type, rowMaker(type.fields.map(({ name }) => name)));
    return makers.get(type)!(values);
  };
  const columns = columnsOfTable(table, nestedRow);
  const makeRow = rowMaker(names);
  return Array.from({ length: rowCount(table) }, (_, row) => makeRow(columns.map((column) => column[row])));
}
