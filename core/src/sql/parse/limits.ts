/** The longest SQL text, in characters. */
export const MAX_LENGTH = 1_000_000;

/** How deep brackets, subqueries, calls and `CASE` may nest. */
export const MAX_NESTING = 200;

/** The tallest tree that a text may become. Each operator or join of a chain adds a level. */
export const MAX_HEIGHT = 1000;

/** The most groupings that one `GROUP BY` may stand for. */
export const MAX_GROUPING_SETS = 4096;

export const TOO_COMPLEX = "FAILED_TO_PARSE_TOO_COMPLEX";
