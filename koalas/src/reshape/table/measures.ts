// Reads `aggfunc`.
import { ValueError } from "@koalas-ts/core";
import { checkAggregator, nameOfAggregator, readRequest } from "../../aggregate/tasks.js";
import type { Dict } from "../../classes/types.js";
import type { Frame } from "../../model/frame.js";
import { compareLabels, labelOf, partsOf } from "../../model/label.js";
import type { Aggregator } from "../../values/named-agg.js";
import { columnParts } from "../levels.js";
import type { Measure, Table } from "./cells.js";

/** How a table's cells are computed: one aggregation, a list of them, or a dict of either by column. */
export type Aggregations = Aggregator | readonly Aggregator[] | Dict<Aggregator | readonly Aggregator[]>;

type Measures = Pick<Table, "measures" | "measureNames">;

function measuresOfPart(data: Frame, aggfunc: unknown, sort: boolean): Measures {
  if (aggfunc === "size")
    return { measures: [{ label: null, column: null, aggregator: aggfunc, part: 0 }], measureNames: [null] };
  if (!data.columns.length) throw new ValueError("There are no values to aggregate. aggfunc: 'size' counts the rows.");
  const { tasks, isOnePerColumn } = readRequest(data, aggfunc, true);
  const parts = columnParts(data);
  const measures = tasks.map(({ column, name, aggregator }): Measure => {
    const label = labelOf(isOnePerColumn ? parts[column] : [...parts[column], name]);
    return { label, column, aggregator, part: 0 };
  });
  return {
    measures: sort ? measures.toSorted((a, b) => compareLabels(a.label, b.label)) : measures,
    measureNames: isOnePerColumn ? data.columnNames : [...data.columnNames, null],
  };
}

/** A list of aggregations puts a level with their names outside the others. */
export function measuresOf(data: Frame, aggfunc: Aggregations, sort: boolean): Measures {
  if (!Array.isArray(aggfunc)) return measuresOfPart(data, aggfunc, sort);
  if (!aggfunc.length) throw new ValueError("'aggfunc' is an empty list.");
  const parts = aggfunc.map((aggregator) => measuresOfPart(data, aggregator, sort));
  const measures = parts.flatMap((own, part) =>
    own.measures.map((measure) => {
      const inner = own.measureNames.length > 1 ? partsOf(measure.label) : [measure.label];
      return { ...measure, part, label: labelOf([nameOfAggregator(checkAggregator(aggfunc[part])), ...inner]) };
    }),
  );
  return { measures, measureNames: [null, ...parts[0].measureNames] };
}
