// `groupby().apply` with a function that needs real groups, in Node on the executors.
import { execFileSync } from "node:child_process";
import * as ks from "koalas-ts";
import { SparkSession } from "koalas-ts/sql";
import { expect, inject, onTestFinished, test } from "vitest";
import { scratchFolder } from "./support.js";

const GROUPS = 200;

function groupsOnCluster(settings = {}) {
  const spark = SparkSession.builder.remote(inject("url")).config(settings).getOrCreate();
  onTestFinished(() => spark.stop());
  const rows = ks.range(GROUPS * 3);
  return (count: number) => rows.assign({ key: rows.get("id").mod(count) }).groupby("key");
}

const pastLimit = <Result>(action: () => Result): Result => ks.option_context("compute.max_rows", GROUPS / 2, action);

const parentOf = (pid: number): number => Number(execFileSync("ps", ["-o", "ppid=", "-p", String(pid)]));

test("it runs on both workers, for more groups than compute.max_rows", async () => {
  // Spark would otherwise merge these few rows into one partition.
  const groups = groupsOnCluster({ "spark.sql.adaptive.enabled": false })(GROUPS);
  const weights = new Map([["id", 2]]);
  const summary = await pastLimit(() =>
    groups.apply(
      async (rows) =>
        new ks.Series({ total: (await rows.get("id").sum()) * weights.get("id")!, executor: process.ppid }),
    ),
  );
  expect(await summary.get("total").to_list()).toEqual(Array.from({ length: GROUPS }, (_, key) => 6 * (key + GROUPS)));
  const executors = new Set<number>(await summary.get("executor").to_list());
  expect(new Set([...executors].map(parentOf))).toEqual(new Set(inject("workerPids")));
});

test("without the package on the executors, it runs here within the limit, and past it says what to install", async () => {
  const groups = groupsOnCluster({ "spark.koalas.package": scratchFolder() });
  const pid = async () => process.pid;
  expect(await (await groups(2).apply(pid)).to_list()).toEqual([process.pid, process.pid]);
  await expect(pastLimit(() => groups(GROUPS).apply(pid))).rejects.toThrow(/need the package koalas-ts@\d.*NODE_PATH/);
});

test("past the limit, a function that cannot leave this process is an error that says why", async () => {
  const groups = groupsOnCluster()(GROUPS);
  const [rates, seen] = [new ks.Series([1]), []];
  const failureOf = (func) => pastLimit(() => groups.apply(func));
  await expect(failureOf(async () => rates.sum())).rejects.toThrow(/`rates`, which is a Series.*compute\.max_rows/);
  await expect(failureOf(async (rows) => seen.push(rows.name))).rejects.toThrow("changes an object that it captures");
  await expect(failureOf(async (rows) => rows.to_csv("lost.csv").catch(() => null))).rejects.toThrow("writes files");
});
