import * as ks from "koalas-ts";
import { expect, test } from "vitest";

const { assert_frame_equal, assert_index_equal, assert_series_equal } = ks.testing;

const rain = (changes = {}, index = ["p", "q", "r"]): ks.DataFrame =>
  new ks.DataFrame({ town: ["Oslo", null, "Pune"], mm: [0.5, null, Infinity], days: [1, 2, 3], ...changes }, { index });

test.each<[ks.DataFrame, ks.FrameAssertOptions?]>([
  [rain()],
  [rain({ mm: [0.500001, null, Infinity] })],
  [rain({ mm: [0.6, null, Infinity] }), { atol: 0.2 }],
  [rain().astype({ days: "float64" }), { check_dtype: false }],
  [rain().rename_axis("key"), { check_names: false }],
  [rain().loc(["r", "p", "q"], ["days", "mm", "town"]), { check_like: true }],
])("frames that agree pass (%#)", async (other, options) => {
  await expect(assert_frame_equal(rain(), other, options)).resolves.toBeUndefined();
});

test.each<[string, ks.DataFrame, ks.FrameAssertOptions?]>([
  ["the column 'mm', at position 0: 0.5 on the left, and 0.51 on the right", rain({ mm: [0.51, null, Infinity] })],
  ["the column 'mm', at position 0", rain({ mm: [0.500001, null, Infinity] }), { check_exact: true }],
  ["the column 'mm', at position 1", rain({ mm: [0.5, 0, Infinity] })],
  ["the column 'mm', at position 2", rain({ mm: [0.5, null, 1e308] })],
  ["the column 'town', at position 1", rain({ town: ["Oslo", "", "Pune"] })],
  ["its labels, at position 2", rain({}, ["p", "q", "s"])],
  ["the dtype of the column 'days'", rain().astype({ days: "float64" })],
  ["its count of rows: 3 on the left, and 2 on the right", rain().head(2)],
  ["its columns", rain().get(["mm", "town", "days"])],
  ["the names of its levels", rain().rename_axis("key")],
])("the error names %s", async (message, other, options) => {
  await expect(assert_frame_equal(rain(), other, options)).rejects.toThrow(`DataFrame differs in ${message}`);
});

test("a Series has a name, labels and categories", async () => {
  const days = rain().get("days");
  await expect(assert_series_equal(days, days.rename("n"))).rejects.toThrow("its name");
  await expect(
    assert_series_equal(days, new ks.Series([1, 2, 3]), { check_index: false, check_names: false }),
  ).resolves.toBeUndefined();
  const falling = days.astype(new ks.CategoricalDtype([3, 2, 1], true));
  await expect(assert_series_equal(days.astype("category"), falling)).rejects.toThrow("category [3 < 2 < 1]");
  await expect(assert_series_equal(days, rain() as never)).rejects.toThrow("Expected a Series");
});

test("the labels of an index must be equal", async () => {
  await expect(assert_index_equal(rain().index, new ks.Index(["p", "q", "r"]))).resolves.toBeUndefined();
  await expect(assert_index_equal(new ks.Index([0.5]), new ks.Index([0.500001]))).rejects.toThrow("at position 0");
});
