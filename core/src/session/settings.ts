import type { Settings } from "../engines/engine.js";

export const TIME_ZONE = "spark.sql.session.timeZone";
export const MAP_KEY_POLICY = "spark.sql.mapKeyDedupPolicy";
export const MEMORY_LIMIT = "spark.driver.memory";

/** A size as Spark writes it, such as `512m` or `4g`. A bare number counts MiB. */
export const MEMORY_SIZE = /^([1-9]\d*)(?:([kmgt])i?b?)?$/i;

/** What the plan's meaning rests on. They are sent to a server too, whatever its own defaults are. */
export const DEFAULT_SETTINGS: Settings = new Map([
  [TIME_ZONE, "UTC"],
  [MAP_KEY_POLICY, "EXCEPTION"],
  ["spark.sql.ansi.enabled", "true"],
]);

export const timeZoneOf = (settings: Settings): string => settings.get(TIME_ZONE) ?? "UTC";

/** Whether the last value of a repeated map key wins, where by default it is an error. */
export const keepsLastKey = (settings: Settings): boolean => settings.get(MAP_KEY_POLICY)?.toUpperCase() === "LAST_WIN";
