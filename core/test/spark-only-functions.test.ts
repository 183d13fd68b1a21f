import { expect, test } from "vitest";
import { SparkSession } from "../src/api/index.js";

test.each([
  ["sentences('One. Two.')", "sentences()"],
  ["hll_sketch_agg(id)", "hll_sketch_agg()"],
  ["string(id) RLIKE 'a++'", "possessive quantifier"],
  ["split(string(id), '(|1)+')", "a repeated group that can match empty text"],
  ["format_number(id, '0.0%')", "format_number()"],
  ["format_string('%h', id)", "format_string()"],
  ["transform(array(id), x -> rand())", "rand()"],
])("the embedded engine refuses %s by name", async (expression, named) => {
  const rows = SparkSession.builder.getOrCreate().range(1).selectExpr(expression);
  await expect(rows.collect()).rejects.toThrow(named);
});
