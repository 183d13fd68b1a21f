import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { ClosureError, F, SparkSession, StorageLevel } from "koalas-ts/sql";
import "koalas-ts";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { physicalPlan, scratchFolder, sessionAt } from "./support.js";

const ROWS = 2_000_000;

/**
 * A default index, `cumsum`, `shift` and a JS function, reduced to sums that weigh each row by its index.
 * Each run of the function leaves a file named after its executor's process id in `folder`.
 */
function job(spark: SparkSession, folder: string) {
  const frame = spark.range(ROWS).selectExpr("id * 7919 % 1009 AS v").filter("v > 0").pandas_api();
  const v = frame.get("v");
  const rows = frame.assign({ total: v.cumsum(), before: v.shift(1) }).to_spark({ index_col: "i" });
  const state = { hasSigned: false };
  const mix = F.udf((total, before) => {
    if (!state.hasSigned) writeFileSync(join(folder, String(process.ppid)), "");
    state.hasSigned = true;
    return (total + 31 * (before ?? 7)) % 1000;
  }, "bigint");
  return rows.select("i", mix("total", "before").alias("mixed"));
}

const digestOf = async (rows: ReturnType<typeof job>): Promise<unknown[]> => [
  ...(await rows.selectExpr("count(*)", "max(i)", "sum(mixed)", "sum(mixed * i)").first())!,
];

const executorsIn = (folder: string): number[] => readdirSync(folder).map(Number);
const parentOf = (pid: number): number => Number(execFileSync("ps", ["-o", "ppid=", "-p", String(pid)]));

function killExecutor(pid: number): void {
  expect(inject("workerPids")).toContain(parentOf(pid));
  process.kill(pid, "SIGKILL");
}

/** The pandas API runs on the current session, so this one is made current until the test ends. */
function currentSession(builder = SparkSession.builder): SparkSession {
  const spark = builder.getOrCreate();
  onTestFinished(() => spark.stop());
  return spark;
}

const onCluster = (): SparkSession => currentSession(SparkSession.builder.remote(inject("url")));

let embedded: Promise<unknown[]> | undefined;
const embeddedDigest = (): Promise<unknown[]> => (embedded ??= digestOf(job(currentSession(), scratchFolder())));

test("a job over millions of rows uses both workers, and gives the embedded engine's result", async () => {
  const folder = scratchFolder();
  const expected = await embeddedDigest();
  const rows = job(onCluster(), folder);
  const plan = await physicalPlan(rows);
  expect(plan).toContain("Exchange hashpartitioning");
  expect(plan).not.toContain("SinglePartition");
  expect(await digestOf(rows)).toEqual(expected);
  expect(new Set(executorsIn(folder).map(parentOf))).toEqual(new Set(inject("workerPids")));
});

test("it gives the same result when an executor is killed midway", async () => {
  const folder = scratchFolder();
  const expected = await embeddedDigest();
  const digest = digestOf(job(onCluster(), folder));
  await vi.waitUntil(() => executorsIn(folder).length, { timeout: 500_000 });
  killExecutor(executorsIn(folder)[0]);
  expect(await digest).toEqual(expected);
});

test("a reliable checkpoint outlives its executors, and a local one gives an error that says so", async () => {
  const rows = sessionAt()
    .range(1000)
    .select(F.udf(() => process.ppid, "int")().alias("executor"));
  const reliable = await rows.checkpoint();
  const local = await rows.localCheckpoint({ storageLevel: StorageLevel.MEMORY_ONLY });
  killExecutor((await local.first())!.executor);
  await expect(local.collect()).rejects.toThrow(/An executor was lost.*spark\.checkpoint\.dir/);
  expect(await reliable.collect()).toHaveLength(1000);
});

test("what cannot travel is named before the job starts", async () => {
  const listener = createServer();
  const isListening = () => listener.listening;
  const query = sessionAt()
    .range(1)
    .select(F.udf(() => isListening())());
  await expect(query.collect()).rejects.toThrow(ClosureError);
  await expect(query.collect()).rejects.toThrow("isListening > listener");
});

test("executors without Node give an error that says so", async () => {
  const spark = sessionAt();
  spark.conf.set("spark.koalas.node", "/no/such/node");
  await expect(spark.range(1).select(F.udf(String)("id")).collect()).rejects.toThrow("executors need Node 20");
});

test("a function that ends its process is an error, never fewer rows", async () => {
  const leave = F.udf((id) => (id === 4000 ? process.exit(0) : id), "bigint");
  await expect(sessionAt().range(5000).select(leave("id")).collect()).rejects.toThrow("Node ended before");
});
