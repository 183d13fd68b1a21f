// Compiled against the built declarations, and never run.
import * as ks from "koalas-ts";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...same: Same<Actual, Expected> extends true ? [] : [never]): void;
};

const rain = new ks.DataFrame({ city: ["Oslo", "Lima"], mm: [12.5, 0.4] });
const wet = rain.get("mm").gt(1);
typeOf(await rain.drop({ columns: "city" }).to_dict("records")).is<{ mm: number }[]>();
typeOf(await rain.drop(["mm"], { axis: 1 }).to_dict("records")).is<{ city: string }[]>();
typeOf(await rain.drop([0]).query("mm > 1").get("mm").to_list()).is<number[]>();
typeOf(
  await rain
    .rename({ columns: { mm: "rain" } })
    .get("rain")
    .to_list(),
).is<number[]>();
typeOf(await rain.loc(wet, ["city"]).to_dict("records")).is<{ city: string }[]>();
typeOf(await rain.loc(ks.slice(), "city").to_list()).is<string[]>();
typeOf(
  await rain
    .loc((df) => df.get("mm").gt(1))
    .get("mm")
    .iloc(0),
).is<number>();
typeOf(await rain.at(0, "city")).is<string>();

// @ts-expect-error A misspelt column to drop.
rain.drop({ columns: ["ctiy"] });
// @ts-expect-error A column that was dropped.
rain.drop("city", { axis: 1 }).get("city");
// @ts-expect-error A misspelt column to rename.
rain.rename({ columns: { nm: "rain" } });
// @ts-expect-error A column's old label.
rain.rename({ columns: { mm: "rain" } }).get("mm");
// @ts-expect-error A misspelt column to pick.
rain.loc(wet, "nm");
// @ts-expect-error One among several.
rain.loc(wet, ["city", "nm"]);
// @ts-expect-error A lookup by one position is awaited.
rain.iloc(0).to_list();

declare const any: ks.DataFrame;
declare const names: Record<string, string>;
any.loc.set(any.get("a").isin([1, 2]), "b", 0);
any
  .loc(ks.col("a").gt(1), ["a", "b"])
  .iloc(ks.slice(1, 3), [0])
  .drop({ columns: ["a"] })
  .get("z");
any
  .get(ks.col("a").gt(1))
  .assign({ b: ks.col("a").str.upper() })
  .get("z");
any
  .rename({ columns: names })
  .rename({ columns: (label) => label.trim() })
  .drop(any.index)
  .get("z");
any
  .rename({ columns: { a: "b" } })
  .drop({ index: [0], errors: "ignore" })
  .reindex([1, 2], { fill_value: 0 })
  .get("z");
any
  .drop_duplicates({ subset: ["a"], keep: "last" })
  .where((df) => df.gt(0), 0)
  .sample(3)
  .nlargest(2, "a");
any.filter({ like: "a" }).rename_axis("row").set_axis(["x"], { axis: 1 }).get("x").rename("y").get(ks.slice(1));
(await any.loc(ks.Timestamp("2020-01-01"))).get("a");
(await any.iloc(0)).to_list();
(await any.loc(ks.Period("2020-01"))).get("a");
