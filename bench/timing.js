/** A task that has taken this long is not repeated further. */
const PATIENCE_MILLIS = 15_000;

/** The best time of some runs, since noise only ever adds time, and the answer that the task gave. */
export async function timed(task, repeats) {
  const times = [];
  let answer;
  while (times.length < repeats && times.reduce((sum, time) => sum + time, 0) < PATIENCE_MILLIS) {
    const start = performance.now();
    answer = await task();
    times.push(performance.now() - start);
  }
  return { millis: Math.min(...times), answer: Number(answer) };
}

export async function timeAll(tasks, repeats) {
  const results = {};
  for (const [name, task] of Object.entries(tasks)) results[name] = await timed(task, repeats);
  return results;
}

export const peakMiB = () => Math.round(process.resourceUsage().maxRSS / 1024);
