// The formats that keep dtypes: Parquet, Feather and Excel.
import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import * as ks from "koalas-ts";
import { describe, expect, test } from "vitest";
import { recorded, recordedCases, scratchFiles, shapeOf } from "./support.js";

const file = scratchFiles();
const [PANDAS_FRAME] = recordedCases("pandas-frame.jsonl");

describe.concurrent.each(["parquet", "feather"])("%s", (format) => {
  const read = ks[`read_${format}`];
  const again = async (frame, name: string) => (
    await frame[`to_${format}`](file(`${name}.${format}`)),
    read(file(`${name}.${format}`))
  );

  // koalas-ts.parquet and koalas-ts.feather were written by the first release, and pandas reads them as the same frame.
  test.each(["pandas", "koalas-ts"])("a file of %s keeps its index, categories, zone and durations", async (writer) => {
    const frame = await read(recorded(`${writer}.${format}`));
    expect(await shapeOf(frame)).toEqual(PANDAS_FRAME);
    const back = await again(frame, writer);
    expect(await shapeOf(back)).toEqual(PANDAS_FRAME);
    expect(await back.get("size").sort_values().to_list()).toEqual(["small", "large", null]);
  });

  test("awkward labels survive", async () => {
    const frames = [
      new ks.DataFrame(
        { a: [1], A: [2], 'x."y"': [3], "": [4], file_row_number: [5], file_index: [6] },
        { index: ["r"] },
      ),
      new ks.DataFrame(
        [
          [1, 2],
          [3, 4],
        ],
        { columns: [10, 20] },
      ).tail(1),
      new ks.DataFrame([[1, 2]], {
        columns: [
          ["it's", "b"],
          [1, 2],
        ],
      }),
      new ks.DataFrame({ a: [1] }).head(0),
    ];
    for (const [i, frame] of frames.entries())
      expect(await shapeOf(again(frame, `labels-${i}`))).toEqual(await shapeOf(frame));
  });
});

describe.concurrent("Parquet", () => {
  test("partitions, columns and filters", async () => {
    const rain = new ks.DataFrame({ year: [2025, 2024, 2025], mm: [1, 2, 3], town: ["a", "b", "c"] });
    await rain.to_parquet(file("by-year"), { partition_cols: ["year"] });
    const { columns, dtypes, values } = await shapeOf(ks.read_parquet(file("by-year")));
    expect([columns, dtypes, values[1]]).toEqual([
      ["mm", "town", "year"],
      ["int64", "str", "category"],
      ["b", "a", "c"],
    ]);
    const some = await ks.read_parquet(file("by-year"), {
      columns: ["town"],
      filters: [
        ["year", "==", 2025],
        ["mm", "not in", [1]],
      ],
    });
    expect(await some.to_dict("split")).toEqual({ index: [0], columns: ["town"], data: [["c"]] });
  });

  test("a frame may replace its own source", async () => {
    await ks.range(3).to_parquet(file("own.parquet"));
    await (await ks.read_parquet(file("own.parquet"))).mul(2).to_parquet(file("own.parquet"));
    expect(await (await ks.read_parquet(file("own.parquet"))).get("id").to_list()).toEqual([0, 2, 4]);
  });
});

describe.concurrent("Excel", () => {
  const rain = () =>
    new ks.DataFrame({
      town: ["=1+1", " <Gijón> & "],
      mm: [0.5, null],
      days: [3, 4],
      wet: [true, false],
      at: [ks.Timestamp("2024-01-31 10:20:31"), ks.Timestamp("1999-12-31")],
      id: [12345678901234567n, 1n],
    });

  test("every type survives, and text stays text", async () => {
    await rain().to_excel(file("rain.xlsx"), { index: false });
    expect(await shapeOf(ks.read_excel(file("rain.xlsx")))).toEqual(await shapeOf(rain()));
    expect(strFromU8(unzipSync(readFileSync(file("rain.xlsx")))["xl/worksheets/sheet1.xml"])).not.toContain("<f>");
  });

  test("sheets, a title, and columns by letter", async () => {
    const book = new ks.ExcelWriter(file("book.xlsx"));
    await new ks.Series(["Rain in March"]).to_excel(book, "March", { header: false, index: false });
    await rain().to_excel(book, "March", { index: false, startrow: 2 });
    await rain().set_index("town").to_excel(book, { sheet_name: "April" });
    await book.close();
    const { March, April } = await ks.read_excel(file("book.xlsx"), null, { usecols: "A,C:D", index_col: 0, nrows: 1 });
    const wanted = { index: ["=1+1"], columns: ["days", "wet"], data: [[3, true]] };
    expect([await March.to_dict("split"), await April.to_dict("split")]).toEqual([wanted, wanted]);
    await expect(ks.read_excel(file("book.xlsx"), "May")).rejects.toThrow("'March', 'April'");
  });

  test("a table away from the corner, with numbers typed as text", async () => {
    const typed = new ks.DataFrame({ mm: ["1.234,5", "n/a"], visitors: ["1.200", 87], ratio: [Infinity, 1] });
    await typed.to_excel(file("typed.xlsx"), { index: false, startrow: 2, startcol: 1 });
    const { columns, values } = await shapeOf(ks.read_excel(file("typed.xlsx")));
    expect([columns, values]).toEqual([
      ["mm", "visitors", "ratio"],
      [
        [1234.5, null],
        [1200, 87],
        ["Infinity", 1],
      ],
    ]);
  });

  test("a workbook that pandas wrote, with merged cells for its levels", async () => {
    const { columns, names, index, values } = await shapeOf(
      ks.read_excel(recorded("pandas.xlsx"), { header: [0, 1], index_col: [0, 1] }),
    );
    expect({ columns, names, index, values }).toEqual({
      columns: [
        ["x", "a"],
        ["x", "b"],
      ],
      names: ["k", "n"],
      index: [
        ["r", 1],
        ["r", 2],
      ],
      values: [
        [1, 3],
        [2.5, 4],
      ],
    });
  });
});
