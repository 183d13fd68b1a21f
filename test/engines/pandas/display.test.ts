// The expected texts are what pandas 3 prints.
import { inspect } from "node:util";
import * as ks from "koalas-ts";
import { expect, test, vi } from "vitest";

const lines = (...texts) => texts.join("\n");

async function printed(action) {
  vi.stubEnv("COLUMNS", "80");
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    await action();
    return log.mock.calls[0][1];
  } finally {
    log.mockRestore();
    vi.unstubAllEnvs();
  }
}

const kinds = () =>
  new ks.DataFrame({ n: [1, -20, 300], x: [1.5, NaN, -0.25], t: ["a", "b\tc", null], ok: [true, false, true] });
const levels = () =>
  new ks.DataFrame(
    [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ],
    {
      index: new ks.Index(
        [
          ["a", 1],
          ["a", 22],
          ["b", 1],
        ],
        { name: ["key", "n"] },
      ),
      columns: new ks.Index(
        [
          ["x", "lo"],
          ["x", "hi"],
          ["y", "lo"],
        ],
        { name: ["axis", null] },
      ),
    },
  );
const wide = () => new ks.DataFrame([Array.from({ length: 30 }, (_, i) => i * 1000)]);

test.each([
  [
    "kinds",
    kinds,
    lines(
      "     n     x     t     ok",
      "0    1  1.50     a   True",
      "1  -20   NaN  b\\tc  False",
      "2  300 -0.25   NaN   True",
    ),
  ],
  [
    "scales",
    () =>
      new ks.DataFrame({ big: [1e10 + 0.5, 2], tiny: [1e-9, 1], inf: [Infinity, -Infinity], half: [0.0078125, 1e6] }),
    lines(
      "            big          tiny  inf            half",
      "0  1.000000e+10  1.000000e-09  inf        0.007812",
      "1  2.000000e+00  1.000000e+00 -inf  1000000.000000",
    ),
  ],
  [
    "times",
    () =>
      new ks.DataFrame(
        {
          day: [new Date("2024-02-29T00:00Z"), null],
          at: [new Date("2024-02-29T10:00:00.250Z"), new Date("2024-03-01T00:00Z")],
        },
        { index: [-1, 10] },
      ),
    lines(
      "           day                      at",
      "-1  2024-02-29 2024-02-29 10:00:00.250",
      " 10        NaT 2024-03-01 00:00:00.000",
    ),
  ],
  [
    "levels",
    levels,
    lines(
      "axis    x     y",
      "       lo hi lo",
      "key n          ",
      "a   1   1  2  3",
      "    22  4  5  6",
      "b   1   7  8  9",
    ),
  ],
  [
    "long",
    () => ks.range(100).assign({ x: (d) => d.get("id").div(8) }),
    lines(
      "    id       x",
      "0    0   0.000",
      "1    1   0.125",
      "2    2   0.250",
      "3    3   0.375",
      "4    4   0.500",
      "..  ..     ...",
      "95  95  11.875",
      "96  96  12.000",
      "97  97  12.125",
      "98  98  12.250",
      "99  99  12.375",
      "",
      "[100 rows x 2 columns]",
    ),
  ],
  [
    "wide",
    wide,
    lines(
      "   0     1     2     3     4   ...     25     26     27     28     29",
      "0   0  1000  2000  3000  4000  ...  25000  26000  27000  28000  29000",
      "",
      "[1 rows x 30 columns]",
    ),
  ],
  [
    "long text",
    () => new ks.DataFrame({ t: ["é".repeat(60), "b"] }, { index: new ks.Index(["p", "q"], { name: "who" }) }),
    lines(
      "                                                     t",
      "who                                                   ",
      "p    éééééééééééééééééééééééééééééééééééééééééééééé...",
      "q                                                    b",
    ),
  ],
  ["no rows", () => new ks.DataFrame({ a: [], b: [] }), lines("Empty DataFrame", "Columns: [a, b]", "Index: []")],
  [
    "a long Series",
    () => ks.range(100).get("id"),
    lines(
      "0      0",
      "1      1",
      "2      2",
      "3      3",
      "4      4",
      "      ..",
      "95    95",
      "96    96",
      "97    97",
      "98    98",
      "99    99",
      "Name: id, Length: 100, dtype: int64",
    ),
  ],
  [
    "a mixed Series",
    () =>
      new ks.Series([1, "a", 2.5, [1, 2]], {
        index: new ks.Index(
          [
            ["a", 1],
            ["a", 2],
            ["b", 1],
            ["b", 2],
          ],
          { name: ["k", null] },
        ),
      }),
    lines("k   ", "a  1         1", "   2         a", "b  1       2.5", "   2    [1, 2]", "dtype: object"),
  ],
  [
    "an Index",
    () => new ks.Index(["a", "b", "c"], { name: "k" }),
    lines("Index(['a', 'b', 'c'], dtype='str', name='k')"),
  ],
  [
    "a long Index",
    () => new ks.Index(Array.from({ length: 150 }, (_, i) => i * 3)),
    lines(
      "Index([  0,   3,   6,   9,  12,  15,  18,  21,  24,  27,",
      "       ...",
      "       420, 423, 426, 429, 432, 435, 438, 441, 444, 447],",
      "      dtype='int64', length=150)",
    ),
  ],
])("print: %s", async (_, make, text) => {
  expect(await printed(() => make().print())).toBe(text);
});

