// Which arguments of a function in F are names and which are constants, and the column name that PySpark makes.
import { type Column, F, SparkSession } from "koalas-ts/sql";
import { expect, test } from "vitest";

type Expectation = [call: Column, name: string, value: unknown];

const SCALARS: Expectation[] = [
  [F.round("x"), "round(x, 0)", -3.0],
  [F.floor("x"), "FLOOR(x)", -3],
  [F.ceil("x"), "CEIL(x)", -2],
  [F.log("n"), "ln(n)", 1.609437912],
  [F.log(2.5, "n"), "LOG(2.5, n)", 1.756470797],
  [F.pow("n", 2), "POWER(n, 2)", 25.0],
  [F.pmod(-7, "n"), "pmod(-7, n)", 3],
  [F.sin(F.lit(0)), "SIN(0)", 0.0],
  [F.bitwise_not("n"), "~n", -6],
  [F.shiftleft("n", 2), "shiftleft(n, 2)", 20],
  [F.positive("x"), "(+ x)", -2.5],
  [F.when(F.isnull("n"), "s").otherwise("x"), "CASE WHEN (n IS NULL) THEN s ELSE x END", "x"],
  [F.expr("-n"), "(- n)", -5],
  [F.call_function("abs", "x"), "abs(x)", 2.5],
  [F.current_catalog(), "current_catalog()", "spark_catalog"],
  [F.typeof("x"), "typeof(x)", "double"],
  [F.nvl2("s", "n", "x"), "nvl2(s, n, x)", 5.0],
  [F.trim("s", F.lit("*")), "TRIM(BOTH * FROM s)", "a-b 12"],
  [F.ltrim("s", F.lit("*")), "TRIM(LEADING * FROM s)", "a-b 12*"],
  [F.lpad("s", 9, "n"), "lpad(s, 9, n)", "n*a-b 12*"],
  [F.substr("s", F.lit(2)), "substr(s, 2, 2147483647)", "a-b 12*"],
  [F.substring("s", "n", 3), "substring(s, n, 3)", " 12"],
  [F.concat_ws("s", "n", "x"), "concat_ws(s, n, x)", "5s-2.5"],
  [F.instr("s", "b"), "instr(s, b)", 4],
  [F.locate("b", "s"), "locate(b, s, 1)", 4],
  [F.overlay("s", "n", 2), "overlay(s, n, 2, -1)", "*5-b 12*"],
  [F.translate("s", "ab", "n"), "translate(s, ab, n)", "*n- 12*"],
  [F.mask("s"), "mask(s, X, x, n, NULL)", "*x-x nn*"],
  [F.split("s", "-"), "split(s, -, -1)", ["*a", "b 12*"]],
  [F.regexp_replace("s", "[0-9]", "n"), "regexp_replace(s, [0-9], n, 1)", "*a-b nn*"],
  [F.regexp_extract("s", "([0-9]+)", 1), "regexp_extract(s, ([0-9]+), 1)", "12"],
  [F.like("s", F.lit("*a%")), "s LIKE *a%", true],
  [F.format_string("%03d", "n"), "format_string(%03d, n)", "005"],
  [F.format_number("x", 0), "format_number(x, 0)", "-2"],
  [F.conv("n", 10, 2), "conv(n, 10, 2)", "101"],
  [F.hex(F.encode("s", "utf-8")), "hex(encode(s, utf-8))", "2A612D622031322A"],
];

const AGGREGATES: Expectation[] = [
  [F.count("*"), "count(1)", 1],
  [F.count_distinct("s", "n"), "count(DISTINCT s, n)", 1],
  [F.sum_distinct("n"), "sum(DISTINCT n)", 5],
  [F.mean("x"), "avg(x)", -2.5],
  [F.first("s", true), "first(s)", "*a-b 12*"],
  [F.mode("n", true), "mode() WITHIN GROUP (ORDER BY n DESC)", 5],
  [F.listagg("s", "n"), "listagg(s, n)", "*a-b 12*"],
  [F.percentile("n", [0.25, 0.5]), "percentile(n, array(0.25, 0.5), 1)", [5.0, 5.0]],
  [F.percentile_approx("n", 0.5), "percentile_approx(n, 0.5, 10000)", 5],
  [F.approx_count_distinct("s", 0.1), "approx_count_distinct(s)", 1],
  [F.max_by("s", "n", 2), "max_by(s, n, 2)", ["*a-b 12*"]],
  [F.array_agg("n"), "collect_list(n)", [5]],
];

test.each([
  ["scalar", SCALARS],
  ["aggregate", AGGREGATES],
])("%s functions give PySpark's names and values", async (_, expectations) => {
  const row = await SparkSession.builder.getOrCreate().sql("SELECT '*a-b 12*' s, -2.5D x, 5 n");
  const results = row.select(...expectations.map(([call]) => call));
  const [values] = await results.collect();
  expect(results.columns).toEqual(expectations.map(([, name]) => name));
  expect([...values]).toEqual(
    expectations.map(([, , value]) => (typeof value === "number" ? expect.closeTo(value, 8) : value)),
  );
});

test("sort keys put nulls where their names say", async () => {
  const rows = SparkSession.builder.getOrCreate().createDataFrame([[2], [null], [1]], ["n"]);
  const sortedBy = async (key: Column) => (await rows.sort(key).collect()).map((row) => row.n);
  expect(await sortedBy(F.asc("n"))).toEqual([null, 1, 2]);
  expect(await sortedBy(F.desc("n"))).toEqual([2, 1, null]);
  expect(await sortedBy(F.asc_nulls_last("n"))).toEqual([1, 2, null]);
  expect(await sortedBy(F.desc_nulls_first("n"))).toEqual([null, 2, 1]);
  expect(await sortedBy(F.asc(F.expr("struct(n)")))).toEqual([null, 1, 2]);
});
