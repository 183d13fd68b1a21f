// Files as people save them, and broken ones.
import { mkdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import * as ks from "koalas-ts";
import { describe, expect, test } from "vitest";
import { scratchFiles, shapeOf } from "./support.js";

const file = scratchFiles();

const CLEAN = "town,mm,days\nGijón,0.5,3\nOslo,12.25,\n";
const EUROPEAN = CLEAN.replaceAll(",", ";").replaceAll(".", ",");
const WANTED = {
  columns: ["town", "mm", "days"],
  dtypes: ["str", "float64", "int64"],
  names: [null],
  index: [0, 1],
  values: [
    ["Gijón", "Oslo"],
    [0.5, 12.25],
    [3, null],
  ],
};

describe.concurrent("with no option given", () => {
  test.each<[string, string | Buffer]>([
    ["bom.csv", `\ufeff${CLEAN}`],
    ["utf-16.txt", Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le")],
    ["windows-1252.csv", Buffer.from(CLEAN, "latin1")],
    ["semicolons.csv", EUROPEAN],
    ["declared.csv", `sep=;\n${EUROPEAN}`],
    ["cr.csv", CLEAN.replaceAll("\n", "\r")],
    ["mixed-ends.csv", CLEAN.replace("\n", "\r\n")],
    ["blank-lines.csv", `\n${CLEAN.replaceAll("\n", "\n\n")}`],
    ["title.csv", `Rain in March,,\n\n${CLEAN}`],
    [`it's 100% [a] "b" *.CSV`, CLEAN],
    ["packed.csv.gz", gzipSync(CLEAN)],
  ])("%s gives the clean file's frame", async (name, content) => {
    expect(await shapeOf(ks.read_csv(file(name, content)))).toEqual(WANTED);
  });

  test.each(["csv.zip", "csv.zst", "csv.gz"])("a .%s file is written and read", async (ending) => {
    await (await ks.read_csv(Buffer.from(CLEAN))).to_csv(file(`again.${ending}`), { index: false, encoding: "utf-16" });
    expect(await shapeOf(ks.read_csv(pathToFileURL(file(`again.${ending}`))))).toEqual(WANTED);
  });

  test("groups of digits are read where a decimal comma shows what they are", async () => {
    const { values } = await shapeOf(ks.read_csv(Buffer.from("a;b;c;phone\n1.234,5;1.200;1\u00a0234,5;612 345 678\n")));
    expect(values).toEqual([[1234.5], [1200], [1234.5], ["612 345 678"]]);
  });

  test("an option that is given wins", async () => {
    expect((await ks.read_csv(Buffer.from("a;b\n1;2\n"), { sep: "," })).columns).toEqual(["a;b"]);
    expect((await ks.read_csv(Buffer.from(`Rain,,\n${CLEAN}`), { header: 0 })).columns).toEqual([
      "Rain",
      "Unnamed: 1",
      "Unnamed: 2",
    ]);
  });

  test("what is truly ambiguous names the option that settles it", async () => {
    await expect(ks.read_csv(Buffer.from("a\tb\nx\t1,250\n"))).rejects.toThrow(/'1,250'.*'decimal'/);
    await expect(ks.read_csv(Buffer.from("d,n\n01/02/2024,1\n"), { parse_dates: ["d"] })).rejects.toThrow(
      /'01\/02\/2024'.*'dayfirst'/,
    );
    await expect(ks.read_csv(Buffer.from([0x61, 0x0a, 0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0]))).rejects.toThrow(
      "'encoding'",
    );
  });
});

describe.concurrent("types come from all the rows", () => {
  test.each([
    ["a plain file", ""],
    ["one that must be rewritten", "Title\n"],
  ])("in %s", async (name, title) => {
    const text = `${title}fraction,word,id,late,flag\n${"1,1,1,,true\n".repeat(20_000)}2.5,n.d.,12345678901234567,7,1\n`;
    const { dtypes, values } = await shapeOf((await ks.read_csv(file(`${name}.csv`, text))).tail(1));
    expect(dtypes).toEqual(["float64", "str", "int64", "int64", "str"]);
    expect(values).toEqual([[2.5], ["n.d."], ["12345678901234567n"], [7], ["1"]]);
  });
});

test("a wide file with a late fraction after many missing values", async () => {
  const row = (cell: string, last: string) => `${`${cell},`.repeat(600)}${last}\n`;
  const text = row("1", "1").repeat(60) + row("-999", "2.5");
  const frame = await ks.read_csv(Buffer.from(text), { header: null, na_values: [-999] });
  expect((await shapeOf(frame.get([599, 600]).tail(2))).values).toEqual([
    [1, null],
    [1, 2.5],
  ]);
});

test("a file that several threads check takes its types from every part", async () => {
  const run = `1,2,3,${"x".repeat(1000)}\r\n`.repeat(9000);
  const text = `a,b,c,d\r\n${run}1.5,2,3,y\r\n${run.repeat(2)}1,,3,y\r\n${run}1,2,none,y`;
  const frame = (await ks.read_csv(file("large.csv", text))).get(["a", "b", "c"]);
  expect((await shapeOf(frame.tail(1))).dtypes).toEqual(["float64", "int64", "str"]);
  expect(await frame.get(["a", "b"]).fillna(10).sum().to_list()).toEqual([36_003.5, 72_014]);
});

describe.concurrent("several files", () => {
  test("a folder and a glob go in name order, and a list in its own", async () => {
    mkdirSync(file("months"));
    const paths = [2, 3, 1].map((month) =>
      file(`months/${month}.csv`, `month,mm\n${month},${month === 3 ? 0.5 : 1}\n`),
    );
    const months = async (source) => (await ks.read_csv(source)).get("month").to_list();
    expect(await Promise.all([file("months"), file("months/[12].csv"), paths].map(months))).toEqual([
      [1, 2, 3],
      [1, 2],
      [2, 3, 1],
    ]);
    await expect(ks.read_csv([paths[0], file("other.csv", CLEAN)])).rejects.toThrow("other.csv has other columns");
  });

  test("chunks go on counting, and share their dtypes", async () => {
    const chunks = [];
    for await (const chunk of await ks.read_csv(Buffer.from("n\n1\n2\n2.5\n"), { chunksize: 2 }))
      chunks.push(await shapeOf(chunk));
    expect(chunks).toMatchObject([
      { dtypes: ["float64"], index: [0, 1] },
      { index: [2], values: [[2.5]] },
    ]);
  });

  test("a frame keeps its rows when its file changes", async () => {
    const frame = await ks.read_csv(file("changing.csv", CLEAN));
    writeFileSync(file("changing.csv"), "x,y,z\n");
    expect(await shapeOf(frame)).toEqual(WANTED);
    await frame.head(1).to_csv(file("changing.csv"), { index: false });
    await frame.tail(1).to_csv(file("changing.csv"), { index: false, header: false, mode: "a" });
    expect(await shapeOf(ks.read_csv(file("changing.csv")))).toEqual(WANTED);
  });
});

describe.concurrent("a broken file is named, with its line", () => {
  const LONG = `a,b\n${"1,2\n".repeat(30_000)}`;
  test.each<[string, string, string | Buffer, string | RegExp]>([
    ["read_csv", "quote.csv", `${LONG}3,"open\n4,5\n`, "quote.csv, line 30002: a quote is opened and never closed"],
    ["read_csv", "wide.csv", `${LONG}3,4,5\n`, "wide.csv, line 30002: expected 2 fields, saw 3"],
    ["read_csv", "cut.csv.gz", gzipSync(LONG).subarray(0, -20), "cut.csv.gz is a truncated or damaged gzip file"],
    ["read_csv", "empty.csv", "", "empty.csv has no columns"],
    ["read_csv", "columns.csv", `${"a,".repeat(20_000)}a\n`, "20001 columns, and the limit is 20000"],
    ["read_json", "comma.json", '[\n{"a": 1},\n{"a": 2,}\n]', "comma.json, line 3"],
    ["read_json", "deep.json", "[".repeat(100_000), /deep.json, line 1.*nested too deeply/],
    ["read_parquet", "cut.parquet", "PAR1 and no more", "cut.parquet is not a Parquet file, or is truncated"],
    ["read_feather", "cut.feather", "ARROW1 and no more", "cut.feather is not an Arrow file, or is truncated"],
    ["read_excel", "text.xlsx", CLEAN, "text.xlsx is not an .xlsx workbook"],
  ])("%s of %s", async (reader, name, content, message) => {
    await expect(ks[reader](file(name, content))).rejects.toThrow(message);
  });

  test("a value that does not fit its declared dtype is quoted", async () => {
    await expect(ks.read_csv(Buffer.from(`${LONG}1.5,2\n`), { dtype: { a: "int64" } })).rejects.toThrow(
      "'1.5' in the column 'a'",
    );
  });
});
