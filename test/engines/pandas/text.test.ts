// The expected values are those of pandas.
import * as ks from "koalas-ts";
import { expect, test } from "vitest";
import { plain } from "../support.js";
import { expectColumns } from "./approximately.js";

test("case follows Python beyond ASCII", () => {
  const s = new ks.Series(["they're 2nd-rate", "ßig ǆem", "ΟΔΟΣ İı", "Ab Cd", "", "一½", " ", null]);
  return expectColumns([
    [s.str.lower(), ["they're 2nd-rate", "ßig ǆem", "οδος i̇ı", "ab cd", "", "一½", " ", null]],
    [s.str.upper(), ["THEY'RE 2ND-RATE", "SSIG ǄEM", "ΟΔΟΣ İI", "AB CD", "", "一½", " ", null]],
    [s.str.title(), ["They'Re 2Nd-Rate", "Ssig ǅem", "Οδος İı", "Ab Cd", "", "一½", " ", null]],
    [s.str.capitalize(), ["They're 2nd-rate", "Ssig ǆem", "Οδος i̇ı", "Ab cd", "", "一½", " ", null]],
    [s.str.swapcase(), ["THEY'RE 2ND-RATE", "SSIG ǄEM", "οδος i̇I", "aB cD", "", "一½", " ", null]],
    [s.str.casefold(), ["they're 2nd-rate", "ssig ǆem", "οδοσ i̇ı", "ab cd", "", "一½", " ", null]],
    [s.str.islower(), [true, true, false, false, false, false, false, false]],
    [s.str.isupper(), [false, false, false, false, false, false, false, false]],
    [s.str.istitle(), [false, false, false, true, false, false, false, false]],
    [s.str.isalpha(), [false, false, false, false, false, false, false, false]],
    [s.str.isalnum(), [false, false, false, false, false, true, false, false]],
    [s.str.isnumeric(), [false, false, false, false, false, true, false, false]],
    [s.str.isspace(), [false, false, false, false, false, false, true, false]],
    [s.str.isascii(), [true, false, false, true, true, false, false, false]],
    [s.str.len(), [16, 7, 7, 5, 0, 2, 1, null]],
    [s.str.strip(), ["they're 2nd-rate", "ßig ǆem", "ΟΔΟΣ İı", "Ab Cd", "", "一½", "", null]],
  ]);
});

test("positions count characters", () => {
  const s = new ks.Series(["a😀b-c-d", "-12", "x", "", null]);
  return expectColumns([
    [s.str.slice(1, -1), ["😀b-c-", "1", "", "", null]],
    [s.str.slice(-3), ["c-d", "-12", "x", "", null]],
    [s.str.slice(-2, 0, -2), ["--😀", "1", "", "", null]],
    [s.str.slice({ step: -1 }), ["d-c-b😀a", "21-", "x", "", null]],
    [s.str.get(-2), ["-", "1", null, null, null]],
    [s.str.get(1), ["😀", "1", null, null, null]],
    [s.str.slice_replace(2, 1, "_"), ["a😀_b-c-d", "-1_2", "x_", "_", null]],
    [s.str.slice_replace(-2, null, "_"), ["a😀b-c_", "-_", "_", "_", null]],
    [s.str.find("-", 4), [5, -1, -1, -1, null]],
    [s.str.find("", 2), [2, 2, -1, -1, null]],
    [s.str.rfind("-", 0, -2), [3, 0, -1, -1, null]],
    [s.str.rfind(""), [7, 3, 1, 0, null]],
    [s.str.center(5, "*"), ["a😀b-c-d", "*-12*", "**x**", "*****", null]],
    [s.str.center(4, "*"), ["a😀b-c-d", "-12*", "*x**", "****", null]],
    [s.str.zfill(5), ["a😀b-c-d", "-0012", "0000x", "00000", null]],
    [s.str.removesuffix("-d"), ["a😀b-c", "-12", "x", "", null]],
    [s.str.strip("-a"), ["😀b-c-d", "12", "x", "", null]],
    [s.str.repeat([1, 2, 0, 3, 1]), ["a😀b-c-d", "-12-12", "", "", null]],
    [s.str.join("+"), ["a+😀+b+-+c+-+d", "-+1+2", "x", "", null]],
    [s.str.translate({ a: "AA", "-": null }), ["AA😀bcd", "12", "x", "", null]],
    [s.str.translate({ "-": null, x: "y" }), ["a😀bcd", "12", "y", "", null]],
    [s.str.cat(s, { sep: "/", na_rep: "?" }), ["a😀b-c-d/a😀b-c-d", "-12/-12", "x/x", "/", "?/?"]],
    [s.str.encode("ascii", "replace").str.decode("ascii"), ["a?b-c-d", "-12", "x", "", null]],
  ]);
});

