import type { Settings } from "../engines/engine.js";

export const TIME_ZONE = "spark.sql.session.timeZone";

/** What the plan's meaning rests on. They are sent to a server too, whatever its own defaults are. */
export const DEFAULT_SETTINGS: Settings = new Map([
  [TIME_ZONE, "UTC"],
  ["spark.sql.ansi.enabled", "true"],
]);

export const timeZoneOf = (settings: Settings): string => settings.get(TIME_ZONE) ?? "UTC";
