// Melting several groups of columns at once.
import * as core from "@koalas-ts/core";
import { ValueError } from "@koalas-ts/core";
import { entriesOf } from "../classes/operands.js";
import { constantOf, missingOf } from "../dtypes/convert.js";
import { FLOAT64 } from "../dtypes/dtype.js";
import { columnOf, findColumns } from "../model/columns.js";
import type { Column, Frame } from "../model/frame.js";
import { compareLabels, describeLabel, type Label, toLabel } from "../model/label.js";
import { withDefaultIndex } from "../model/position.js";
import { filterRows, requiringUnique } from "../model/rows.js";
import { gatheredLabels, lengthen } from "./lengthen.js";
import { labelList } from "./melt.js";

/** The options of `wide_to_long`. */
export interface WideToLongOptions {
  /** What stands between a stub and its suffix. The default is nothing. */
  sep?: string;
  /** A regular expression that a whole suffix must match. The default is digits. */
  suffix?: string | RegExp;
}

/** The options of `lreshape`. */
export interface LreshapeOptions {
  /** Leaves out the rows in which any new column is missing, which is the default. */
  dropna?: boolean;
}

/** The columns that are not among `used`, in the order of their labels. */
const leftOver = (frame: Frame, used: readonly Column[]): Column[] =>
  frame.columns.filter((column) => !used.includes(column)).sort((a, b) => compareLabels(a.label, b.label));

function wholeMatcher(suffix: string | RegExp): RegExp {
  try {
    const { source, flags } = new RegExp(suffix);
    return new RegExp(`^(?:${source})$`, flags.replace(/[gy]/g, ""));
  } catch (cause) {
    throw new ValueError(`'suffix' is not a regular expression: ${String(suffix)}`, { cause });
  }
}

/** The columns whose labels are `start` and then a suffix, by their suffixes. */
function columnsBySuffix(frame: Frame, start: string, matcher: RegExp): Map<string, Column> {
  const entries = frame.columns.flatMap(({ label }) => {
    const suffix = typeof label === "string" && label.startsWith(start) ? label.slice(start.length) : undefined;
    return suffix !== undefined && matcher.test(suffix) ? [[suffix, columnOf(frame, label)] as const] : [];
  });
  return new Map(entries);
}

const NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** Suffixes become numbers if they all are, and then `01` and `1` are the same. */
function withNumericSuffixes(stubs: readonly Map<string, Column>[]): Map<Label, Column>[] {
  if (!stubs.every((stub) => [...stub.keys()].every((suffix) => NUMBER.test(suffix)))) return [...stubs];
  return stubs.map((stub) => {
    const numbered = new Map([...stub].map(([suffix, column]) => [Number(suffix), column]));
    if (numbered.size < stub.size) throw new ValueError("Two columns of one stub have the same number as a suffix.");
    return numbered;
  });
}

export function wideToLong(
  frame: Frame,
  stubnames: unknown,
  i: unknown,
  j: unknown,
  options: WideToLongOptions,
): Frame {
  const { sep = "", suffix = "\\d+" } = options;
  const names = labelList(stubnames);
  const taken = names.find((name) => findColumns(frame, name).length);
  if (taken !== undefined) throw new ValueError(`The stub ${describeLabel(taken)} is the label of a column.`);
  const ids = labelList(i).map((label) => columnOf(frame, label));
  if (!ids.length) throw new ValueError("wide_to_long() needs at least one column in 'i'.");
  const stubs = withNumericSuffixes(names.map((name) => columnsBySuffix(frame, `${name}${sep}`, wholeMatcher(suffix))));
  const suffixes = [...new Set(stubs.flatMap((stub) => [...stub.keys()]))];

  const kept = leftOver(frame, [...ids, ...stubs.flatMap((stub) => [...stub.values()])]);
  const keyed = { ...frame, index: ids, columns: [...kept, ...frame.columns] };
  const unique = requiringUnique(keyed, ids, "The columns in 'i' must tell all the rows apart.");
  const moved = (column: Column): Column => unique.columns[kept.length + frame.columns.indexOf(column)];
  const gathered = stubs.map((stub, place) => ({
    label: names[place],
    turns: suffixes.map((key) =>
      stub.has(key) ? moved(stub.get(key)!) : stub.size ? constantOf(null) : missingOf(FLOAT64),
    ),
  }));
  const [rows, [level, ...made]] = lengthen(
    { ...unique, columns: unique.columns.slice(0, kept.length) },
    [gatheredLabels(toLabel(j), suffixes), ...gathered],
    // pandas orders the result in one way for one id and in the other for several.
    ids.length > 1 ? "row" : "turn",
  );
  return { ...rows, index: [...rows.index, level], columns: [...rows.columns, ...made] };
}

export function gatherGroups(frame: Frame, groups: unknown, { dropna = true }: LreshapeOptions): Frame {
  const gathered = entriesOf(groups).map(([label, members]) => ({
    label,
    turns: labelList(members).map((member) => columnOf(frame, member)),
  }));
  if (new Set(gathered.map(({ turns }) => turns.length)).size !== 1)
    throw new ValueError("lreshape() needs groups that all have the same count of columns.");
  const kept = leftOver(
    frame,
    gathered.flatMap(({ turns }) => turns),
  );
  const [rows, made] = lengthen({ ...frame, columns: kept }, gathered, "turn");
  const long = { ...rows, columns: [...rows.columns, ...made], columnNames: [null] };
  const isComplete = core.and(...made.map(({ expr }) => core.isNotNull(expr)));
  return withDefaultIndex(dropna ? filterRows(long, isComplete) : long);
}
