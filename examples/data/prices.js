// A made-up share's price on each weekday of a year, the latest first.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom } from "../support.js";

export function generatePrices(folder) {
  const { between } = seededRandom(1602);
  const lines = [];
  let cents = 5000;
  for (let day = 1; day <= 365; day++) {
    const date = new Date(Date.UTC(2023, 0, day));
    if (date.getUTCDay() % 6 === 0) continue;
    const open = cents;
    cents += between(-95, 105);
    const prices = [open, Math.max(open, cents) + between(0, 40), Math.min(open, cents) - between(0, 40), cents];
    const row = [
      date.toISOString().slice(0, 10),
      ...prices.map((price) => price / 100),
      between(1000, 9000) * 100,
      cents / 100,
    ];
    lines.unshift(`${row.join(",")}\n`);
  }
  const path = join(folder, "prices.csv");
  writeFileSync(path, `Date,Open,High,Low,Close,Volume,Adj Close\n${lines.join("")}`);
  return path;
}
