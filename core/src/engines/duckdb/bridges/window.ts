import type { Bridge, Bridges } from "./bridge.js";

const rowPosition: Bridge = (_, { reduce }) => `(${reduce("row_number", [])} - 1)`;

export const windowBridges: Bridges = {
  ...Object.fromEntries(["row_number", "rank", "dense_rank", "lag", "lead"].map((name) => [name, name])),
  row_position: rowPosition,
  rising_id: rowPosition,
};