test.each([
  [
    "to_string",
    { index: false },
    kinds,
    lines("  n     x    t    ok", "  1  1.50    a  True", "-20   NaN b\\tc False", "300 -0.25  NaN  True"),
  ],
  [
    "to_string",
    { na_rep: "-", float_format: "%.2f", header: false },
    kinds,
    lines("0    1  1.50     a   True", "1  -20     -  b\\tc  False", "2  300 -0.25     -   True"),
  ],
  [
    "to_string",
    { sparsify: false, index_names: false },
    levels,
    lines("      x  x  y", "     lo hi lo", "a 1   1  2  3", "a 22  4  5  6", "b 1   7  8  9"),
  ],
  [
    "to_string",
    { line_width: 60, max_cols: 14 },
    wide,
    lines(
      "   0     1     2     3     4     5     6   ...     23  \\",
      "0   0  1000  2000  3000  4000  5000  6000  ...  23000   ",
      "",
      "      24     25     26     27     28     29  ",
      "0  24000  25000  26000  27000  28000  29000  ",
    ),
  ],
  [
    "to_markdown",
    { index: false },
    () => kinds().get(["n", "x"]),
    lines("|   n |      x |", "|----:|-------:|", "|   1 |   1.5  |", "| -20 | nan    |", "| 300 |  -0.25 |"),
  ],
  [
    "to_html",
    {},
    levels,
    lines(
      '<table border="1" class="dataframe">',
      "  <thead>",
      "    <tr>",
      "      <th></th>",
      "      <th>axis</th>",
      '      <th colspan="2" halign="left">x</th>',
      "      <th>y</th>",
      "    </tr>",
      "    <tr>",
      "      <th></th>",
      "      <th></th>",
      "      <th>lo</th>",
      "      <th>hi</th>",
      "      <th>lo</th>",
      "    </tr>",
      "    <tr>",
      "      <th>key</th>",
      "      <th>n</th>",
      "      <th></th>",
      "      <th></th>",
      "      <th></th>",
      "    </tr>",
      "  </thead>",
      "  <tbody>",
      "    <tr>",
      '      <th rowspan="2" valign="top">a</th>',
      "      <th>1</th>",
      "      <td>1</td>",
      "      <td>2</td>",
      "      <td>3</td>",
      "    </tr>",
      "    <tr>",
      "      <th>22</th>",
      "      <td>4</td>",
      "      <td>5</td>",
      "      <td>6</td>",
      "    </tr>",
      "    <tr>",
      "      <th>b</th>",
      "      <th>1</th>",
      "      <td>7</td>",
      "      <td>8</td>",
      "      <td>9</td>",
      "    </tr>",
      "  </tbody>",
      "</table>",
    ),
  ],
])("%s with %j", async (method, options, make, text) => {
  expect(await make()[method](options)).toBe(text);
});

test("info", async () => {
  expect(await printed(() => kinds().info())).toBe(
    lines(
      "<class 'DataFrame'>",
      "RangeIndex: 3 entries, 0 to 2",
      "Data columns (total 4 columns):",
      " #   Column  Non-Null Count  Dtype  ",
      "---  ------  --------------  -----  ",
      " 0   n       3 non-null      int64  ",
      " 1   x       2 non-null      float64",
      " 2   t       2 non-null      str    ",
      " 3   ok      3 non-null      bool   ",
      "dtypes: bool(1), float64(1), int64(1), str(1)",
    ),
  );
});

test("console.log shows local data, and describes a lazy frame with no query", () => {
  expect(inspect(new ks.DataFrame({ a: [1, 2] }))).toBe(lines("   a", "0  1", "1  2"));
  expect(inspect(ks.range(1e12))).toMatch(/^DataFrame\[id: int64\].*print/);
});

test("text stays text in HTML and in Markdown", async () => {
  const df = new ks.DataFrame({ "<b>": ["<script>&|"] });
  expect(await df.to_html({ table_id: '"><i>' })).not.toMatch(/<(b|i|script)>/);
  expect((await df[Symbol.for("Jupyter.display")]())["text/html"]).toContain("<td>&lt;script&gt;&amp;|</td>");
  expect(await df.to_markdown()).toContain("\\<script>&\\|");
});

test("one length of time with a fraction of a second gives the whole column six digits", async () => {
  const lengths = new ks.Series([ks.Timedelta("1.5s"), ks.Timedelta("1D")]);
  expect(await lengths.to_string()).toBe("0   0 days 00:00:01.500000\n1   1 days 00:00:00.000000");
  expect(await lengths.to_csv()).toBe(",0\n0,0 days 00:00:01.500000\n1,1 days 00:00:00.000000\n");
});
