// How Spark reads the text of a CSV field, and which type it gives a column of them.
import * as types from "@koalas-ts/interop";
import { type DataType, isFloating, isIntegral, isNested, typeName } from "@koalas-ts/interop";
import { AnalysisException } from "../../../errors.js";
import { and, double, isNotNull, not, text } from "../../../functions/build.js";
import { call } from "../../../functions/registry.js";
import type { Expr } from "../../../plan/expr.js";
import { caseWhen, cast, FALSE, when } from "../../../plan/expressions.js";
import type { Plan } from "../../../plan/plan.js";
import { aggregate, limit } from "../../../plan/relations.js";
import type { Engine } from "../../engine.js";
import { firstRow } from "./opening.js";
import type { SourceOptions } from "./options.js";

/** The patterns of dates and timestamps, by the kind of type. */
type TimeFormats = Partial<Record<DataType["kind"], string>>;

export interface ValueFormats {
  readonly times: TimeFormats;
  readonly specialNumbers: readonly (readonly [word: string, value: number])[];
}

export const valueFormatsOf = (options: SourceOptions): ValueFormats => ({
  times: {
    date: options.text("dateFormat"),
    timestamp: options.text("timestampFormat"),
    timestamp_ntz: options.text("timestampNTZFormat"),
  },
  specialNumbers: [
    [options.text("nanValue") ?? "NaN", NaN],
    [options.text("positiveInf") ?? "Inf", Infinity],
    [options.text("negativeInf") ?? "-Inf", -Infinity],
  ],
});

const matches = (cell: Expr, pattern: string): Expr => call("rlike", cell, text(pattern));

const WHOLE = "^[-+]?\\d+$";
const JAVA_DOUBLE = "^\\s*[-+]?(?:(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?[dDfF]?|NaN|Infinity)\\s*$";

/** The value of a field, or null when its text is not of the type. */
export function convertField(cell: Expr, type: DataType, { times, specialNumbers }: ValueFormats): Expr {
  if (isNested(type))
    throw new AnalysisException("UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE", `CSV cannot hold the type ${typeName(type)}.`);
  const attempt = cast(cell, type, true);
  if (isIntegral(type)) return when(matches(cell, WHOLE), attempt);
  if (isFloating(type)) {
    const specials = specialNumbers.map(
      ([word, value]) => [call("=", cell, text(word)), cast(double(value), type)] as const,
    );
    return caseWhen([[matches(cell, JAVA_DOUBLE), attempt], ...specials]);
  }
  if (type.kind === "decimal") return cast(call("replace", cell, text(","), text("")), type, true);
  if (type.kind === "boolean") return when(matches(cell, "^(?i:true|false)$"), attempt);
  const pattern = times[type.kind];
  return pattern ? call(`try_to_${type.kind}`, cell, text(pattern)) : attempt;
}

const SAMPLED_ROWS = 1000;
const ANY_WHOLE = types.decimalOf(types.MAX_PRECISION, 0);
const CANDIDATES = [
  types.NULL,
  types.INT,
  types.LONG,
  ANY_WHOLE,
  types.DOUBLE,
  types.DATE,
  types.TIMESTAMP,
  types.BOOLEAN,
];

function fits(cell: Expr, type: DataType, formats: ValueFormats): Expr {
  if (type === types.NULL) return FALSE;
  if (type === ANY_WHOLE) return matches(cell, "^[-+]?0*\\d{1,38}$");
  const converts = isNotNull(convertField(cell, type, formats));
  if (formats.times[type.kind]) return converts;
  const shape =
    type === types.DATE ? "^\\d{4}-\\d\\d-\\d\\d$" : type === types.TIMESTAMP && "^\\s*(?:\\d{4}-|T?\\d\\d?:)";
  return shape ? when(matches(cell, shape), converts, FALSE) : converts;
}

/** The narrowest type that holds all the values of each column. */
export async function inferTypes(
  engine: Engine,
  rows: Plan,
  cells: readonly Expr[],
  formats: ValueFormats,
  prefersDate: boolean,
): Promise<DataType[]> {
  const open = cells.map(() => CANDIDATES.filter((type) => prefersDate || type !== types.DATE));
  const ruleOut = async (plan: Plan, asked: readonly (readonly DataType[])[]): Promise<void> => {
    const misfit = (cell: Expr, type: DataType): Expr =>
      call("bool_or", and(isNotNull(cell), not(fits(cell, type, formats))));
    const questions = asked.flatMap((candidates, i) => candidates.map((type) => misfit(cells[i], type)));
    const answers = questions.length ? await firstRow(engine, aggregate(plan, [], questions)) : [];
    asked.forEach((candidates, i) => {
      const refuted = candidates.filter(() => answers.shift());
      open[i] = open[i].filter((type) => !refuted.includes(type));
    });
  };
  // The first rows leave few candidates, and the best of those nearly always holds for the rest.
  await ruleOut(limit(rows, SAMPLED_ROWS), [...open]);
  const guesses = open.map((candidates) => candidates.slice(0, 1));
  await ruleOut(rows, guesses);
  await ruleOut(
    rows,
    open.map((candidates, i) => (candidates[0] === guesses[i][0] ? [] : candidates)),
  );

  const chosen: DataType[] = [];
  for (const [i, [type = types.STRING]] of open.entries()) {
    if (type !== ANY_WHOLE) chosen.push(type === types.NULL ? types.STRING : type);
    else {
      const digits = call("max", call("length", call("regexp_replace", cells[i], text("^[-+]?0*"), text(""))));
      const [precision] = await firstRow(engine, aggregate(rows, [], [digits]));
      chosen.push(types.decimalOf(Math.max(Number(precision), 20), 0));
    }
  }
  return chosen;
}
