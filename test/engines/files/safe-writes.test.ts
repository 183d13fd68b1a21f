// What is left on this machine's disk when a writer fails, dies or meets another.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import * as ks from "koalas-ts";
import { SparkSession } from "koalas-ts/sql";
import { describe, expect, test } from "vitest";
import { scratchFiles } from "./support.js";

const built = (name: string) => new URL(`../../../dist/${name}.js`, import.meta.url).href;
const START = `const ks = await import("${built("index")}"); const spark = (await import("${built("sql")}")).SparkSession.builder.getOrCreate();`;
const nodeArguments = (code: string) => ["--input-type=module", "--eval", `${START} ${code}`];

/** Each writes `count` rows to `out`, in place of what is there. */
const WRITERS = [
  { name: "to_csv", read: ks.read_csv, code: (count) => `await ks.range(${count}).to_csv("out", { index: false })` },
  { name: "to_parquet", read: ks.read_parquet, code: (count) => `await ks.range(${count}).to_parquet("out")` },
  {
    name: "write.parquet",
    read: ks.read_parquet,
    code: (count) => `await spark.range(${count}).write.parquet("out", "overwrite")`,
  },
];

const bytesUnder = (folder: string): number =>
  readdirSync(folder, { recursive: true }).reduce(
    (sum, name) => sum + (statSync(join(folder, String(name)), { throwIfNoEntry: false })?.size ?? 0),
    0,
  );

describe.skipIf(process.env.SPARK_REMOTE)("safe writes", () => {
  const file = scratchFiles();
  let count = 0;

  function newPlace() {
    const [cwd, temporary] = [file(`work-${count}`), file(`temporary-${count++}`)];
    for (const folder of [cwd, temporary]) mkdirSync(folder);
    const options = { cwd, env: { ...process.env, TMPDIR: temporary } };
    const run = (code: string) => promisify(execFile)(process.execPath, nodeArguments(code), options);
    return { cwd, temporary, options, run, out: join(cwd, "out") };
  }

  test.each(WRITERS)("after $name is killed or fills the disk, the old rows are whole", async ({ read, code }) => {
    const { cwd, temporary, options, run, out } = newPlace();
    const ids = async () => (await read(out)).get("id").to_list();
    await run(code(3));

    const writer = spawn(process.execPath, nodeArguments(code(1e11)), { ...options, stdio: "ignore" });
    const exited = once(writer, "exit");
    while (bytesUnder(cwd) < 100_000 && writer.exitCode === null) await sleep(10);
    writer.kill("SIGKILL");
    expect(await exited).toEqual([null, "SIGKILL"]);
    expect(await ids()).toEqual([0, 1, 2]);

    // A limit on the size of files fails a write as a full disk does.
    const limited = [
      "-c",
      'trap "" XFSZ; ulimit -f 64; exec "$@"',
      "sh",
      process.execPath,
      ...nodeArguments(code(1e6)),
    ];
    await expect(promisify(execFile)("sh", limited, options)).rejects.toThrow(
      /FileAccessError: Cannot write out.*too large/i,
    );
    expect(await ids()).toEqual([0, 1, 2]);
    expect([readdirSync(cwd), readdirSync(temporary)]).toEqual([["out"], []]);
  });

  test("a folder whose writer died between its two moves is put back", async () => {
    const { cwd, out } = newPlace();
    await SparkSession.active().range(3).write.parquet(out);
    renameSync(out, join(cwd, ".out.previous"));
    expect(await (await ks.read_parquet(out)).len()).toBe(3);
    expect(readdirSync(cwd)).toEqual(["out"]);
  });

  test("processes that append at once lose nothing", async () => {
    const { cwd, run } = newPlace();
    const append = `for (let i = 0; i < 8; i++) {
      await spark.range(4).selectExpr("id", "id % 2 AS k").write.mode("append").partitionBy("k").parquet("parts");
      await spark.range(4).write.mode("append").parquet("flat");
      await ks.range(4).to_csv("rows.csv", { mode: "a", header: false });
      await ks.range(4).to_sql("rows", "sqlite:///rows.db", { if_exists: "append" });
    }`;
    await Promise.all([run(append), run(append)]);
    const frames = await Promise.all([
      ks.read_parquet(join(cwd, "parts")),
      ks.read_parquet(join(cwd, "flat")),
      ks.read_csv(join(cwd, "rows.csv"), { header: null }),
      ks.read_sql("rows", `sqlite:///${cwd}/rows.db`),
    ]);
    expect(await Promise.all(frames.map((frame) => frame.len()))).toEqual([64, 64, 64, 64]);
  });

  test("a link stays a link, and a private file private", async () => {
    const { cwd, out } = newPlace();
    writeFileSync(out, "old", { mode: 0o600 });
    symlinkSync(out, join(cwd, "link"));
    await ks.range(1).to_csv(join(cwd, "link"), { index: false });
    expect([
      lstatSync(join(cwd, "link")).isSymbolicLink(),
      statSync(out).mode & 0o777,
      readFileSync(out, "utf8"),
    ]).toEqual([true, 0o600, "id\n0\n"]);
    await expect(ks.range(1).to_csv(out, { mode: "x" })).rejects.toThrow("exists already");
  });

  test("a scan of a file that has changed is an error, never other rows", async () => {
    const { out } = newPlace();
    await ks.range(2).to_parquet(out);
    const frame = await ks.read_parquet(out);
    await ks.range(5).to_parquet(out);
    await expect(frame.get("id").to_list()).rejects.toThrow(ks.FileChangedError);
  });

  test("a sort of more than the memory limit spills, and leaves nothing behind", async () => {
    const { cwd, temporary, run } = newPlace();
    const { stdout } = await run(`
      spark.conf.set("spark.driver.memory", "100m");
      const sorted = spark.range(1_500_000).selectExpr("id", "concat(id * 7919 % 1000003, repeat('x', 100)) AS text").orderBy("text", "id");
      await sorted.write.parquet("out");
      const back = await spark.read.parquet("out");
      console.log(await back.count(), (await back.first()).id);`);
    expect([stdout, readdirSync(cwd), readdirSync(temporary)]).toEqual(["1500000 0\n", ["out"], []]);
  });
});
