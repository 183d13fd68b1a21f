import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";
import { call_function } from "./basic.js";

/** A number for each row that rises and never repeats, with gaps on Spark. */
export const monotonically_increasing_id = (): Column => invoke("monotonically_increasing_id");

/** The number of the row's partition, which is 0 on the embedded engine. */
export const spark_partition_id = (): Column => invoke("spark_partition_id");

/** A random UUID, as text. */
export const uuid = (seed?: Column | number): Column => invoke("uuid", seed);

/** The name of the value's type. */
const typeOf = (col: ColumnOrName): Column => invoke("typeof", col);
export { typeOf as typeof };

/** The version of Spark, and its revision. It needs Spark. */
export const version = (): Column => invoke("version");

/** The name of the user that the engine runs as. */
export const current_user = (): Column => invoke("current_user");

/** Another name for {@link current_user}. */
export const user = (): Column => invoke("user");

/** Another name for {@link current_user}. */
export const session_user = (): Column => invoke("session_user");

/** The file that the row was read from. It needs Spark. */
export const input_file_name = (): Column => invoke("input_file_name");

/** The offset of the part of the file that the row was read from. It needs Spark. */
export const input_file_block_start = (): Column => invoke("input_file_block_start");

/** The size of the part of the file that the row was read from. It needs Spark. */
export const input_file_block_length = (): Column => invoke("input_file_block_length");

/** The text of what a static Java method gives, from its class, name and arguments. It needs Spark. */
export const reflect = (...cols: ColumnOrName[]): Column => invoke("reflect", ...cols);

/** Another name for {@link reflect}. */
export const java_method = (...cols: ColumnOrName[]): Column => invoke("java_method", ...cols);

/** Like {@link reflect}, but an exception gives null. */
export const try_reflect = (...cols: ColumnOrName[]): Column => invoke("try_reflect", ...cols);

/** The name of the active session's catalog. */
export const current_catalog = (): Column => call_function("current_catalog");

/** The name of the active session's current database. */
export const current_database = (): Column => call_function("current_database");

/** Another name for {@link current_database}. */
export const current_schema = (): Column => call_function("current_schema");
