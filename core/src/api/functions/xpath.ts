// XPath 1.0 over XML text. The path is a constant, such as `F.lit("a/b")`.
import type { Column, ColumnOrName } from "../column.js";
import { invoke } from "../operands.js";

/** The values of the text nodes or attributes that a constant XPath selects, as an array. */
export const xpath = (xml: ColumnOrName, path: ColumnOrName): Column => invoke("xpath", xml, path);

/** The text of the first node that a constant XPath selects. */
export const xpath_string = (xml: ColumnOrName, path: ColumnOrName): Column => invoke("xpath_string", xml, path);

/** Whether a constant XPath is true, or selects any node. */
export const xpath_boolean = (xml: ColumnOrName, path: ColumnOrName): Column => invoke("xpath_boolean", xml, path);

/** The number that a constant XPath gives as a `smallint`, or 0 when it gives none. */
export const xpath_short = (xml: ColumnOrName, path: ColumnOrName): Column => invoke("xpath_short", xml, path);

/** The number that a constant XPath gives as an `int`, or 0 when it gives none. */
export const xpath_int = (xml: ColumnOrName, path: ColumnOrName): Column => invoke("xpath_int", xml, path);

/** The number that a constant XPath gives as a `bigint`, or 0 when it gives none. */
export const xpath_long = (xml: ColumnOrName, path: ColumnOrName): Column => invoke("xpath_long", xml, path);

/** The number that a constant XPath gives as a `float`, or NaN when it gives none. */
export const xpath_float = (xml: ColumnOrName, path: ColumnOrName): Column => invoke("xpath_float", xml, path);

/** The number that a constant XPath gives as a `double`, or NaN when it gives none. */
export const xpath_double = (xml: ColumnOrName, path: ColumnOrName): Column => invoke("xpath_double", xml, path);

/** Another name for {@link xpath_double}. */
export const xpath_number = (xml: ColumnOrName, path: ColumnOrName): Column => invoke("xpath_number", xml, path);
