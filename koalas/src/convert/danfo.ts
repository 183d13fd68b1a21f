import { type DanfoFrame, fromDanfo, toDanfo, type Value } from "@koalas-ts/core";
import { collectColumns } from "../model/collect.js";
import { type Frame, labelsOf } from "../model/frame.js";
import { isCountingIndex } from "../model/index-facts.js";
import type { Label } from "../model/label.js";
import { labelsOfLevels, levelsOfLabels, localFrame } from "../model/local.js";
import { valueText } from "../values/python-text.js";

/** danfo's labels are only text and numbers, with no names and no levels. The real ones are kept aside for the way back. */
interface RealLabels {
  readonly rows: ReadonlyMap<string | number, Label> | undefined;
  readonly columns: ReadonlyMap<string, Label>;
  readonly source: Pick<Frame, "columnNames"> & { readonly indexNames: readonly Label[] };
}

const realLabels = new WeakMap<DanfoFrame, RealLabels>();

const columnName = (label: Label): string => (typeof label === "string" ? label : valueText(label));
const rowLabel = (label: Label): string | number => (typeof label === "number" ? label : columnName(label));

export async function frameToDanfo(frame: Frame, purpose: string): Promise<DanfoFrame> {
  const levels = isCountingIndex(frame) ? [] : frame.index;
  const cells = await collectColumns(frame, [...levels, ...frame.columns]);
  const labels = levels.length ? labelsOfLevels(cells.slice(0, levels.length), levels) : undefined;
  const plain = {
    names: labelsOf(frame.columns).map(columnName),
    columns: cells.slice(levels.length) as Value[][],
    index: labels?.map(rowLabel),
  };
  const danfo = await toDanfo(plain, purpose);
  realLabels.set(danfo, {
    rows: labels?.some((label, i) => label !== plain.index![i])
      ? new Map(labels.map((label, i) => [plain.index![i], label]))
      : undefined,
    columns: new Map(frame.columns.map(({ label }, i) => [plain.names[i], label])),
    source: { columnNames: frame.columnNames, indexNames: labelsOf(frame.index) },
  });
  return danfo;
}

export function danfoToFrame(danfo: DanfoFrame): Frame {
  const { names, columns, index } = fromDanfo(danfo);
  const real = realLabels.get(danfo);
  const hasOwnColumns = real !== undefined && names.every((name) => real.columns.has(name));
  const hasOwnRows = real !== undefined && (!real.rows || (index ?? []).every((label) => real.rows!.has(label)));
  const indexNames = hasOwnRows ? real.source.indexNames : [null];
  const labels = index?.map((label) => (hasOwnRows && real.rows ? real.rows.get(label)! : label));
  const local = names.map((name, i) => ({ label: hasOwnColumns ? real.columns.get(name)! : name, values: columns[i] }));
  const frame = localFrame(local, labels ? levelsOfLabels(labels, indexNames) : []);
  return {
    ...frame,
    index: labels ? frame.index : [{ ...frame.index[0], label: indexNames[0] }],
    columnNames: hasOwnColumns ? real.source.columnNames : [null],
  };
}
