import type { Bridges } from "./bridge.js";

export const datetimeBridges: Bridges = {
  year: "year",
  month: "month",
  day: "day",
  unix_micros: "epoch_us",
  timestamp_micros: "make_timestamp",
  wall_clock_micros: "epoch_us",
  wall_clock_from_micros: "make_timestamp",
  duration_micros: ([duration]) => duration,
  duration_from_micros: ([micros]) => micros,
};
