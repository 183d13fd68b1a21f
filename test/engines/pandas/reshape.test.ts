// The expected values are those of pandas 3.
import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { plain } from "../support.js";

const sales = new ks.DataFrame({
  shop: ["y", "é", "x", "y", null, "x"],
  item: ["q", "p", "q", "q", "p", "it's"],
  size: [2, 1, 1, 1, 2, 1],
  sold: [1, 2, 3, 4, 5, 6],
  price: [1.5, null, 2.5, 3.5, 4.5, 0.5],
});
const keyed = sales.set_index(["shop", "item", "size"]);
const wide = new ks.DataFrame({
  id: [7, 3],
  note: ["u", "t"],
  A2: [1, 2],
  A1: [3, null],
  B3: [5.5, 6.5],
  B1: [7.5, 8.5],
});
const lists = new ks.DataFrame({
  n: [[1, 2], [], null, [3]],
  s: [["x", "y"], [], null, ["z"]],
  k: ["p", "q", "r", "s"],
});
const visits = new ks.DataFrame({
  day: ["2024-03-05", "2024-01-09", "2024-03-20"].map((day) => new Date(day)),
  door: ["a", "b", "b"],
  n: [1, 2, 4],
});
const towns = [
  { town: "Oslo", place: { north: 59.9 }, parks: [{ name: "Frogner", size: { ha: 45 } }, { name: "Tøyen" }] },
  { town: "Lima", parks: [{ name: "Olivar" }] },
];

const roundedText = (value: unknown): string =>
  JSON.stringify(value, (_, item) => (typeof item === "number" ? Number(item.toFixed(9)) : item));

