// `measure.js library folder repeats` times one JavaScript library on the tasks, and prints the results as JSON.
import { join } from "node:path";
import { peakMiB, timeAll } from "./timing.js";

const [name, folder, repeats] = process.argv.slice(2);
const library = await import(`./libraries/${name}.js`);
const files = { big: join(folder, "big.csv"), small: join(folder, "small.csv") };

const reading = await timeAll({ "read_csv, sum": () => library.read(files) }, Number(repeats));
const others = await timeAll(await library.tasksOn(files), Number(repeats));
console.log(JSON.stringify({ tasks: { ...reading, ...others }, peakMiB: peakMiB() }));
await library.close?.();
