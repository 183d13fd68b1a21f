// Cleans a year of monthly sales files, stores them as Parquet, and reports on them.
// node examples/sales.js [folder of CSV files] [output folder]
import { join } from "node:path";
import * as ks from "koalas-ts";
import { generateSales } from "./data/sales.js";
import { runExample, show } from "./support.js";

const YEAR = 2019;
const STATE = "NY";

async function readOrders(folder) {
  const lines = await ks.read_csv(join(folder, "*.csv"), { dtype: "str" });
  const filled = lines.dropna({ how: "all" });
  const raw = filled.get(filled.get("Order ID").ne("Order ID"));

  const placed = await ks.to_datetime(raw.get("Order Date"), { format: "%m/%d/%y %H:%M" });
  // An address reads "12 Oak St, Denver, CO 80202".
  const address = raw.get("Purchase Address").str.split(", ");
  return new ks.DataFrame({
    order: raw.get("Order ID").astype("int64"),
    product: raw.get("Product"),
    units: raw.get("Quantity Ordered").astype("int64"),
    price: raw.get("Price Each").astype("float64"),
    placed,
    city: address.str.get(1),
    state: address.str.get(2).str.slice(0, 2),
    year: placed.dt.year,
    month: placed.dt.month,
  });
}

async function chartSales(sales, output) {
  const revenue = sales
    .assign({ revenue: sales.get("units").mul(sales.get("price")) })
    .groupby("month")
    .get("revenue")
    .sum();
  await show("Revenue by month", revenue.round(2));
  await revenue.plot.bar({ title: `Revenue in ${YEAR}` }).save(join(output, "revenue-by-month.svg"));

  // Two states have a Portland.
  const units = sales.groupby(["city", "state"]).get("units").sum().sort_values();
  await show("Units by city", units);
  await units.plot.barh({ title: "Units sold" }).save(join(output, "units-by-city.png"));

  const orders = sales
    .assign({ hour: sales.get("placed").dt.hour })
    .groupby("hour")
    .get("order")
    .nunique();
  await orders.plot
    .line({ title: "Orders by hour", ylabel: "orders", marker: "o" })
    .save(join(output, "orders-by-hour.html"));
}

/** How many orders hold each list of several products. */
function boughtTogether(sales) {
  const baskets = sales.sort_values("product").groupby("order").get("product").agg("list");
  return baskets.get(baskets.str.len().gt(1)).str.join(" + ").value_counts();
}

await runExample(generateSales, async (folder, output) => {
  const store = join(output, "sales.parquet");
  const orders = await readOrders(folder);
  await orders.to_parquet(store, { partition_cols: ["year", "month"], index: false });

  const sales = await ks.read_parquet(join(store, `year=${YEAR}`));
  console.log(`${await sales.len()} of ${await orders.len()} order lines are from ${YEAR}.`);
  await chartSales(sales, output);
  await show(`Most often bought together in ${STATE}`, boughtTogether(sales.get(sales.get("state").eq(STATE))).head(5));
});
