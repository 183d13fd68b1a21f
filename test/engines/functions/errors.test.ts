import { SparkSession } from "koalas-ts/sql";
import { expect, test } from "vitest";

const SOURCE = "SELECT int(id) + 7 a, int(id) b, string(id / 2) s FROM range(2)";

test.each([
  ["a / b", "DIVIDE_BY_ZERO"],
  ["a div b", "DIVIDE_BY_ZERO"],
  ["a % b", "REMAINDER_BY_ZERO"],
  ["1.5 / b", "DIVIDE_BY_ZERO"],
  ["a + 2147483640", "ARITHMETIC_OVERFLOW"],
  ["abs(int(-2147483641 - a + b))", "ARITHMETIC_OVERFLOW"],
  ["tinyint(a * 100)", "CAST_OVERFLOW"],
  ["int(s)", "CAST_INVALID_INPUT"],
  ["boolean(s)", "CAST_INVALID_INPUT"],
  ["double(concat(s, 'x'))", "CAST_INVALID_INPUT"],
  ["cast(a * 100 AS decimal(3,1))", "NUMERIC_VALUE_OUT_OF_RANGE"],
  ["sum(9223372036854775807 - b)", "ARITHMETIC_OVERFLOW"],
  ["elt(a, 'x')", "INVALID_ARRAY_INDEX"],
  ["split_part(s, '.', b)", "INVALID_INDEX_OF_ZERO"],
  ["regexp_extract(s, '0', 1)", "INVALID_PARAMETER_VALUE"],
  ["s rlike '('", "INVALID_PARAMETER_VALUE"],
  ["to_number(s, '9')", "INVALID_FORMAT"],
  ["encode(concat(s, 'é'), 'us-ascii')", "MALFORMED_CHARACTER_CODING"],
  ["url_decode(concat(s, '%'))", "CANNOT_DECODE_URL"],
  ["parse_url(concat(s, ' x'), 'HOST')", "INVALID_URL"],
  ["validate_utf8(unhex(concat('8', a)))", "INVALID_UTF8_STRING"],
  ["aes_decrypt(repeat(s, 20), '0123456789abcdef')", "INVALID_PARAMETER_VALUE"],
  ["assert_true(a > 7)", "USER_RAISED_EXCEPTION"],
  ["if(a > 7, raise_error('too big'), a)", "USER_RAISED_EXCEPTION"],
  ["string(assert_true(a > 7))", "USER_RAISED_EXCEPTION"],
  ["a + true", "DATATYPE_MISMATCH"],
  ["upper(s, s)", "WRONG_NUM_ARGS"],
  ["round(a, b)", "DATATYPE_MISMATCH"],
  ["ntile(0) over (order by a)", "DATATYPE_MISMATCH"],
  ["percentile(a, 2)", "DATATYPE_MISMATCH"],
  ["to_number(s, '9,,9')", "INVALID_FORMAT"],
])("%s fails with %s, as it does in PySpark", async (expression, errorClass) => {
  const rows = await SparkSession.builder.getOrCreate().sql(SOURCE);
  await expect(async () => rows.selectExpr(expression).collect()).rejects.toThrow(errorClass);
});
