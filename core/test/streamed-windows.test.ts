// The embedded engine's streamed windows, against DuckDB's own sorted ones.
import { expect, onTestFinished, test } from "vitest";
import { SparkSession } from "../src/api/index.js";
import { abortable } from "../src/engines/cancellation.js";
import { AbortError } from "../src/errors.js";

const spark = SparkSession.builder.getOrCreate();

/** More than one row group. */
const ROWS = 130_000;

const draw = (seed: number, count: number): string =>
  `int((id + ${seed * 7919}) * (id + ${seed}) * ${seed * 2 + 1} % 1000003 % ${count})`;
const orNull = (seed: number, value: string): string => `CASE WHEN ${draw(seed, 7)} > 0 THEN ${value} END`;
const COLUMNS = {
  id: "id",
  // Quarters add up exactly, so sums can be compared whatever the order of the additions.
  x: orNull(1, `CAST(${draw(2, 400)} - 200 AS DOUBLE) / 4`),
  odd: `CASE ${draw(3, 900)} WHEN 0 THEN double('NaN') WHEN 1 THEN double('Infinity') WHEN 2 THEN double('-Infinity') ELSE ${orNull(4, `double(${draw(5, 9)})`)} END`,
  n: orNull(6, `(${draw(7, 2001)} - 1000) * 3000000001`),
  small: orNull(8, draw(9, 50)),
  at: orNull(10, `timestamp_micros((${draw(11, 999)} - 500) * 86400000001)`),
  word: orNull(
    12,
    `concat(repeat('é', ${draw(13, 16)}), substr('ab', 1, ${draw(14, 3)}), repeat(chr(0), ${draw(15, 2)}))`,
  ),
  many: `CAST(${draw(16, 5000)} AS BIGINT) * 4294967296`,
  flag: orNull(17, `${draw(18, 2)} = 0`),
  day: `date_add(DATE '1969-12-30', ${draw(19, 4)})`,
  // No kernel takes a double as a key, so a partition by this one leaves a window to DuckDB.
  zero: "double(id * 0)",
};
spark
  .range(ROWS)
  .selectExpr(...Object.entries(COLUMNS).map(([name, value]) => `${value} AS ${name}`))
  .cache()
  .createOrReplaceTempView("stored");

const RUNNING = "ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW";
const over = (frame: string, ...calls: string[]): (readonly [string, string])[] => calls.map((call) => [call, frame]);
const folds = (column: string): string[] => ["sum", "min", "max", "count"].map((name) => `${name}(${column})`);
const WINDOWS = [
  ...over(
    RUNNING,
    ...folds("odd"),
    ...folds("n"),
    "sum(x)",
    "avg(x)",
    "avg(odd)",
    "max(small)",
    "min(at)",
    "count(word)",
  ),
  ...over(RUNNING, "last(odd, true)", "last(at, true)"),
  ...over("ROWS BETWEEN 4 PRECEDING AND CURRENT ROW", ...folds("odd"), "avg(odd)"),
  ...over(
    "ROWS BETWEEN 2 PRECEDING AND CURRENT ROW",
    "var_samp(odd)",
    "var_pop(odd)",
    "stddev_samp(x)",
    "stddev_pop(x)",
  ),
  ...over("ROWS BETWEEN 0 PRECEDING AND CURRENT ROW", "sum(x)"),
  ...over("", "row_number()", "lag(odd)", "lag(n, 3)", "lag(at, 2)"),
];

async function planOf(query: string): Promise<string> {
  return String((await (await spark.sql(`EXPLAIN ${query}`)).first())![0]);
}

interface Case {
  readonly windows?: typeof WINDOWS;
  readonly keys?: readonly string[];
  readonly from?: string;
  readonly order?: string;
  readonly after?: string;
}

function queries({
  windows = WINDOWS,
  keys = [],
  from = "(FROM stored ORDER BY id)",
  order = "id",
  after = "",
}: Case): string[] {
  return [keys, [...keys, "zero"]].map((partition) => {
    const spec = `${partition.length ? `PARTITION BY ${partition}` : ""} ORDER BY ${order}`;
    const columns = windows.map(([call, frame], i) => `${call} OVER (${spec} ${frame}) AS w${i}`);
    return `SELECT * FROM (SELECT id, small, ${columns} FROM ${from}) ${after}`;
  });
}

/** These are the only ones to be rounded on the way. */
const SPREAD = /^(var|stddev)_/;
const SORTED_WINDOW = /\bWINDOW\b/;

