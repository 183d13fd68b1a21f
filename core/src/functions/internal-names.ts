/** The registry's building blocks, and what only `F` or the grammar names. Spark's catalog lists none of them. */
export const INTERNAL_NAMES: ReadonlySet<string> = new Set(
  `array_concat array_reverse get_item struct_field
  calendar_add duration_from_micros duration_micros interval_divide interval_multiply
  temporal_add temporal_difference temporal_subtract timediff timestamp_add timestamp_diff timestampadd timestampdiff
  try_interval_divide try_interval_multiply try_temporal_add try_temporal_difference try_temporal_subtract
  try_to_timestamp_ntz wall_clock_format wall_clock_from_micros wall_clock_micros wall_clock_trunc
  listagg_within_group percentile_disc_within_group product rising_id row_position window_count_distinct
  variant_as variant_at variant_is_null variant_json variant_schema`.split(/\s+/),
);
