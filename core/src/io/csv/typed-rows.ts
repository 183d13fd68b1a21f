import { columnsOfTable, STRING } from "@koalas-ts/interop";
import type { NamedRows, OrderedRows } from "../../engines/engine.js";
import { coalesce, countRows, not, text } from "../../functions/build.js";
import { call } from "../../functions/registry.js";
import type { Expr } from "../../plan/expr.js";
import { literal, when } from "../../plan/expressions.js";
import { aggregate } from "../../plan/relations.js";
import type { Session } from "../../session/session.js";
import { withValues } from "../scan-rows.js";
import type { Evidence, TypeChooser } from "./column-types.js";
import { type ColumnRequest, MISSING_TEXTS } from "./options.js";
import { NOTHING, type Spelling, TEXT } from "./spellings.js";

/** The columns to read, and what is needed to give them types. */
export interface ColumnPlan {
  readonly requests: readonly (ColumnRequest & { readonly name: string })[];
  readonly chooser: TypeChooser;
  /** The first rows. */
  readonly sample: readonly (readonly string[])[];
}

export interface TextTable extends ColumnPlan {
  /** One column for each field of the file. An empty field is null. */
  readonly rows: OrderedRows;
}

const matches = (cell: Expr, { pattern }: Spelling): Expr => call("rlike", cell, text(pattern));

function withoutMissing(cell: Expr, missing: readonly string[]): Expr {
  const words = missing.filter(Boolean).map(text);
  const kept = missing.includes("") ? cell : coalesce(cell, text(""));
  // DuckDB makes a join of a long IN list, and with one for each column a wide file takes gigabytes.
  return words.length ? when(call("array_contains", call("array", ...words), kept), literal(null, STRING), kept) : kept;
}

function cellsOf({ rows, requests }: TextTable): Expr[] {
  return requests.map(({ position, missing = MISSING_TEXTS }) => withoutMissing(rows.columns[position], missing));
}

export function sampleEvidence({ requests, chooser, sample }: ColumnPlan): Evidence[] {
  return requests.map(({ name, position, type, missing = MISSING_TEXTS }) => {
    const texts = [...new Set(sample.map((row) => row[position] ?? ""))];
    const values = texts.filter((value) => !missing.includes(value));
    return { ...chooser.evidenceOf(name, values, type), isComplete: values.length < texts.length ? false : undefined };
  });
}

/** Adds what all the rows show about the spellings that `ask` picks, among those that are not ruled out yet. */
async function withEvidence(
  session: Session,
  table: TextTable,
  known: readonly Evidence[],
  ask: (open: Spelling[], column: number) => Spelling[],
): Promise<Evidence[]> {
  const cells = cellsOf(table);
  const asked = known.map(({ declared, misfits }, i) =>
    ask(
      table.chooser.candidates(declared).filter((one) => !misfits.has(one)),
      i,
    ),
  );
  const misfit = (cell: Expr, spelling: Spelling): Expr =>
    call("min", spelling === NOTHING ? cell : when(not(matches(cell, spelling)), cell));
  const questions = asked.flatMap((spellings, i) => [
    ...spellings.map((spelling) => misfit(cells[i], spelling)),
    ...(known[i].isComplete === undefined ? [call("=", call("count", cells[i]), countRows())] : []),
  ]);
  const answers = questions.length
    ? columnsOfTable(await session.collect(aggregate(table.rows.plan, [], questions)))
    : [];
  return known.map((evidence, i) => {
    const found = asked[i].map((spelling) => [spelling, answers.shift()![0] as string] as const);
    const misfits = new Map([...evidence.misfits, ...found.filter(([, value]) => value !== null)]);
    return { ...evidence, misfits, isComplete: evidence.isComplete ?? (answers.shift()![0] as boolean) };
  });
}

/** A column that is empty or of whole numbers needs no other question, so those are asked about first and alone. */
async function fullEvidence(session: Session, table: TextTable): Promise<Evidence[]> {
  const guesses: (Spelling | undefined)[] = [];
  const first = await withEvidence(session, table, sampleEvidence(table), (open, i) => {
    guesses[i] = open[0] === NOTHING || open[0] === table.chooser.long ? open[0] : undefined;
    return guesses[i] ? [open[0]] : open;
  });
  return withEvidence(session, table, first, (open, i) => (guesses[i] && open[0] !== guesses[i] ? open : []));
}

export function convertedRows(table: TextTable, spellings: readonly Spelling[]): NamedRows {
  const values = cellsOf(table).map((cell, i) => spellings[i].convert(cell));
  return { ...withValues(table.rows, values), names: table.requests.map(({ name }) => name) };
}

/** Types the columns from all the rows. The result is lazy. */
export async function inferredRows(session: Session, table: TextTable): Promise<NamedRows> {
  const evidence = await fullEvidence(session, table);
  // With no rows at all, a column is text.
  const spellings = table.chooser
    .choose(evidence)
    .map((spelling, i) => (table.sample.length || table.requests[i].type || spelling !== NOTHING ? spelling : TEXT));
  return { ...convertedRows(table, spellings), complete: evidence.map(({ isComplete }) => isComplete === true) };
}