async function expectSame(given: Case): Promise<void> {
  const [streamed, plain] = queries(given);
  expect(await planOf(streamed)).not.toMatch(SORTED_WINDOW);
  expect(await planOf(plain)).toMatch(SORTED_WINDOW);
  const { windows = WINDOWS } = given;
  const isClose = (i: number): string => `coalesce(abs(a.w${i} - b.w${i}) < 1e-9, false)`;
  const differences = windows.map(
    ([call], i) => `count_if(NOT (a.w${i} <=> b.w${i} OR ${SPREAD.test(call) && isClose(i)}))`,
  );
  const joined = `FROM (${streamed}) a FULL JOIN (${plain}) b ON a.id = b.id`;
  const [rows, ...counts] = (await (await spark.sql(`SELECT count(*), ${differences} ${joined}`)).first())!;
  expect(rows).toBeGreaterThan(0);
  expect(windows.filter((_, i) => counts[i] !== 0)).toEqual([]);
}

const FEW = [...over(RUNNING, "sum(x)", "max(n)"), ...over("", "row_number()", "lag(x)")];

test.each<[string, Case]>([
  ["over all the rows", { from: "(FROM stored WHERE id % 16 = 0 ORDER BY id)" }],
  ["by short and long texts", { keys: ["word"] }],
  ["by several keys", { keys: ["many", "flag", "day"], windows: FEW }],
  [
    "longer than a chunk",
    {
      windows: [
        ...over("ROWS BETWEEN 4999 PRECEDING AND CURRENT ROW", "avg(x)", "max(x)"),
        ...over("", "lag(n, 3000)", "lead(word, 2)"),
      ],
    },
  ],
  ["after a sort with ties in its first key", { from: "stored", order: "odd DESC, id", windows: FEW }],
  ["above a filter", { keys: ["at"], from: "(FROM stored WHERE small < 9 ORDER BY id)", windows: FEW }],
  ["below a filter", { keys: ["small"], after: "WHERE id % 3 = 1 AND small > 40", windows: FEW }],
  ["below a join", { after: "LEFT SEMI JOIN (SELECT id + 125000 AS late FROM range(5)) ON id = late", windows: FEW }],
  ["below a limit", { after: "ORDER BY id DESC LIMIT 7", windows: FEW }],
])("windows %s equal the sorted ones", (_, given) => expectSame(given), 120_000);

const last = async (query: string): Promise<unknown[]> => [...(await (await spark.sql(query)).collect()).at(-1)!];
const runningTotal = (rows: number, step = 1): string =>
  `SELECT sum(id * ${step}) OVER (ORDER BY id ${RUNNING}) FROM range(${rows})`;

test("a sliding mean keeps nothing of a huge value that it has passed", async () => {
  const value = "CASE WHEN id = 3 THEN 1e300 ELSE 0.25D END";
  expect(await last(`SELECT avg(${value}) OVER (ORDER BY id ROWS 2 PRECEDING) FROM range(7)`)).toEqual([0.25]);
});

test("a running sum past 64 bits is an error", async () => {
  for (const step of [2 ** 52, -(2 ** 52)])
    await expect(last(runningTotal(100, step))).rejects.toMatchObject({ errorClass: "ARITHMETIC_OVERFLOW" });
});

test("the first rows of an endless window come at once", async () => {
  expect(await last(`${runningTotal(1e15)} LIMIT 4`)).toEqual([6]);
});

test("queries at once each have their own state, and one can be cancelled", async () => {
  const endless = abortable(AbortSignal.timeout(200), () =>
    last(
      `SELECT count(DISTINCT t % 2) FROM (SELECT max(id) OVER (ORDER BY id ${RUNNING}) AS t FROM range(1000000000000000))`,
    ),
  );
  const cancelled = expect(endless).rejects.toThrow(AbortError);
  const steps = [1, 2, 3, 4, 5, 6];
  const totals = await Promise.all(steps.map((step) => last(runningTotal(10_001, step))));
  expect(totals).toEqual(steps.map((step) => [step * 50_005_000]));
  await cancelled;
});

test("groups that would not fit in the memory limit are left to DuckDB", async () => {
  spark.conf.set("spark.driver.memory", "100m");
  onTestFinished(() => spark.conf.unset("spark.driver.memory"));
  const by = (key: string): Promise<string> =>
    planOf(`SELECT sum(id) OVER (PARTITION BY ${key} ORDER BY id ${RUNNING}) FROM range(500000)`);
  expect(await by("id % 10")).not.toMatch(SORTED_WINDOW);
  expect(await by("string(id)")).toMatch(SORTED_WINDOW);
});
