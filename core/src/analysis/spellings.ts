/** Writes a call as it appears in a generated column name, given the text of its arguments. */
export type Spelling = (args: readonly string[], name: string) => string;

export const plainCall: Spelling = (args, name) => `${name}(${args.join(", ")})`;

/** The call under another name. */
export const named =
  (name: string): Spelling =>
  (args) =>
    plainCall(args, name);

/** The call with the arguments that were left out written in. `defaults` ends with the last parameter's. */
export function withDefaults(count: number, defaults: readonly string[], name?: string): Spelling {
  return (args, called) =>
    plainCall([...args, ...defaults.slice(Math.max(0, defaults.length - count + args.length))], name ?? called);
}

const upperCase: Spelling = (args, name) => plainCall(args, name.toUpperCase());
const infix: Spelling = (args, name) => `(${args.join(` ${name} `)})`;
const keyword: Spelling = (args, name) => infix(args, name.toUpperCase());
const pattern: Spelling = ([value, like, escape]) => `${value} LIKE ${like}${escape ? ` ESCAPE '${escape}'` : ""}`;

const trimmed =
  (side: string): Spelling =>
  (args, name) =>
    args.length > 1 ? `TRIM(${side} ${args[0]} FROM ${args[1]})` : plainCall(args, name);

export const VARIABLE = "namedlambdavariable()";

const DEFAULT_COMPARATOR =
  "lambdafunction((IF(((? IS NULL) AND (? IS NULL)), 0, (IF((? IS NULL), 1, (IF((? IS NULL), -1, (IF((? < ?), -1, (IF((? > ?), 1, 0)))))))))), ?, ?)".replaceAll(
    "?",
    VARIABLE,
  );

const each = (names: string, spelling: Spelling): [string, Spelling][] =>
  names.split(" ").map((name) => [name, spelling]);

