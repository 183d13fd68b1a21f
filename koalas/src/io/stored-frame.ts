// A frame as the fields of a Parquet or Arrow file.
import * as core from "@koalas-ts/core";
import type { StoredField, TableToStore } from "@koalas-ts/core";
import { inferObjects } from "../astype/infer.js";
import { exportValues } from "../dtypes/convert.js";
import { inferDtype } from "../dtypes/infer.js";
import { orderedPlan, runPlan } from "../model/collect.js";
import { type Column, type Frame, labelsOf } from "../model/frame.js";
import { isCountingIndex } from "../model/index-facts.js";
import { compareLabels, partsOf } from "../model/label.js";
import { materialize } from "../model/rows.js";
import { labelText, levelField, notedColumn, type PandasNote } from "./pandas-note.js";

async function distinctTexts(frame: Frame, { expr }: Column): Promise<string[]> {
  const [rows, [value]] = materialize({ ...frame, index: [], columns: [], order: [] }, [expr]);
  const [texts] = core.columnsOfTable(await runPlan(core.aggregate(rows.plan, [core.bind(value)], [])));
  return (texts as (string | null)[]).filter((text) => text !== null).sort(compareLabels);
}

async function dictionaryOf(frame: Frame, column: Column): Promise<StoredField["dictionary"]> {
  const { dtype } = column;
  if (dtype.kind !== "category" || dtype.values.kind !== "str") return undefined;
  return {
    values: (dtype.categories as string[] | null) ?? (await distinctTexts(frame, column)),
    isOrdered: dtype.ordered,
  };
}

/** The engines take names that differ only in case for the same. The note maps such a field back to its label. */
function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let unique = name || "_";
    while (taken.has(unique.toLowerCase())) unique += "_";
    taken.add(unique.toLowerCase());
    return unique;
  });
}

/** With `index` undefined, the index is stored unless it is the default one. */
export async function tableToStore(given: Frame, index: boolean | undefined): Promise<TableToStore> {
  // `fillna(0)` makes every text column mixed, though most will have had no gap.
  const frame = given.columns.some(({ dtype }) => dtype.kind === "mixed") ? await inferObjects(given) : given;
  const levels = (index ?? !(isCountingIndex(frame) && frame.index[0].label === null)) ? frame.index : [];
  const texts = labelsOf(frame.columns).map(labelText);
  const repeated = texts.find((text, i) => texts.indexOf(text) !== i);
  if (repeated !== undefined) throw new core.ValueError(`A file cannot hold two columns called '${repeated}'.`);
  const levelTexts = levels.map(({ label }) => (label === null ? null : labelText(label)));
  const names = distinctNames([
    ...texts,
    ...levelTexts.map((text, i) => (text === null || texts.includes(text) ? levelField(i) : text)),
  ]);

  const columns = [...frame.columns, ...levels];
  const exprs = columns.map(exportValues);
  const fields: StoredField[] = [];
  for (const [i, column] of columns.entries()) {
    const zone = (column.dtype.kind === "datetime" && column.dtype.zone) || undefined;
    fields.push({ name: names[i], type: exprs[i].type, zone, dictionary: await dictionaryOf(frame, column) });
  }
  const labelLevels = frame.columnNames.map((name, level) => {
    const dtype = inferDtype(frame.columns.map(({ label }) => partsOf(label)[level]));
    const text = name === null ? null : labelText(name);
    return notedColumn(text, text, ["int", "float", "bool", "datetime"].includes(dtype.kind) ? dtype : { kind: "str" });
  });
  const note: PandasNote = {
    index_columns: names.slice(texts.length),
    column_indexes: labelLevels,
    columns: columns.map(({ dtype }, i) => notedColumn([...texts, ...levelTexts][i], names[i], dtype)),
  };
  return {
    plan: orderedPlan(frame, exprs),
    fields,
    pandas: JSON.stringify({ ...note, creator: { library: "koalas-ts" } }),
  };
}
