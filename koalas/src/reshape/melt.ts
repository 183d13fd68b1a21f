import { ValueError } from "@koalas-ts/core";
import { isIndex } from "../classes/base.js";
import { columnAxisFrom, withColumnAxis } from "../construct/labels.js";
import { findColumns, hasColumnLevels, levelNumber, requireColumns } from "../model/columns.js";
import { type Frame, labelsOf } from "../model/frame.js";
import { describeLabel, distinctLabels, type Label, toLabel, toLabels } from "../model/label.js";
import { withDefaultIndex } from "../model/position.js";
import { gatheredLabels, lengthen } from "./lengthen.js";
import { columnParts, itemsAt } from "./levels.js";

/** The options of `melt`. */
export interface MeltOptions<Key = Label> {
  /** The columns that stay, and are repeated for each melted one. */
  id_vars?: Key | readonly Key[] | null;
  /** The columns to melt. The default is all the others. */
  value_vars?: Key | readonly Key[] | null;
  /** The label of the column that holds the old labels, or one for each of their levels. */
  var_name?: Label | readonly Label[];
  /** The label of the column that holds the values, `value` by default. */
  value_name?: Label;
  /** Reads the column labels at this level alone. */
  col_level?: Label;
  /** False repeats the old index, where the default numbers the rows afresh. */
  ignore_index?: boolean;
}

/** One label, a list of them, or an Index such as `df.keys()`. */
export function labelList(given: unknown): readonly Label[] {
  if (given === undefined || given === null) return [];
  return isIndex(given) ? columnAxisFrom(given).labels : toLabels(given);
}

function atLevel(frame: Frame, level: Label): Frame {
  const place = levelNumber(frame.columnNames, level);
  return withColumnAxis(frame, {
    labels: columnParts(frame).map((parts) => parts[place]),
    names: [frame.columnNames[place]],
  });
}

function variableNames(frame: Frame, given: MeltOptions["var_name"]): readonly Label[] {
  const { columnNames } = frame;
  const names = labelList(given);
  if (names.length > columnNames.length)
    throw new ValueError(`'var_name' has ${names.length} names, but the labels have ${columnNames.length} levels.`);
  if (names.length) return names;
  if (!hasColumnLevels(frame)) return [columnNames[0] ?? "variable"];
  const areDistinct = distinctLabels(columnNames).length === columnNames.length;
  return areDistinct ? columnNames : columnNames.map((_, i) => `variable_${i}`);
}

export function melt(source: Frame, options: MeltOptions): Frame {
  const { id_vars, value_vars, col_level = null, ignore_index = true } = options;
  const frame = col_level === null ? source : atLevel(source, col_level);
  const valueName = toLabel(options.value_name ?? "value");
  if (findColumns(source, valueName).length)
    throw new ValueError(`${describeLabel(valueName)} is a column already. Choose another 'value_name'.`);

  const ids = requireColumns(frame, labelList(id_vars));
  const wanted = labelList(value_vars);
  // As in pandas, an empty list melts nothing only when there are `id_vars`.
  const meltsAll = !wanted.length && (value_vars === undefined || value_vars === null || !ids.length);
  const melted = [...new Set(meltsAll ? frame.columns.keys() : requireColumns(frame, wanted))].filter(
    (place) => !ids.includes(place),
  );
  const parts = itemsAt(columnParts(frame), melted);
  const variables = variableNames(frame, options.var_name).map((name, level) =>
    gatheredLabels(
      name,
      parts.map((label) => label[level]),
    ),
  );
  const kept = { ...frame, columns: itemsAt(frame.columns, ids) };
  const [rows, made] = lengthen(
    kept,
    [...variables, { label: valueName, turns: itemsAt(frame.columns, melted) }],
    "turn",
  );
  const long = { ...rows, columns: [...rows.columns, ...made], columnNames: [null] };
  if (distinctLabels(labelsOf(long.columns)).length < long.columns.length)
    throw new ValueError(
      "melt() would give two columns one label. 'id_vars', 'var_name' and 'value_name' must differ.",
    );
  return ignore_index ? withDefaultIndex(long) : long;
}
