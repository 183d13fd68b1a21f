import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { AbortError, abortable, ConnectionError } from "koalas-ts/sql";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { freePort, startConnectServer } from "../../scripts/spark-server.js";
import { scratchFolder, sessionAt, startProxy, startScript } from "./support.js";

const ENDLESS = "spark.range(1e15).selectExpr('max(hash(id))').collect()";

/** An endless query holds both cores, so another only ends once that one has been stopped. */
const expectIdleCluster = async (): Promise<void> => expect(await sessionAt().range(10).count()).toBe(10);

function timesLogged(text: string): number {
  const log = new URL(`../../.spark/${inject("server").port}.log`, import.meta.url);
  return readFileSync(log, "utf8").split(text).length - 1;
}

const tasksStarted = (): number => timesLogged("Starting task");

/** Spark can miss a job that it submits just as the session ends, so this waits until the job runs. */
async function onceRunning<Started>(start: () => Started): Promise<[Started]> {
  const before = tasksStarted();
  const started = start();
  await vi.waitUntil(() => tasksStarted() > before, { timeout: 300_000, interval: 250 });
  return [started];
}

test("no row is lost or repeated when the connection is cut midway through a result", async () => {
  const proxy = await startProxy();
  const rows = sessionAt(proxy.url).range(2_000_000).selectExpr("id", "repeat(id, 4)");
  let next = 0;
  for await (const [id] of rows.toLocalIterator()) {
    if (id !== next++) expect.fail(`Row ${next - 1} has the id ${id}.`);
    if (id % 400_000 === 1000) proxy.cut();
  }
  expect(next).toBe(2_000_000);
});

test("a server that has lost the session says so, even midway through a result", async () => {
  const other = await freePort();
  onTestFinished((await startConnectServer({ port: other, master: "local[1]" })).stop);
  const proxy = await startProxy();
  const spark = sessionAt(proxy.url);
  const readAcrossRestart = async (): Promise<void> => {
    for await (const [id] of spark.range(2_000_000).selectExpr("id", "repeat(id, 8)").toLocalIterator()) {
      if (id > 0) continue;
      proxy.target = other;
      proxy.cut();
    }
  };
  await expect(readAcrossRestart()).rejects.toThrow("it was restarted, or the session expired");
  await expect(spark.range(1).count()).rejects.toThrow("it was restarted, or the session expired");
});

test("TLS with a token works through a proxy, and a certificate that is not trusted is refused", async () => {
  const folder = scratchFolder();
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => join(folder, name));
  const subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=DNS:localhost"];
  execFileSync("openssl", ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", key, "-out", cert, ...subject], {
    stdio: "ignore",
  });
  const proxy = await startProxy({ key: readFileSync(key), cert: readFileSync(cert) });
  const url = `${proxy.url.replace("127.0.0.1", "localhost")};use_ssl=true`;
  const script = startScript("console.log(await spark.range(5).count());", {
    SPARK_REMOTE: url,
    NODE_EXTRA_CA_CERTS: cert,
    GRPC_DEFAULT_SSL_ROOTS_FILE_PATH: undefined,
  });
  expect(await script.output).toBe("5\n");
  await expect(sessionAt(url).range(1).count()).rejects.toThrow(/self.signed certificate/);
});

test("a wrong or missing token gives a clear error", async () => {
  const address = `sc://127.0.0.1:${inject("server").port}`;
  const refused = sessionAt(`${address}/;token=wrong`).range(1).count();
  await expect(refused).rejects.toThrow(ConnectionError);
  await expect(refused).rejects.toThrow("refused the token");
  await expect(sessionAt(address).range(1).count()).rejects.toThrow("needs a token");
});

test("Spark's errors keep their class and SQL state", async () => {
  const query = sessionAt().range(1).selectExpr("1 / id").collect();
  await expect(query).rejects.toMatchObject({ name: "QueryError", errorClass: "DIVIDE_BY_ZERO", sqlState: "22012" });
});

test("large local data is uploaded in pieces, and keeps its order", async () => {
  const rows = Array.from({ length: 40_000 }, (_, i) => [i, String(i).padEnd(1000, ".")]);
  const back = await sessionAt().createDataFrame(rows, "i int, text string").collect();
  expect(back.filter((row, i) => row.i === i && row.text === rows[i][1])).toHaveLength(rows.length);
});

test("an AbortSignal stops the query on the server, and so does stopping the session", async () => {
  const spark = sessionAt();
  const endless = () => spark.range(1e15).selectExpr("max(hash(id))").collect();
  const controller = new AbortController();
  const [aborted] = await onceRunning(() => expect(abortable(controller.signal, endless)).rejects.toThrow(AbortError));
  controller.abort();
  await aborted;
  await expectIdleCluster();
  const [stopped] = await onceRunning(() => expect(endless()).rejects.toThrow("The session was stopped"));
  await spark.stop();
  await stopped;
  await expectIdleCluster();
});

test("a query that is cancelled as it arrives is never dropped as an orphan, whose job would run on", async () => {
  const spark = sessionAt();
  await spark.range(1).count();
  const before = timesLogged("Reattach to an orphan");
  for (let i = 0; i < 60; i++) {
    await abortable(AbortSignal.timeout(1 + (i % 6)), () => spark.range(10).collect()).catch(() => undefined);
    await spark.range(1).collect();
  }
  expect(timesLogged("Reattach to an orphan")).toBe(before);
});

test("a query that is cancelled before its job is submitted leaves none running", async () => {
  const spark = sessionAt();
  await spark.range(1).count();
  for (const millis of [10, 20, 40, 80, 160, 320]) {
    const endless = () => spark.range(1e15).selectExpr(`max(hash(id + ${millis}))`).collect();
    await expect(abortable(AbortSignal.timeout(millis), endless)).rejects.toThrow(AbortError);
    // A job that is submitted late would start after the first of these.
    await expectIdleCluster();
    await expectIdleCluster();
  }
});

test.each([
  ["Ctrl-C", "process.kill(process.pid, 'SIGINT')", [null, "SIGINT"]],
  ["SIGTERM", "process.kill(process.pid, 'SIGTERM')", [null, "SIGTERM"]],
  ["process.exit()", "process.exit(3)", [3, null]],
])("%s ends a script, and its query on the server", async (_, ending, status) => {
  const body = `process.stdin.once("data", () => ${ending}); await ${ENDLESS};`;
  const [{ child }] = await onceRunning(() => startScript(body, { SPARK_REMOTE: inject("url") }));
  child.stdin!.write("now");
  expect(await once(child, "exit")).toEqual(status);
  await expectIdleCluster();
});
