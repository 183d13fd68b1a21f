// Turns a share's daily prices into features for a model. Each looks only at its own day and those before.
// node examples/features.js [CSV with the columns Date and Adj Close] [output folder]
import { join } from "node:path";
import * as ks from "koalas-ts";
import { generatePrices } from "./data/prices.js";
import { runExample, show } from "./support.js";

async function buildFeatures(prices) {
  const days = prices.sort_values("Date").reset_index({ drop: true });
  const [date, price] = [days.get("Date"), days.get("Adj Close")];
  const peak = price.cummax();
  const dateOfPeak = date.where(price.eq(peak)).ffill();
  const features = new ks.DataFrame({
    date,
    price,
    peak,
    drawdown: price.div(peak).sub(1),
    days_since_peak: date.sub(dateOfPeak).dt.days,
    days_since_trading: date.diff().dt.days,
    on: date.dt.day_name(),
  });
  return (await ks.get_dummies(features, { columns: ["on"], dtype: "int64" })).set_index("date");
}

await runExample(generatePrices, async (path, output) => {
  const features = await buildFeatures(await ks.read_csv(path, { parse_dates: ["Date"] }));
  await show("The latest days", features.tail(5));
  console.log(`\nThe longest wait for a new peak was ${await features.get("days_since_peak").max()} days.`);
  console.log(`The deepest fall from one was ${(-100 * (await features.get("drawdown").min())).toFixed(1)}%.`);

  await features.to_csv(join(output, "features.csv"));
  await features.plot
    .line({ y: ["price", "peak"], title: "The price and its peak so far" })
    .save(join(output, "peak.svg"));
});
