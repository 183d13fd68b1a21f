// Draws docs/chart.svg from a year of made-up hourly temperatures.
import * as ks from "koalas-ts";
import { seededRandom } from "../examples/support.js";

const hours = ks.date_range("2025-01-01", { periods: 365 * 24, freq: "h" });
const { between } = seededRandom(7);

function temperatures(mean, swing) {
  let weather = 0;
  return Array.from({ length: 365 * 24 }, (_, hour) => {
    weather = weather * 0.99 + between(-50, 50) / 100;
    return mean - swing * Math.cos((2 * Math.PI * (hour - 400)) / (365 * 24)) + weather;
  });
}

const readings = new ks.DataFrame({ coast: temperatures(13, 6), inland: temperatures(9, 14) }, { index: hours });
const chart = readings
  .resample("W")
  .mean()
  .plot({ title: "Weekly mean temperature", ylabel: "°C", figsize: [7.6, 3.4] });
await chart.save(new URL("../docs/chart.svg", import.meta.url));
