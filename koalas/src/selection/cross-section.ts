import * as core from "@koalas-ts/core";
import { axisOf, isGiven } from "../classes/operands.js";
import { INNER } from "@koalas-ts/core";
import { isFrame, type NDFrame } from "../classes/base.js";
import type { Axis } from "../classes/types.js";
import { asSeries, awaited, like } from "../classes/wrap.js";
import { KeyError } from "../errors.js";
import { collectColumns } from "../model/collect.js";
import { hasColumnLevels, levelNumber } from "../model/columns.js";
import { type Frame, isMulti, labelsOf } from "../model/frame.js";
import { describeLabel, type Label, partsOf, toLabel } from "../model/label.js";
import { filterRows, limitRows } from "../model/rows.js";
import { Slice } from "../values/slice.js";
import { alongColumns } from "./column-keys.js";
import { columnsUnder } from "./get-columns.js";
import { isBetween } from "./label-slices.js";
import { hasLabel } from "./label-tests.js";
import { firstRow, lookUp } from "./lookup.js";

/** The options of `xs`. */
export interface CrossSectionOptions {
  /** The axis that has the key. The default is the rows. */
  axis?: Axis;
  /** The level of each part of the key. The default is the first levels. */
  level?: Label;
  /** False keeps the levels that the key fixes. */
  drop_level?: boolean;
}

function sectionOf(frame: Frame, key: Label, { level, drop_level = true }: CrossSectionOptions): Frame {
  const parts = partsOf(key);
  const places = isGiven(level)
    ? partsOf(toLabel(level)).map((name) => levelNumber(labelsOf(frame.index), name))
    : parts.map((_, i) => i);
  if (places.length !== parts.length || parts.length > frame.index.length)
    throw new KeyError(`The key ${describeLabel(key)} does not have one part for each level.`);
  const tests = parts.map((part, i) => {
    const own = frame.index[places[i]];
    return part instanceof Slice ? isBetween({ ...frame, index: [own] }, part.start, part.stop) : hasLabel(own, part);
  });
  const rows = filterRows(frame, core.and(...tests));
  const fixed = places.filter((_, i) => !(parts[i] instanceof Slice));
  const index = rows.index.filter((_, i) => !fixed.includes(i));
  return drop_level && index.length ? { ...rows, index } : rows;
}

const absent = (key: Label): KeyError => new KeyError(`There is no label ${describeLabel(key)}.`);

async function requireRows(rows: Frame, key: Label): Promise<Frame> {
  const first = limitRows(rows, 1);
  const [labels] = await collectColumns(first, first.index);
  if (!labels.length) throw absent(key);
  return rows;
}

export function crossSection(self: NDFrame, given: unknown, options: CrossSectionOptions): unknown {
  const [frame, key] = [self[INNER], toLabel(given)];
  const isAlongColumns = axisOf(self, options.axis) === 1;
  const depth = isAlongColumns ? frame.columnNames.length : frame.index.length;
  const hasLevels = isAlongColumns ? hasColumnLevels(frame) : isMulti(frame.index);
  if (isGiven(options.level) && !hasLevels) throw new core.DataTypeError("'level' needs a MultiIndex.");
  const isWhole = partsOf(key).length === depth && (hasLevels || !isAlongColumns);
  const isLookup =
    !isGiven(options.level) &&
    (options.drop_level !== false || isWhole) &&
    !partsOf(key).some((part) => part instanceof Slice);
  if (!isAlongColumns)
    return awaited(
      isLookup
        ? lookUp(like(self, frame), key, "labels")
        : requireRows(sectionOf(frame, key, options), key).then((rows) => like(self, rows)),
    );
  if (isLookup) return columnsUnder(frame, key);
  const section = alongColumns(frame, (keys) => sectionOf(keys, key, options));
  if (!section.columns.length) throw absent(key);
  return like(self, section);
}

async function squeezeRows(self: NDFrame): Promise<unknown> {
  const { count, row } = await firstRow(self, self[INNER]);
  return count === 1 ? row() : self;
}

export function squeeze(self: NDFrame, given: unknown): unknown {
  const axis = isGiven(given) ? axisOf(self, given) : undefined;
  const isNarrow = isFrame(self) && axis !== 0 && self[INNER].columns.length === 1;
  const result = isNarrow ? asSeries(self[INNER]) : like(self, self[INNER]);
  return axis === 1 ? result : awaited(squeezeRows(result));
}
