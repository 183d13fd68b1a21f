/** The longest SQL text, in characters. */
export const MAX_LENGTH = 1_000_000;

/** How deep brackets, subqueries, calls and `CASE` may nest. */
export const MAX_NESTING = 200;

/** The tallest tree that a text may become. Each operator or join of a chain adds a level. */
export const MAX_HEIGHT = 1000;

/** How deep subqueries may nest inside expressions. The time that DuckDB takes to plan them doubles with each level. */
export const MAX_SUBQUERY_NESTING = 16;

/** The most items of one list, such as the rows of `VALUES` or the arguments of a call. */
export const MAX_ITEMS = 50_000;

/** The most groupings that one `GROUP BY` may stand for. */
export const MAX_GROUPING_SETS = 4096;

export const TOO_COMPLEX = "FAILED_TO_PARSE_TOO_COMPLEX";
