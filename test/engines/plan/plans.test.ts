import { afterAll, expect, test } from "vitest";
import * as core from "@koalas-ts/core";

const { call, long, range, select } = core;
const session = new core.Session();
afterAll(() => session.stop());

const columnsOf = async (plan) => core.columnsOfTable(await session.collect(plan));

test("a sorted limit of a huge range reads only its start", async () => {
  const rows = range(0, 1e12);
  expect(await columnsOf(core.limit(core.sort(rows, [core.ascending(rows.output[0])]), 2))).toEqual([[0, 1]]);
});

test("a thousand chained projections run", async () => {
  let plan = range(0, 2);
  for (let i = 0; i < 1000; i++) plan = select(plan, [call("+", plan.output[0], long(1))]);
  expect(await columnsOf(plan)).toEqual([[1000, 1001]]);
});

test("an expression that doubles itself fifty times stays small, under a filter too", async () => {
  const rows = range(0, 3);
  let value = rows.output[0];
  for (let i = 0; i < 50; i++) value = call("+", value, value);
  const doubled = select(rows, [value]);
  expect(await columnsOf(core.filter(doubled, call(">", doubled.output[0], long(0))))).toEqual([[2 ** 50, 2 ** 51]]);
});

test("an error far into a streamed result is thrown, never a shorter result", async () => {
  const rows = range(0, 5e6);
  const quotient = call("div", long(1), call("-", rows.output[0], long(5e6 - 1)));
  await expect(session.collect(select(rows, [quotient]))).rejects.toThrow("DIVIDE_BY_ZERO");
});

test("a scalar subquery, a window and a row position work in one projection", async () => {
  const rows = range(0, 4);
  const [id] = rows.output;
  const order = [core.reversed(core.ascending(id))];
  const total = core.scalarSubquery(core.aggregate(rows, [], [call("sum", id)]));
  const running = core.over(call("sum", id), { partition: [], order, frame: core.UP_TO_CURRENT_ROW });
  const position = core.callOver("row_position", [], { partition: [], order, frame: null });
  const plan = select(rows, [position, call("-", total, running)]);
  expect(await columnsOf(core.sort(plan, [core.ascending(plan.output[0])]))).toEqual([
    [0, 1, 2, 3],
    [3, 1, 0, 0],
  ]);
});

const SAMPLES = [
  [core.BOOLEAN, [true, null, false]],
  [core.LONG, [2n ** 62n, null, -1n]],
  [core.DOUBLE, [NaN, null, -0.5]],
  [core.STRING, ["", null, "a long line\nwith ü and 😀"]],
  [core.BINARY, [new Uint8Array([0, 255]), null, new Uint8Array(20)]],
  [core.DATE, [new Date("1969-12-31"), null, new Date("2024-02-29")]],
  [core.TIMESTAMP, [new Date(-1), null, new Date(1e12)]],
  [core.TIMESTAMP_NTZ, [new Date(-1), null, new Date(1e12)]],
  [core.DURATION, [new core.Timedelta(-1n), null, new core.Timedelta(10n ** 15n)]],
  [core.MONTHS, [-1, null, 14]],
  [core.NULL, [null, null, null]],
  [core.decimalOf(5, 2), [core.Decimal.from("-1.50"), null, core.Decimal.from("999.99")]],
  [core.decimalOf(38, 0), [core.Decimal.from(-(10n ** 30n)), null, core.Decimal.from(1)]],
  [core.arrayOf(core.STRING), [["a", null], null, []]],
  [core.mapOf(core.STRING, core.arrayOf(core.INT)), [new Map([["k", [1, 2]]]), null, new Map()]],
  [core.structOf([core.fieldOf("a b", core.INT)]), [{ "a b": 1 }, null, { "a b": null }]],
];

test.each([1, 9000])("every type goes into the engine and comes back, %i times over", async (times) => {
  const columns = SAMPLES.map(([, values]) =>
    Array(times)
      .fill(values)
      .flatMap((items) => items),
  );
  const rows = core.local(
    core.tableFromColumns(
      SAMPLES.map(([type]) => type),
      columns,
      times * 3,
    ),
  );
  const read = await columnsOf(select(core.sort(rows, [core.ascending(rows.position)]), rows.columns));
  expect(read.map((values) => [values.length, values.slice(-3)])).toEqual(
    SAMPLES.map(([, values]) => [times * 3, values]),
  );
});

test("times convert to microseconds and back exactly", async () => {
  const micros = [-1, 0, 1_700_000_000_123_457];
  const rows = core.local(core.tableFromColumns([core.LONG], [micros], 3));
  const roundTrip = (kind) => call(`${kind}_micros`, call(`${kind}_from_micros`, rows.columns[0]));
  expect(await columnsOf(select(rows, ["wall_clock", "duration"].map(roundTrip)))).toEqual([micros, micros]);
});

test("a join sees the rows that a limit below it kept", async () => {
  const stored = (values) => core.local(core.tableFromColumns([core.LONG], [values], values.length));
  const [many, one] = [stored([0, 0, 1, 1, 1, 0, 1]), stored([1])];
  const first = core.limit(core.sort(many, [core.ascending(many.position)]), 3);
  const pairs = core.join(first, one, "inner", call("=", many.columns[0], one.columns[0]));
  expect(await columnsOf(select(pairs, [many.position]))).toEqual([[2]]);
});
