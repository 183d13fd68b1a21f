import { cpus, totalmem } from "node:os";

/** It is timed for the comparison with hand-written SQL, and is not one of the ten. */
export const EXTRA_TASK = "filter, groupby";

const TOLERANCE = 1e-8;

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const rounded = (value) => Number(value.toPrecision(value >= 100 ? 3 : 2));

export function printMachine() {
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(`${cpus().length} cores of ${cpus()[0].model}, ${memory} GiB, Node ${process.versions.node}`);
}

/** Each task's time as a multiple of the reference's. */
export function ratios({ tasks }, reference) {
  return Object.entries(tasks).map(([task, { millis }]) => [task, millis / reference.tasks[task].millis]);
}

export const ratiosOfTheTen = (result, reference) =>
  ratios(result, reference).flatMap(([task, ratio]) => (task === EXTRA_TASK ? [] : [ratio]));

/** Says so, and fails the run at its end, where an answer is not the reference's. */
export function checkAnswers(name, { tasks }, reference, tolerances = {}) {
  for (const [task, { answer }] of Object.entries(tasks)) {
    const wanted = reference.tasks[task].answer;
    if (Math.abs(answer - wanted) <= (tolerances[task] ?? TOLERANCE) * Math.abs(wanted)) continue;
    console.error(`WRONG ANSWER: ${name} gives ${answer} for "${task}", where the reference gives ${wanted}.`);
    process.exitCode = 1;
  }
}

/** The first of `results` is the reference. It is shown in milliseconds, and the others as multiples of it. */
export function printTimes(title, results) {
  const [[referenceName, reference], ...others] = Object.entries(results);
  const rows = {};
  const put = (row, column, value) => ((rows[row] ??= {})[column] = value);
  for (const [task, { millis }] of Object.entries(reference.tasks))
    put(task, `${referenceName}, ms`, Math.round(millis));
  for (const [name, result] of others) {
    for (const [task, ratio] of ratios(result, reference)) put(task, name, rounded(ratio));
    put("geometric mean", name, rounded(geometricMean(ratiosOfTheTen(result, reference))));
    put("peak MiB", name, result.peakMiB);
  }
  put("peak MiB", `${referenceName}, ms`, reference.peakMiB);
  console.log(`\n${title}`);
  console.table(rows);
}