test.each([
  [
    "a transpose of mixed columns",
    () => wide.set_index("note").T,
    {
      index: ["id", "A2", "A1", "B3", "B1"],
      columns: ["u", "t"],
      data: [
        [7, 3],
        [1, 2],
        [3, null],
        [5.5, 6.5],
        [7.5, 8.5],
      ],
    },
  ],
  [
    "unstack fills only absent cells",
    () => keyed.get("price").unstack(1, -1),
    {
      index: [
        [null, 2],
        ["x", 1],
        ["y", 1],
        ["y", 2],
        ["é", 1],
      ],
      columns: ["it's", "p", "q"],
      data: [
        [-1, 4.5, -1],
        [0.5, -1, 2.5],
        [-1, -1, 3.5],
        [-1, -1, 1.5],
        [-1, null, -1],
      ],
    },
  ],
  [
    "unstack of several levels",
    () => keyed.get("sold").unstack(["size", "item"]),
    {
      index: [null, "x", "y", "é"],
      columns: [
        [2, "q"],
        [1, "p"],
        [1, "q"],
        [2, "p"],
        [1, "it's"],
      ],
      data: [
        [null, null, null, 5, null],
        [null, null, 3, null, 6],
        [1, null, 4, null, null],
        [null, 2, null, null, null],
      ],
    },
  ],
  [
    "unstack of a flat index",
    () => wide.get(["A2", "A1"]).unstack(),
    {
      index: [
        ["A2", 0],
        ["A2", 1],
        ["A1", 0],
        ["A1", 1],
      ],
      values: [1, 2, 3, null],
    },
  ],
  [
    "stack of an outer level",
    async () => (await keyed.head(3).unstack("size")).stack(0),
    {
      index: [
        ["x", "q", "sold"],
        ["x", "q", "price"],
        ["y", "q", "sold"],
        ["y", "q", "price"],
        ["é", "p", "sold"],
        ["é", "p", "price"],
      ],
      columns: [1, 2],
      data: [
        [3, null],
        [2.5, null],
        [null, 1],
        [null, 1.5],
        [2, null],
        [null, null],
      ],
    },
  ],
  [
    "pivot with a missing key",
    () => sales.pivot({ index: "sold", columns: "shop", values: "price" }),
    {
      index: [1, 2, 3, 4, 5, 6],
      columns: [null, "x", "y", "é"],
      data: [
        [null, null, 1.5, null],
        [null, null, null, null],
        [null, 2.5, null, null],
        [null, null, 3.5, null],
        [4.5, null, null, null],
        [null, 0.5, null, null],
      ],
    },
  ],
  [
    "a pivot table whose margins skip rows with gaps",
    () => sales.pivot_table(["sold", "price"], "shop", "size", { margins: true }),
    {
      index: ["x", "y", "é", "All"],
      columns: [
        ["price", 1],
        ["price", 2],
        ["price", "All"],
        ["sold", 1],
        ["sold", 2],
        ["sold", "All"],
      ],
      data: [
        [1.5, null, 1.5, 4.5, null, 4.5],
        [3.5, 1.5, 2.5, 4, 1, 2.5],
        [null, null, null, 2, null, null],
        [2.166666667, 1.5, 2, 4.333333333, 1, 3.5],
      ],
    },
  ],
  [
    "a list of aggregations",
    () => sales.pivot_table("sold", "size", "item", ["sum", "max"], { fill_value: 0 }),
    {
      index: [1, 2],
      columns: [
        ["sum", "it's"],
        ["sum", "p"],
        ["sum", "q"],
        ["max", "it's"],
        ["max", "p"],
        ["max", "q"],
      ],
      data: [
        [6, 2, 7, 6, 2, 4],
        [0, 5, 1, 0, 5, 1],
      ],
    },
  ],
  [
    "a dict of aggregations",
    () => sales.pivot_table({ index: "item", aggfunc: { sold: ["min", "sum"], price: "count" } }),
    {
      index: ["it's", "p", "q"],
      columns: [
        ["price", "count"],
        ["sold", "min"],
        ["sold", "sum"],
      ],
      data: [
        [1, 6, 6],
        [1, 2, 7],
        [3, 1, 8],
      ],
    },
  ],
  [
    "a traced aggregation, unsorted",
    () => sales.pivot_table("sold", "item", "size", (x) => x.max().sub(x.min()), { sort: false }),
    {
      index: ["q", "p", "it's"],
      columns: [2, 1],
      data: [
        [0, 1],
        [0, 0],
        [null, 0],
      ],
    },
  ],
  [
    "every combination of the keys",
    () => sales.pivot_table("sold", ["size", "shop"], "item", "sum", { dropna: false }),
    {
      index: [
        [1, "x"],
        [1, "y"],
        [1, "é"],
        [1, null],
        [2, "x"],
        [2, "y"],
        [2, "é"],
        [2, null],
      ],
      columns: ["it's", "p", "q"],
      data: [
        [6, null, 3],
        [null, null, 4],
        [null, 2, null],
        [null, null, null],
        [null, null, null],
        [null, null, 1],
        [null, null, null],
        [null, 5, null],
      ],
    },
  ],
  [
    "subtotals with no keys for the rows",
    () => sales.pivot_table("sold", { columns: ["size", "item"], margins: true }),
    {
      index: ["sold"],
      columns: [
        [1, "it's"],
        [1, "p"],
        [1, "q"],
        [1, "All"],
        [2, "p"],
        [2, "q"],
        [2, "All"],
      ],
      data: [[6, 2, 3.5, 3.75, 5, 1, 3]],
    },
  ],
  [
    "bins of time with no rows",
    () => visits.pivot_table("n", new ks.Grouper({ key: "day", freq: "MS" }), { aggfunc: "sum" }),
    {
      index: [new Date("2024-01-01T00:00:00Z"), new Date("2024-02-01T00:00:00Z"), new Date("2024-03-01T00:00:00Z")],
      columns: ["n"],
      data: [[2], [0], [5]],
    },
  ],
  [
    "bins of time against a key",
    () => visits.pivot_table("n", new ks.Grouper({ key: "day", freq: "MS" }), "door", "sum"),
    {
      index: [new Date("2024-01-01T00:00:00Z"), new Date("2024-03-01T00:00:00Z")],
      columns: ["a", "b"],
      data: [
        [null, 2],
        [1, 4],
      ],
    },
  ],
  [
    "categories that never occur",
    () => ks.crosstab(new ks.Categorical(["b", "a"], { categories: ["c", "b", "a"] }), [1, 2], { dropna: false }),
    {
      index: ["c", "b", "a"],
      columns: [1, 2],
      data: [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
    },
  ],
  [
    "crosstab as shares of the rows",
    () => ks.crosstab(sales.get("shop"), sales.get("size"), { normalize: "index", margins: true }),
    {
      index: ["x", "y", "é", "All"],
      columns: [1, 2],
      data: [
        [1, 0],
        [0.5, 0.5],
        [1, 0],
        [0.8, 0.2],
      ],
    },
  ],
  [
    "crosstab of lists",
    () => ks.crosstab(["b", "a", "b"], [1, 1, 2], { values: [2, 4, 8], aggfunc: "sum", normalize: true }),
    {
      index: ["a", "b"],
      columns: [1, 2],
      data: [
        [0.285714286, 0],
        [0.142857143, 0.571428571],
      ],
    },
  ],
  [
    "melt",
    () => wide.melt("note", ["B1", "A1"], { var_name: "key" }),
    {
      index: [0, 1, 2, 3],
      columns: ["note", "key", "value"],
      data: [
        ["u", "B1", 7.5],
        ["t", "B1", 8.5],
        ["u", "A1", 3],
        ["t", "A1", null],
      ],
    },
  ],
  [
    "wide_to_long",
    () => ks.wide_to_long(wide, ["A", "B"], "id", "year"),
    {
      index: [
        [7, 2],
        [3, 2],
        [7, 1],
        [3, 1],
        [7, 3],
        [3, 3],
      ],
      columns: ["note", "A", "B"],
      data: [
        ["u", 1, null],
        ["t", 2, null],
        ["u", 3, 7.5],
        ["t", null, 8.5],
        ["u", null, 5.5],
        ["t", null, 6.5],
      ],
    },
  ],
  [
    "lreshape",
    () => ks.lreshape(wide, { A: ["A1", "A2"], B: ["B1", "B3"] }),
    {
      index: [0, 1, 2],
      columns: ["id", "note", "A", "B"],
      data: [
        [7, "u", 3, 7.5],
        [7, "u", 1, 5.5],
        [3, "t", 2, 6.5],
      ],
    },
  ],
  [
    "explode of two columns",
    () => lists.explode(["n", "s"]),
    {
      index: [0, 0, 1, 2, 3],
      columns: ["n", "s", "k"],
      data: [
        [1, "x", "p"],
        [2, "y", "p"],
        [null, null, "q"],
        [null, null, "r"],
        [3, "z", "s"],
      ],
    },
  ],
  [
    "explode of mixed values",
    () => new ks.Series([[1, 'a"b', null, 2.5], "text", [], 3]).explode(),
    { index: [0, 0, 0, 0, 1, 2, 3], values: [1, 'a"b', null, 2.5, "text", null, 3] },
  ],
  [
    "get_dummies",
    () => ks.get_dummies(sales.get(["shop", "sold"]), { dummy_na: true, drop_first: true, dtype: "int64" }),
    {
      index: [0, 1, 2, 3, 4, 5],
      columns: ["sold", "shop_y", "shop_é", "shop_nan"],
      data: [
        [1, 1, 0, 0],
        [2, 0, 1, 0],
        [3, 0, 0, 0],
        [4, 1, 0, 0],
        [5, 0, 0, 1],
        [6, 0, 0, 0],
      ],
    },
  ],
  [
    "from_dummies",
    async () =>
      ks.from_dummies(await ks.get_dummies(sales.get(["shop", "item"])), { sep: "_", default_category: "none" }),
    {
      index: [0, 1, 2, 3, 4, 5],
      columns: ["shop", "item"],
      data: [
        ["y", "q"],
        ["é", "p"],
        ["x", "q"],
        ["y", "q"],
        ["none", "p"],
        ["x", "it's"],
      ],
    },
  ],
  [
    "json_normalize of nested records",
    () => ks.json_normalize(towns, "parks", ["town", ["place", "north"]], { errors: "ignore" }),
    {
      index: [0, 1, 2],
      columns: ["name", "size.ha", "town", "place.north"],
      data: [
        ["Frogner", 45, "Oslo", 59.9],
        ["Tøyen", null, "Oslo", 59.9],
        ["Olivar", null, "Lima", null],
      ],
    },
  ],
  [
    "json_normalize of a Series",
    () => ks.json_normalize(new ks.Series([{ a: { b: 1 }, c: "z" }, null], { index: [5, 6] })),
    {
      index: [5, 6],
      columns: ["c", "a.b"],
      data: [
        ["z", 1],
        [null, null],
      ],
    },
  ],
])("%s", async (_, reshape, expected) => {
  expect(roundedText(await plain(reshape()))).toBe(roundedText(expected));
});

test("the levels keep their names", async () => {
  const table = await keyed.get("sold").unstack("item");
  expect([table.index.names, table.keys().names]).toEqual([["shop", "size"], ["item"]]);
  expect(table.stack().index.names).toEqual(["shop", "size", "item"]);
});

test("intervals share an index with the margins' name", async () => {
  const table = await ks.crosstab(await ks.cut(sales.get("price"), [0, 2.5, Infinity]), sales.get("size"), {
    margins: true,
  });
  const { index, data } = await plain(table);
  expect(index.map(String)).toEqual(["(0.0, 2.5]", "(2.5, inf]", "All"]);
  expect(data).toEqual([
    [2, 1, 3],
    [1, 1, 2],
    [3, 2, 5],
  ]);
});

test.each([
  ["two rows for a cell", () => sales.pivot({ index: "shop", columns: "item" }), /duplicates/],
  ["a flat index", () => sales.get("sold").unstack(), /needs a MultiIndex/],
  ["no keys", () => sales.pivot_table("sold"), /needs keys/],
  [
    "a column named as the margins",
    () => sales.pivot_table("sold", "size", "item", { margins: true, margins_name: "q" }),
    /margins_name/,
  ],
  [
    "a row named as the margins",
    () => sales.pivot_table("sold", "item", { margins: true, margins_name: "q" }),
    /margins_name/,
  ],
  ["values with no aggregation", () => ks.crosstab([1], [2], { values: [3] }), /'values' and 'aggfunc'/],
  ["lists of other lengths", () => lists.explode(["n", "k"]), /as many items/],
  ["ids that repeat", () => ks.wide_to_long(wide.assign({ id: 1 }), "A", "id", "j"), /tell all the rows apart/],
  ["two dummies in a row", () => ks.from_dummies(new ks.DataFrame({ a: [1], b: [1] })), /more than one/],
  ["a value_name that is taken", () => wide.melt({ value_name: "id" }), /value_name/],
  ["a missing meta field", () => ks.json_normalize(towns, "parks", "place"), /errors: 'ignore'/],
])("%s is an error", async (_, reshape, message) => {
  await expect((async () => plain(reshape()))()).rejects.toThrow(message);
});

test("compute.max_rows limits the new columns, and not the rows", async () => {
  ks.set_option("compute.max_rows", 2);
  try {
    await expect(ks.get_dummies(sales.get("sold"))).rejects.toThrow(ks.LimitError);
    expect(await (await sales.pivot_table("sold", "price", "size")).shape).toEqual([5, 2]);
  } finally {
    ks.reset_option("compute.max_rows");
  }
});
