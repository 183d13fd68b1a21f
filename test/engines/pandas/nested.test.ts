import * as ks from "koalas-ts";
import { expect, test } from "vitest";

const lists = () => new ks.Series([[1, 2, 3], null, [4]], { index: ["p", "q", "r"], name: "n" });
const places = () => new ks.Series([{ city: "Oslo", at: { lat: 59.9 } }, null, { city: "Lima", at: { lat: -12.1 } }]);

test("lists have lengths, items and slices", async () => {
  expect(await lists().list.len().to_list()).toEqual([3, null, 1]);
  expect(await lists().list.get(0).to_list()).toEqual([1, null, 4]);
  expect(await lists().list.get(ks.slice(1, null)).to_list()).toEqual([[2, 3], null, []]);
  await expect(lists().list.get(1).to_list()).rejects.toThrow(ks.IndexError);
});

test("flatten leaves out empty and missing lists", async () => {
  const items = lists().list.get(ks.slice(1, null)).list.flatten();
  expect([items.name, await items.index.to_list(), await items.to_list()]).toEqual(["n", ["p", "p"], [2, 3]]);
});

test("structs have fields", async () => {
  const latitudes = places().struct.field(["at", 0]);
  expect([latitudes.name, await latitudes.to_list()]).toEqual(["lat", [59.9, null, -12.1]]);
  expect(await places().struct.explode().get("city").to_list()).toEqual(["Oslo", null, "Lima"]);
  expect(await places().struct.dtypes.index.to_list()).toEqual(["city", "at"]);
  expect(() => places().struct.field("town")).toThrow(ks.KeyError);
});

test("other values are refused", () => {
  expect(() => new ks.Series(["a"]).list).toThrow("needs lists");
  expect(() => lists().struct).toThrow("needs structs");
});
