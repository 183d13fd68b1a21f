// JSON with no fixed schema.
import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";
import { lit } from "./basic.js";

/**
 * JSON text as a variant. No column can hold one, so pass it straight to {@link variant_get}, {@link is_variant_null},
 * {@link schema_of_variant} or `to_json`. Malformed text is an error.
 *
 * @example
 * ```ts
 * const df = spark.createDataFrame([['{"sizes": [3, "4"]}']], ["json"]);
 * await df.select(F.variant_get(F.parse_json("json"), "$.sizes[1]", "int").alias("size")).show();
 * ```
 */
export const parse_json = (col: ColumnOrName): Column => invoke("parse_json", col);

/** Like {@link parse_json}, with null for malformed text. */
export const try_parse_json = (col: ColumnOrName): Column => invoke("try_parse_json", col);

/** The part of a variant at a path such as `$.items[0]`, cast to a type. It is null when there is none. */
export const variant_get = (v: Column, path: string | Column, targetType: string): Column =>
  invoke("variant_get", v, lit(path), lit(targetType));

/** Like {@link variant_get}, with null where the cast fails. */
export const try_variant_get = (v: Column, path: string | Column, targetType: string): Column =>
  invoke("try_variant_get", v, lit(path), lit(targetType));

/** Whether a variant is JSON's `null`, which is not the same as a missing value. */
export const is_variant_null = (v: Column): Column => invoke("is_variant_null", v);

/** The type of a variant's value, as text. */
export const schema_of_variant = (v: Column): Column => invoke("schema_of_variant", v);
