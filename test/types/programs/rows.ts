// Compiled against the built declarations, and never run.
import * as ks from "koalas-ts";
import { F, SparkSession } from "koalas-ts/sql";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...same: Same<Actual, Expected> extends true ? [] : [never]): void;
};

const rain = new ks.DataFrame({ city: ["Oslo", "Lima"], mm: [12.5, 0.4] });
typeOf(await rain.get("city").to_list()).is<string[]>();
typeOf(await rain.get(rain.get("mm").gt(1)).head().get("mm").to_list()).is<number[]>();
typeOf(await rain.get(["mm"]).to_dict("records")).is<{ mm: number }[]>();
typeOf(
  await rain
    .assign({ wet: (df) => df.get("mm").gt(1) })
    .get("wet")
    .to_list(),
).is<boolean[]>();
typeOf(await new ks.DataFrame([{ n: 1 }]).get("n").to_list()).is<number[]>();

// @ts-expect-error A misspelt column.
rain.get("ctiy");
// @ts-expect-error One among several.
rain.get(["city", "nm"]);
// @ts-expect-error A column that was not selected.
rain.get(["city"]).get("mm");
// @ts-expect-error A misspelt key.
rain.sort_values("nm");

const untyped = new ks.DataFrame([[1, 2]], { columns: ["a", "b"] });
untyped.set("c", untyped.get("a").add(untyped.get("anything")));
typeOf(untyped.get(["a", 0]).assign({ d: 1 }).get("else")).is<ks.Series>();
typeOf(untyped.get("a").mean().add(1)).is<ks.Scalar>();

const spark = await SparkSession.builder.getOrCreate();
typeOf(await spark.range(3).select(F.col("id")).to_koalas<{ id: number }>().get("id").to_list()).is<number[]>();
typeOf(rain.to_spark().columns).is<string[]>();

const places = new ks.DataFrame({ city: ["Oslo"], country: ["Norway"], mm: ["wet"] });
const merged = rain.merge(places, { on: "city", how: "left" });
typeOf(await merged.get("country").to_list()).is<string[]>();
typeOf(await merged.get("mm_x").to_list()).is<number[]>();
typeOf(await ks.concat([rain, rain]).get("mm").to_list()).is<number[]>();
typeOf(rain.merge(untyped, { on: "city" }).get("anything")).is<ks.Series>();
// @ts-expect-error Both sides had it, so it has a suffix now.
merged.get("mm");
// @ts-expect-error A misspelt key.
rain.merge(places, { on: "ctiy" });