/** The functions whose generated name is not `name(arguments)`. */
export const SPELLINGS: ReadonlyMap<string, Spelling> = new Map<string, Spelling>([
  ...each("+ * / % & | ^ = < <= > >= <=> << >> >>> div", infix),
  ...each("and or", keyword),
  ["!=", (args) => `(NOT ${infix(args, "=")})`],
  ["not", ([value]) => `(NOT ${value})`],
  ["~", ([value]) => `~${value}`],
  ["isnull", ([value]) => `(${value} IS NULL)`],
  ["isnotnull", ([value]) => `(${value} IS NOT NULL)`],
  ["in", ([value, ...items]) => `(${value} IN (${items.join(", ")}))`],
  ["like", pattern],
  ["-", (args, name) => (args.length > 1 ? infix(args, name) : `(- ${args[0]})`)],
  ["positive", ([value]) => `(+ ${value})`],
  ["if", (args, name) => `(${upperCase(args, name)})`],
  ...each("boolean tinyint smallint int bigint float double decimal string binary date timestamp", ([value]) => value),
  ["assert_true", ([test, message = `'${test}' is not true!`], name) => plainCall([test, message], name)],

  ...each("e pi sqrt cbrt exp expm1 power signum hypot log10 log2 log1p degrees radians", upperCase),
  ...each("sin cos tan cot sec csc asin acos atan atan2 sinh cosh tanh asinh acosh atanh", upperCase),
  ["log", (args) => plainCall(args.length > 1 ? args : ["E()", ...args], "LOG")],
  ...each("floor ceil", (args, name) => (args.length > 1 ? plainCall : upperCase)(args, name)),
  ...each("round bround", withDefaults(2, ["0"])),

  ...each("rlike regexp regexp_like", upperCase),
  ["trim", trimmed("BOTH")],
  ["ltrim", trimmed("LEADING")],
  ["rtrim", trimmed("TRAILING")],
  ...each("substr substring", withDefaults(3, ["2147483647"])),
  ...each("lpad rpad", withDefaults(3, [" "])),
  ...each("locate position regexp_extract regexp_extract_all", withDefaults(3, ["1"])),
  ["regexp_instr", withDefaults(3, ["0"])],
  ["regexp_replace", withDefaults(4, ["1"])],
  ["instr", (args, name) => plainCall(args.length === 3 ? [...args, "1"] : args, name)],
  ["replace", withDefaults(3, [""])],
  ["split", withDefaults(3, ["-1"])],
  ["overlay", withDefaults(4, ["-1"])],
  ["mask", withDefaults(5, ["X", "x", "n", "NULL"])],
  ["sentences", withDefaults(3, ["", ""])],
  ...each("vector_norm vector_normalize", withDefaults(2, ["2.0"])),
  ["hmac", withDefaults(3, ["SHA-256"])],
  ["aes_encrypt", withDefaults(6, ["GCM", "DEFAULT", "", ""])],
  ...each("aes_decrypt try_aes_decrypt", withDefaults(5, ["GCM", "DEFAULT", ""])),

  ["uuid", () => "uuid()"],
  ["spark_partition_id", upperCase],
  ["raise_error", ([message]) => `raise_error(USER_RAISED_EXCEPTION, map(errorMessage, ${message}))`],

  ["array_agg", named("collect_list")],
  ...each("first last first_value last_value any_value", ([value], name) => plainCall([value], name)),
  ...each("listagg string_agg", withDefaults(2, ["NULL"])),
  [
    "mode",
    ([value, lowest]) => (lowest === "true" ? `mode() WITHIN GROUP (ORDER BY ${value} DESC)` : `mode(${value})`),
  ],
  ["percentile", withDefaults(3, ["1"])],
  ...each("percentile_approx approx_percentile", withDefaults(3, ["10000"])),
  ...each("hll_sketch_agg theta_sketch_agg theta_union_agg", withDefaults(2, ["12"])),
  ["theta_union", withDefaults(3, ["12"])],
  ["hll_union_agg", withDefaults(2, ["false"])],
  ["hll_union", withDefaults(3, ["false"])],
  ["approx_top_k", withDefaults(3, ["5", "10000"])],
  ["approx_count_distinct", ([value], name) => plainCall([value], name)],
  ...each("rank dense_rank percent_rank", (_, name) => upperCase([], name)),
  ...each("lag lead", (args, name) => withDefaults(3, ["1", "NULL"])(args.slice(0, 3), name)),
  ["nth_value", ([value, offset, skips]) => `nth_value(${value}, ${offset})${skips === "true" ? " ignore nulls" : ""}`],

  ...each("window session_window", (_, name) => name),
  ...each("from_json from_csv from_xml to_json to_csv to_xml", ([value], name) => plainCall([value], name)),
  ...each("schema_of_json schema_of_csv schema_of_xml", ([sample], name) => plainCall([sample], name)),
  ...each("from_unixtime to_unix_timestamp", withDefaults(2, ["yyyy-MM-dd HH:mm:ss"])),
  ["unix_timestamp", withDefaults(2, ["current_timestamp()", "yyyy-MM-dd HH:mm:ss"])],
  ["extract", ([field, source]) => `extract(${field} FROM ${source})`],
  ["dateadd", named("date_add")],
  ["try_make_timestamp", (args, name) => plainCall(args.slice(0, 6), name)],
  ["time_bucket", withDefaults(3, ["TIMESTAMP '1970-01-01 00:00:00'"])],
  ["convert_timezone", (args, name) => plainCall(args.length > 2 ? args : ["current_timezone()", ...args], name)],
  ["make_ym_interval", withDefaults(2, ["0", "0"])],
  ["make_dt_interval", withDefaults(4, ["0", "0", "0", "0.000000"])],
  ["make_interval", withDefaults(7, ["0", "0", "0", "0", "0", "0", "0.000000"])],
  ...each("variant_get try_variant_get", (args, name) => plainCall(args.slice(0, 2), name)),
  ["array_sort", withDefaults(2, [DEFAULT_COMPARATOR])],
  ...each("aggregate reduce", withDefaults(4, [`lambdafunction(${VARIABLE}, ${VARIABLE})`])),
  ["months_between", withDefaults(3, ["true"])],
  ["extract", ([field, source]) => `extract(${field} FROM ${source})`],
  ["sort_array", withDefaults(2, ["true"])],
  ["str_to_map", withDefaults(3, [",", ":"])],
]);
