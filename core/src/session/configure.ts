// Which of Spark's settings a session takes. One that only tunes is accepted; one that changes results is honoured or refused.
import { NotImplementedError, ValueError } from "@koalas-ts/interop";
import type { Session } from "./session.js";
import { DEFAULT_SETTINGS, MEMORY_LIMIT, MEMORY_SIZE, MAP_KEY_POLICY, TIME_ZONE } from "./settings.js";

const WAREHOUSE = "spark.sql.warehouse.dir";
const LIMITS = ["spark.sql.pivotMaxValues", "spark.sql.transposeMaxValues"];

/** Settings that change results, and the one value of each that the plan's meaning rests on. */
const FIXED: ReadonlyMap<string, string> = new Map([
  ["spark.sql.ansi.enabled", "true"],
  ["spark.sql.caseSensitive", "false"],
  ["spark.sql.crossJoin.enabled", "true"],
  ["spark.sql.groupByOrdinal", "true"],
  ["spark.sql.legacy.timeParserPolicy", "CORRECTED"],
  ["spark.sql.orderByOrdinal", "true"],
  ["spark.sql.retainGroupColumns", "true"],
  ["spark.sql.sources.default", "parquet"],
  ["spark.sql.sources.partitionOverwriteMode", "STATIC"],
  ["spark.sql.storeAssignmentPolicy", "ANSI"],
  ["spark.sql.timestampType", "TIMESTAMP_LTZ"],
]);

/** Spark's own defaults for the settings that people read most. */
const DEFAULTS: ReadonlyMap<string, string> = new Map([
  ...FIXED,
  ["spark.sql.adaptive.enabled", "true"],
  ["spark.sql.autoBroadcastJoinThreshold", "10485760b"],
  ["spark.sql.execution.arrow.pyspark.enabled", "true"],
  ["spark.sql.files.maxPartitionBytes", "134217728b"],
  ["spark.sql.pivotMaxValues", "10000"],
  ["spark.sql.shuffle.partitions", "200"],
]);

const TUNING = new RegExp(
  String.raw`^spark\.sql\.(` +
    [
      String.raw`(adaptive|cbo|codegen|debug|exchange|execution|inMemoryColumnarStorage|join|optimizer|shuffle|statistics)\..+`,
      String.raw`autoBroadcastJoinThreshold|broadcastTimeout|leafNodeDefaultParallelism|maxPlanStringLength`,
      String.raw`constraintPropagation\.enabled`,
      String.raw`files\.(maxPartitionBytes|maxPartitionNum|minPartitionNum|openCostInBytes)`,
      String.raw`(csv|json)\.filterPushdown\.enabled|sources\.bucketing\..+`,
      String.raw`(orc|parquet)\.(aggregatePushdown|columnarReaderBatchSize|enableVectorizedReader|filterPushdown)`,
    ].join("|") +
    ")$",
);

/** A server reads the settings outside `spark.sql` once, when it starts, and refuses them from a client. */
const isForStartUp = (key: string): boolean => /^spark\.(?!sql\.|connect\.|hadoop\.|koalas\.)/.test(key);

const unsent = new WeakMap<Session, Map<string, string>>();

function storeFor(session: Session, key: string): Map<string, string> {
  if (!session.remote || !isForStartUp(key)) return session.settings;
  if (!unsent.has(session)) unsent.set(session, new Map());
  return unsent.get(session)!;
}

export function setSetting(session: Session, key: string, value: string): void {
  checkSetting(key, value, session.remote !== null);
  storeFor(session, key).set(key, value);
}

export function unsetSetting(session: Session, key: string): void {
  const initial = DEFAULT_SETTINGS.get(key);
  if (initial === undefined) storeFor(session, key).delete(key);
  else session.settings.set(key, initial);
}

/** All that was set on this session. */
export const allSettings = (session: Session): Map<string, string> =>
  new Map([...session.settings, ...(unsent.get(session) ?? [])]);

/** The value that holds when none was set. A server may have other defaults for its tuning, so those are not guessed. */
export const defaultSetting = (session: Session, key: string): string | undefined =>
  (session.remote ? FIXED : DEFAULTS).get(key);

export const isModifiable = (key: string): boolean =>
  key === TIME_ZONE || key === MAP_KEY_POLICY || LIMITS.includes(key) || TUNING.test(key);

export function checkSetting(key: string, value: string, isRemote: boolean): void {
  if (key === TIME_ZONE) return checkTimeZone(value);
  if (key === MAP_KEY_POLICY && !/^(EXCEPTION|LAST_WIN)$/i.test(value)) {
    throw new ValueError(`${key} is EXCEPTION or LAST_WIN, not '${value}'.`);
  }
  if (key === MEMORY_LIMIT && !MEMORY_SIZE.test(value))
    throw new ValueError(`${key} is a size such as 512m or 4g, not '${value}'.`);
  if (key === "spark.master" && !/^local(\[.+\])?$/.test(value)) {
    throw new ValueError(
      `The master ${value} names a cluster. Reach one through Spark Connect: builder.remote("sc://host:port").`,
    );
  }
  if (["spark.sql.shuffle.partitions", ...LIMITS].includes(key) && !/^[1-9]\d*$/.test(value)) {
    throw new ValueError(`${key} must be a whole number of at least 1, not '${value}'.`);
  }
  if (key === WAREHOUSE && isRemote) throw new ValueError(`${WAREHOUSE} is set on the server, when it starts.`);
  if (!key.startsWith("spark.sql.") || key === WAREHOUSE || isModifiable(key)) return;
  const fixed = FIXED.get(key);
  if (fixed?.toLowerCase() === value.toLowerCase()) return;
  throw new NotImplementedError(
    fixed
      ? `${key} changes results, and only '${fixed}' is supported.`
      : `The setting ${key} is unknown or may change results, so it is not supported.`,
  );
}

function checkTimeZone(zone: string): void {
  if (/^[+-](0\d|1[0-8]):[0-5]\d$/.test(zone)) return;
  try {
    new Intl.DateTimeFormat("en", { timeZone: zone });
  } catch (cause) {
    throw new ValueError(
      `'${zone}' is not a time zone. Give a name such as Europe/Madrid, or an offset such as +02:00.`,
      { cause },
    );
  }
}
