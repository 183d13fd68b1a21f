import { type Bridges, constantArgument } from "./bridge.js";

export const arrayBridges: Bridges = {
  array: (items) => `[${items.join(", ")}]`,
  size: "len",
  get: ([array, position]) => `CASE WHEN ${position} >= 0 THEN list_extract(${array}, ${position}::BIGINT + 1) END`,
  array_position: ([array, item]) =>
    `CASE WHEN ${array} IS NOT NULL AND ${item} IS NOT NULL THEN coalesce(list_position(${array}, ${item}), 0) END`,
  sort_array: ([array], context) =>
    `list_sort(${array}, ${constantArgument(context, 1) === false ? "'DESC', 'NULLS LAST'" : "'ASC', 'NULLS FIRST'"})`,
};