test("patterns have Python's syntax", () => {
  const s = new ks.Series(["Tea 12, tea 7", "a.b$c\n", "é_9", "", null]);
  return expectColumns([
    [s.str.contains("tea"), [true, false, false, false, false]],
    [s.str.contains("TEA", { case: false, regex: false }), [true, false, false, false, false]],
    [s.str.contains(/^T\w+/), [true, false, false, false, false]],
    [s.str.contains("c$"), [false, true, false, false, false]],
    [s.str.match("t|é", { flags: 2 }), [true, false, true, false, false]],
    [s.str.fullmatch("\\w*"), [false, false, true, true, false]],
    [s.str.count("\\d"), [3, 0, 1, 0, null]],
    [
      s.str.findall("(\\w+) (\\d+)"),
      [
        [
          ["Tea", "12"],
          ["tea", "7"],
        ],
        [],
        [],
        [],
        null,
      ],
    ],
    [s.str.replace(".", "$1"), ["Tea 12, tea 7", "a$1b$c\n", "é_9", "", null]],
    [s.str.replace("", "-"), ["-T-e-a- -1-2-,- -t-e-a- -7-", "-a-.-b-$-c-\n-", "-é-_-9-", "-", null]],
    [s.str.replace("tea", "$", { case: false, n: 1 }), ["$ 12, tea 7", "a.b$c\n", "é_9", "", null]],
    [s.str.replace("(?P<w>\\w+) (\\d+)", "\\2\\g<w>0", { regex: true }), ["12Tea0, 7tea0", "a.b$c\n", "é_9", "", null]],
    [s.str.replace("\\d*", "#", { regex: true, n: 2 }), ["#T#ea 12, tea 7", "#a#.b$c\n", "#é#_9", "#", null]],
    [s.str.extract("^(\\w*)(?: (.*))?").get(1), ["12, tea 7", null, null, null, null]],
    [s.str.extract("(?:9(x*))?$", { expand: false }), [null, null, "", null, null]],
    [s.str.extract("(\\d*),", { expand: false }), ["12", null, null, null, null]],
  ]);
});

