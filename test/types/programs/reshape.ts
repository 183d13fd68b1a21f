// Compiled against the built declarations, and never run.
import * as ks from "koalas-ts";

const rain = new ks.DataFrame({ city: ["Oslo", "Lima"], year: [2023, 2024], mm: [12.5, 0.4] });
const table = await rain.pivot_table("mm", "city", "year", (mm) => mm.max().sub(mm.min()), { margins: true });
await table.get(2024).to_list();
await rain.pivot_table({ index: ["city", rain.get("year").gt(2023)], aggfunc: { mm: ["sum", "max"] } });
await ks.pivot_table(rain, { values: "mm", index: "city", aggfunc: "std", ddof: 0 });
await ks.crosstab(rain.get("city"), [rain.get("year"), rain.get("mm")], { normalize: "index" });
await ks.get_dummies(rain, { columns: ["city"] });
await ks.get_dummies(rain.get("city"), "in");
await (await rain.T).print();
await table.stack().to_list();
await table.stack().reset_index().print();
await (await table.stack().unstack(0)).print();
await ks.melt(rain, "city").get("value").to_list();
await ks.wide_to_long(rain, "m", "city", "unit", { suffix: "m" }).print();
await ks.json_normalize([{ place: { north: 1 } }]).print();
await (await ks.json_normalize(new ks.Series([{ north: 1 }]))).print();

// @ts-expect-error A misspelt column.
await rain.pivot({ index: "city", columns: "yaer" });
// @ts-expect-error A misspelt column to keep.
rain.melt({ id_vars: ["ctiy"] });
// @ts-expect-error The columns depend on the data, so the result is awaited.
rain.pivot_table("mm", "city").head();
