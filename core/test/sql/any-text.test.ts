import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { KoalasError } from "@koalas-ts/interop";
import { SparkSession } from "../../src/api/index.js";
import { ParseException } from "../../src/sql/parse-exception.js";
import { readStatement } from "../../src/sql/parse/statements/statement.js";
import { Script } from "../../src/sql/script.js";
import { Session } from "../../src/session/session.js";
import { relationNamed } from "../../src/catalog/look-up.js";

const session = new Session(null);
const spark = new SparkSession(session);
spark
  .createDataFrame([], "id int, name string, team string, pay int, boss int, skills array<string>")
  .createTempView("staff");
spark.createDataFrame([], "team string, floor int").createTempView("teams");

/** Reads any statement and analyses its query, but runs nothing. */
function planOf(text: string): unknown {
  const script = new Script(session, text);
  const statement = readStatement(script.parser);
  if (!("query" in statement) || !statement.query) return statement;
  const source = script.sourceOf(statement.query);
  return source.analyze(source.reads.map((name) => relationNamed(session, name))).plan;
}

const QUERIES = readFileSync(new URL("../../../test/engines/sql/forms/queries.sql", import.meta.url), "utf8");
const STATEMENTS = `
  CREATE TABLE IF NOT EXISTS d.t (a int COMMENT 'x', b map<string, array<decimal(5, 2)>>) USING csv OPTIONS (sep ',') PARTITIONED BY (a);
  CREATE OR REPLACE GLOBAL TEMP VIEW v (a) AS SELECT INTERVAL '1 2:3' DAY TO MINUTE FROM staff TABLESAMPLE (5 PERCENT);
  INSERT INTO t PARTITION (a = 1) (b) VALUES (X'0F'), (TIMESTAMP '2020-01-01 1:2:3');
  SHOW TABLES IN d LIKE 'a*'; DESCRIBE EXTENDED t; CACHE LAZY TABLE c AS TABLE staff; DROP DATABASE IF EXISTS d CASCADE`;
const SAMPLES = `${QUERIES.replace(/^--.*$/gm, "")}${STATEMENTS}`
  .split(";")
  .map((text) => text.match(/'[^']*'|\w+|[|<>=:-]+|\S/g)!);
const WORDS = [
  ...SAMPLES.flat(),
  ..."`\"'\\{}?@#\0é😀",
  "/*",
  "--",
  "1e999",
  "__proto__",
  "constructor",
  "9".repeat(50),
];

test("any text gives a plan, or an error of ours that says what is wrong", () => {
  let seed = 1;
  const below = (count: number): number => (seed = (seed * 48271) % 2147483647) % count;
  const outcomes = { plan: 0, syntax: 0, analysis: 0 };
  for (let round = 0; round < 4000; round++) {
    const tokens = round % 10 ? [...SAMPLES[below(SAMPLES.length)]] : [];
    for (let edits = tokens.length ? 1 + below(2) : 12; edits; edits--) {
      const added = Array.from({ length: below(3) }, () => WORDS[below(WORDS.length)]);
      tokens.splice(below(tokens.length + 1), below(3), ...added);
    }
    const text = tokens.join(" ");
    try {
      planOf(text);
      outcomes.plan++;
    } catch (error) {
      if (!(error instanceof KoalasError)) throw new Error(`A crash on: ${text}`, { cause: error });
      if (error instanceof ParseException) expect(error.column, text).toBeLessThanOrEqual(text.length + 1);
      outcomes[error instanceof ParseException ? "syntax" : "analysis"]++;
    }
  }
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(100);
});

const nested = (open: string, inner: string, close: string) => (count: number) =>
  open.repeat(count) + inner + close.repeat(count);
const selected = (expression: (count: number) => string) => (count: number) => `SELECT ${expression(count)} FROM staff`;

describe.each([
  ["brackets", 190, selected(nested("(", "1", ")"))],
  ["calls", 190, selected(nested("abs(", "id", ")"))],
  ["negations", 190, selected(nested("NOT ", "true", ""))],
  ["signs", 190, selected(nested("- ", "id", ""))],
  ["CASE", 190, selected(nested("CASE WHEN id > 0 THEN ", "1", " END"))],
  ["CASE as its own subject", 100, selected(nested("CASE ", "id", " WHEN 0 THEN 0 WHEN 1 THEN 1 END"))],
  ["types", 190, (count: number) => `SELECT CAST(NULL AS ${nested("array<", "int", ">")(count)})`],
  ["subqueries", 190, nested("SELECT * FROM (", "TABLE staff", ")")],
  ["scalar subqueries", 16, nested("SELECT (", "SELECT 1", ")")],
  ["operators", 990, selected(nested("", "id", " + 1"))],
  ["casts", 990, selected(nested("", "id", "::string"))],
  ["joins", 300, nested("", "SELECT 1 FROM teams", ", teams")],
  ["differences", 990, nested("", "SELECT 1", " EXCEPT SELECT 2")],
  ["pipes", 990, nested("", "TABLE staff", " |> WHERE id > 0")],
])("%s", (_, allowed, textOf) => {
  test("within the limit give a plan", () => expect(planOf(textOf(allowed))).toHaveProperty("output"));
  test("past it are refused", () => expect(() => planOf(textOf(20_000))).toThrow("FAILED_TO_PARSE_TOO_COMPLEX"));
});

test("long lists give a plan, up to the limits of their items and of the text", () => {
  const list = (item: (i: number) => string, separator: string): string =>
    Array.from({ length: 5000 }, (_, i) => item(i)).join(separator);
  expect(planOf(`SELECT 1 FROM staff WHERE ${list((i) => `id = ${i}`, " OR ")}`)).toHaveProperty("output");
  expect(planOf(`VALUES ${list((i) => `(${i}, 'a')`, ", ")}`)).toHaveProperty("output");
  expect(planOf(`SELECT 1 IN (${"1,".repeat(49_999)}1)`)).toHaveProperty("output");
  expect(() => planOf(`SELECT 1 IN (${"1,".repeat(200_000)}1)`)).toThrow("at most 50000 items");
  expect(() => planOf(`SELECT '${"a".repeat(1_000_000)}'`)).toThrow("at most 1000000 characters");
});