test("splits", async () => {
  const s = new ks.Series(["  a  b c ", "a,,b;c", "aaa", "", null]);
  return expectColumns([
    [s.str.split(), [["a", "b", "c"], ["a,,b;c"], ["aaa"], [], null]],
    [s.str.split({ n: 1 }), [["a", "b c "], ["a,,b;c"], ["aaa"], [], null]],
    [s.str.rsplit({ n: 1 }), [["  a  b", "c"], ["a,,b;c"], ["aaa"], [], null]],
    [s.str.split(",", { n: 1 }), [["  a  b c "], ["a", ",b;c"], ["aaa"], [""], null]],
    [s.str.rsplit("aa"), [["  a  b c "], ["a,,b;c"], ["a", ""], [""], null]],
    [s.str.split("[,;]"), [["  a  b c "], ["a", "", "b", "c"], ["aaa"], [""], null]],
    [s.str.split("(,)|(;)", { n: 2 }), [["  a  b c "], ["a", ",", null, "", ",", null, "b;c"], ["aaa"], [""], null]],
    [
      s.str.split(""),
      [
        ["", " ", " ", "a", " ", " ", "b", " ", "c", " ", ""],
        ["", "a", ",", ",", "b", ";", "c", ""],
        ["", "a", "a", "a", ""],
        ["", ""],
        null,
      ],
    ],
    [s.str.split(",").str.get(-1), ["  a  b c ", "b;c", "aaa", "", null]],
    [s.str.split(",").str.slice(1), [[], ["", "b;c"], [], [], null]],
    [s.str.split(",").str.join("|"), ["  a  b c ", "a||b;c", "aaa", "", null]],
    [s.str.split(",").str.len(), [1, 3, 1, 1, null]],
    [(await s.str.split(",", { expand: true })).get(2), [null, "b;c", null, null, null]],
    [s.str.partition(",").get(2), ["", ",b;c", "", "", null]],
    [s.str.rpartition(",").get(0), ["", "a,", "", "", null]],
    [
      s.str.rpartition(",", { expand: false }),
      [["", "", "  a  b c "], ["a,", ",", "b;c"], ["", "", "aaa"], ["", "", ""], null],
    ],
    [(await s.str.get_dummies(",")).get("b;c"), [0, 1, 0, 0, 0]],
  ]);
});

test("wrap and normalize", () => {
  const s = new ks.Series(["A well-known long-winded remark--truly.\tNext unpronounceable", "ﬁn é", "", null]);
  return expectColumns([
    [s.str.wrap(9), ["A well-\nknown\nlong-\nwinded\nremark--\ntruly.\nNext unpr\nonounceab\nle", "ﬁn é", "", null]],
    [s.str.wrap(14, { max_lines: 2, initial_indent: "> " }), ["> A well-known\nlong- [...]", "> ﬁn é", "", null]],
    [
      s.str.wrap(6, { break_long_words: false, break_on_hyphens: false }),
      ["A\nwell-known\nlong-winded\nremark--truly.\nNext\nunpronounceable", "ﬁn é", "", null],
    ],
    [s.str.normalize("NFKD"), ["A well-known long-winded remark--truly.\tNext unpronounceable", "fin é", "", null]],
    [
      s.str.replace("(\\w)(\\w+)", (m) => m.group(2) + m.start(), { regex: true, n: 2 }),
      ["A ell2-nown7 long-winded remark--truly.\tNext unpronounceable", "n0 é", "", null],
    ],
  ]);
});

test("str works on labels, categories and mixed values", async () => {
  const df = new ks.DataFrame({ " Unit Price": [1], "qty ": [2] });
  df.columns = df.keys().str.strip().str.title().str.replace(" ", "_");
  expect(df.columns).toEqual(["Unit_Price", "Qty"]);
  expect(await new ks.Series(["b", null, "a"]).astype("category").str.cat({ sep: "-" })).toBe("b-a");
  await expectColumns([
    [new ks.Series(["ab", 1, [1, "x", 2]]).str.len(), [2, null, 3]],
    [new ks.Series(["ab", 1, [1, "x", 2]]).str.get(1), ["b", null, "x"]],
  ]);
});

test("extractall numbers the matches", async () => {
  const found = await plain(new ks.Series(["x1 y", "", "z3"]).str.extractall("(?P<key>[a-z])(\\d)?"));
  expect(found.index.map(String)).toEqual(["0,0", "0,1", "2,0"]);
  expect(found).toMatchObject({
    columns: ["key", 1],
    data: [
      ["x", "1"],
      ["y", null],
      ["z", "3"],
    ],
  });
});

test("bad input names its cause", async () => {
  const s = new ks.Series(["a"]);
  expect(() => new ks.Series([1]).str).toThrow("needs text, not int64");
  expect(() => s.str.extract("a")).toThrow("no capture groups");
  expect(() => s.str.pad(3, { fillchar: "ab" })).toThrow("one character");
  await expect(s.str.index("z").to_list()).rejects.toThrow("'z' is not found in 'a'");
});
