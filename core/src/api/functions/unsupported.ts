// PySpark's functions that are left out. Calling one is an error that says what to do instead.
import { NotImplementedError } from "@koalas-ts/interop";

/** Gives, for any name that is read from it, a function that refuses under that name. */
const refusals = (advice: string): Record<string, () => never> =>
  new Proxy(
    {},
    {
      get: (_, name: string) => (): never => {
        throw new NotImplementedError(`${name}() is not supported. ${advice}`);
      },
    },
  );

/** @internal */
export const {
  current_time,
  make_time,
  to_time,
  try_to_time,
  time_diff,
  time_trunc,
  time_from_seconds,
  time_from_millis,
  time_from_micros,
  time_to_seconds,
  time_to_millis,
  time_to_micros,
} = refusals("There is no TIME type. Keep a time of day as text or as an interval.");

/** @internal */
export const { timestamp_nanos, unix_nanos } = refusals("Timestamps hold microseconds.");

/** @internal */
export const { try_make_interval } = refusals("Use make_dt_interval() or make_ym_interval().");

/** @internal */
export const { years, months, days, hours, bucket } = refusals(
  "Partition by a column of your own, with write.partitionBy().",
);

/** @internal */
export const {
  is_valid_variant,
  schema_of_variant_agg,
  to_variant_object,
  variant_array_append,
  try_variant_array_append,
  variant_delete,
  variant_strip_nulls,
  variant_insert,
  try_variant_insert,
  variant_set,
  try_variant_set,
} = refusals("A variant can only be parsed and read.");

/** @internal */
export const { st_asbinary, st_geogfromwkb, st_geomfromwkb, st_setsrid, st_srid, unwrap_udt } = refusals(
  "There are no spatial or user-defined types.",
);

/** @internal */
export const { pandas_udf, arrow_udf, udtf, arrow_udtf } = refusals("Use udf(), mapInArrow() or applyInArrow().");

/** @internal */
export const { current_path } = refusals("Use current_catalog() and current_schema().");
