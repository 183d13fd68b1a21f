// A year of made-up orders, a file a month, with the faults of a real export.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom } from "../support.js";

const HEADER = "Order ID,Product,Quantity Ordered,Price Each,Order Date,Purchase Address";
const PRICES = { Tent: 240, "Sleeping Bag": 89.5, Stove: 45, "Gas Canister": 6.25, Headlamp: 24.99, Batteries: 3.5 };
const GOES_WITH = { Tent: "Sleeping Bag", Stove: "Gas Canister", Headlamp: "Batteries" };
const CITIES = [
  "Albany, NY 12207",
  "Buffalo, NY 14201",
  "Denver, CO 80202",
  "Portland, OR 97201",
  "Portland, ME 04101",
];
const HOURS = [7, 9, 10, 11, 12, 12, 13, 13, 15, 17, 18, 19, 19, 20, 20, 22];

const twoDigits = (number) => String(number).padStart(2, "0");

function orderLines({ between, pick }, id, date) {
  const product = pick(Object.keys(PRICES));
  const extra = between(1, 3) === 1 ? [GOES_WITH[product] ?? pick(Object.keys(GOES_WITH))] : [];
  const time = `${twoDigits(pick(HOURS))}:${twoDigits(between(0, 59))}`;
  const address = `"${between(1, 999)} ${pick(["Oak", "Mill", "Lake"])} St, ${pick(CITIES)}"`;
  return [product, ...extra].map((item) =>
    [id, item, PRICES[item] < 10 ? between(1, 4) : 1, PRICES[item], `${date} ${time}`, address].join(","),
  );
}

export function generateSales(folder) {
  const random = seededRandom(2019);
  const sales = join(folder, "monthly");
  mkdirSync(sales, { recursive: true });
  for (let month = 1; month <= 12; month++) {
    const lines = [HEADER];
    const orders = 70 - 7 * Math.abs(month - 7);
    for (let order = 0; order < orders; order++) {
      // The last file runs over into the next year.
      const date =
        month === 12 && order < 2 ? "01/01/20" : `${twoDigits(month)}/${twoDigits(random.between(1, 28))}/19`;
      lines.push(...orderLines(random, month * 1000 + order, date));
      if (random.between(1, 20) === 1) lines.push(random.pick([HEADER, ",,,,,"]));
    }
    writeFileSync(join(sales, `Sales_${twoDigits(month)}_2019.csv`), `${lines.join("\n")}\n`);
  }
  return sales;
}
