import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { AbortError, abortable, SparkSession } from "koalas-ts/sql";
import { expect, onTestFinished, test } from "vitest";

const spark = SparkSession.builder.getOrCreate();
// Far longer than any test waits, yet a job whose cancellation Spark misses does not hold the server for ever.
const endless = () => spark.range(3e9).selectExpr("max(id % 7)");

test("a signal cancels the queries in its scope, and no others", async () => {
  const signal = AbortSignal.timeout(300);
  const outside = spark.range(10).count();
  const error = await abortable(signal, () => endless().collect()).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(AbortError);
  expect(error.cause).toBe(signal.reason);
  expect(await outside).toBe(10);
  await expect(abortable(signal, () => spark.range(1).count())).rejects.toThrow(AbortError);
});

test("a result that is cancelled midway is an error, never a shorter one", async () => {
  const controller = new AbortController();
  const read = async () => {
    for await (const row of spark.range(100_000).toLocalIterator()) if (row.id === 0) controller.abort();
  };
  await expect(abortable(controller.signal, read)).rejects.toThrow(AbortError);
});

test("a query that waits for the same cached rows as a cancelled one still gets them", async () => {
  const cached = spark.range(100).cache();
  const controller = new AbortController();
  const [cancelled, other] = [abortable(controller.signal, () => cached.count()), cached.count()];
  controller.abort();
  await expect(cancelled).rejects.toThrow(AbortError);
  expect(await other).toBe(100);
});

/** Runs an endless query in a script that handles Ctrl-C, and presses it when `press` calls back. */
async function interruptedScript(isTerminal: boolean, press: (stderr, now: () => void) => void) {
  const script = `
    import { SparkSession } from "${new URL("../../../dist/sql.js", import.meta.url).href}";
    process.stderr.isTTY = ${isTerminal};
    process.on("SIGINT", () => {});
    const spark = SparkSession.active();
    await spark.range(1).count();
    process.send("ready", () => process.disconnect());
    await spark.range(3e9).selectExpr("max(id % 7)").collect().catch((error) => console.log(error.message));`;
  const child = spawn(process.execPath, ["--input-type=module", "--eval", script], {
    env: { ...process.env, TERM: "xterm" },
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  onTestFinished(() => void child.kill());
  let stderr = "";
  child.stderr.setEncoding("utf8").on("data", (chunk) => (stderr += chunk));
  await once(child, "message");
  press(child.stderr, () => child.kill("SIGINT"));
  const [stdout] = await Promise.all([text(child.stdout), once(child.stderr, "end")]);
  return { stdout, stderr };
}

test("a terminal shows a bar until Ctrl-C cancels the query, and then the bar is erased", async () => {
  const { stdout, stderr } = await interruptedScript(true, (stream, now) => stream.once("data", now));
  expect(stdout).toBe("Ctrl-C cancelled the query.\n");
  expect(stderr).toMatch(/[█░]{30}( \d+%)? \d+s/);
  expect(stderr.endsWith("\r\x1b[K")).toBe(true);
});

test("a pipe gets no bar", async () => {
  const output = await interruptedScript(false, (_, now) => setTimeout(now, 1500));
  expect(output).toEqual({ stdout: "Ctrl-C cancelled the query.\n", stderr: "" });
});
