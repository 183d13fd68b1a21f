// Runs random chains of operations here and in real pandas, and prints a short program for each that differs.
import { parseArgs } from "node:util";
import { SparkSession } from "../../dist/sql.js";
import { Chain, openingLines } from "./chain.js";
import { Draw, Unsuitable } from "./draw.js";
import { RULE_NAMES } from "./excuses.js";
import { drawFrames } from "./frames.js";
import { drawLine } from "./operations/index.js";
import { Pandas } from "./pandas.js";
import { Random } from "./random.js";
import { shrink } from "./shrink.js";
import { toPython } from "./to-python.js";

const MOST_STEPS = 6;
const PROGRESS_EVERY = 100;
const MOST_LISTED = 5;
const MOST_DRAWS = 200;
const MOST_DRAWS_FOR_AN_ENDING = 5000;

const { values: flags } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    chains: { type: "string", default: "500" },
    rows: { type: "string", default: "0" },
    setting: { type: "string", multiple: true, default: [] },
    only: { type: "string" },
    ending: { type: "string" },
    quick: { type: "boolean", default: false },
  },
});

function wholeNumber(name, text) {
  if (!/^\d+$/.test(text)) throw new Error(`--${name} takes a whole number, not ${JSON.stringify(text)}.`);
  return Number(text);
}

const seed = wholeNumber("seed", flags.seed);
const rows = wholeNumber("rows", flags.rows);
const numbers = flags.only?.split(",").map((text) => wholeNumber("only", text)) ?? [
  ...Array(wholeNumber("chains", flags.chains)).keys(),
];
const ending = flags.ending === undefined ? undefined : new RegExp(flags.ending);
for (const setting of flags.setting) SparkSession.active().conf.set(...setting.split("="));
const pandas = new Pandas();
const totals = { failed: 0, steps: 0, refused: 0 };
const excused = new Map(RULE_NAMES.map((name) => [name, []]));

async function growChain(random) {
  const frames = drawFrames(random, rows);
  const chain = new Chain(pandas, frames);
  const [opening] = openingLines({ frames });
  if (!(await chain.step(opening))) throw new Error(`pandas refused to make the frames: ${toPython(opening)}`);
  const steps = [];
  const length = random.between(1, MOST_STEPS);
  const mostDraws = ending ? MOST_DRAWS_FOR_AN_ENDING : MOST_DRAWS;
  let draw;
  for (let draws = 0; chain.results && steps.length < length && draws < mostDraws; draws++) {
    try {
      const line = drawLine((draw ??= new Draw(random, chain.results, frames.other)));
      if (ending && steps.length === length - 1 && !ending.test(line)) continue;
      draw = undefined;
      if (await chain.step(line)) steps.push(line);
      else totals.refused++;
    } catch (error) {
      if (!(error instanceof Unsuitable)) throw error;
    }
  }
  if (!flags.quick) await chain.checkInputs();
  return { chain, program: { frames, steps } };
}

function report(number, { program, failure }) {
  const lines = [...openingLines(program), ...program.steps];
  console.log(
    `\nChain ${number} (--seed ${seed} --only ${number}${rows ? ` --rows ${rows}` : ""}${ending ? " and the same --ending" : ""}) differs: ${failure.kind} ${failure.detail}`,
  );
  for (const line of lines) console.log(`  js  ${line}`);
  for (const line of lines) console.log(`  py  ${toPython(line)}`);
}

try {
  for (const [done, number] of numbers.entries()) {
    if (done && done % PROGRESS_EVERY === 0) console.log(`${done} chains run, ${totals.failed} differ.`);
    const { chain, program } = await growChain(new Random(seed, number));
    totals.steps += program.steps.length;
    for (const name of chain.excuses) excused.get(name).push(number);
    if (!chain.failure) continue;
    totals.failed++;
    report(number, flags.quick ? { program, failure: chain.failure } : await shrink(pandas, program, chain.failure));
  }
} finally {
  pandas.close();
}

console.log(`\nSeed ${seed}: ${numbers.length - totals.failed} of ${numbers.length} chains agree with pandas.`);
console.log(`${totals.steps} steps were compared. pandas refused ${totals.refused} others, which were drawn again.`);
for (const [name, chains] of excused) {
  const which = chains.length && chains.length <= MOST_LISTED ? ` (--only ${chains})` : "";
  console.log(`${String(chains.length).padStart(6)} chains excused: ${name}${which}`);
}
process.exitCode = totals.failed ? 1 : 0;
