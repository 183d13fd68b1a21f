// A standalone master, two workers and a Connect server that wants a token, all on loopback.
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort, installSpark, startConnectServer, startSparkProcess } from "../../scripts/spark-server.js";

const HOST = "127.0.0.1";

export default async function startCluster({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "koalas-cluster-"));
  const properties = join(folder, "spark.properties");
  writeFileSync(properties, "spark.master.rest.enabled=false\n");
  const token = randomUUID();
  const starts = [];
  const started = (process) => starts[starts.push(process) - 1];

  async function stop() {
    for (const { value } of (await Promise.allSettled(starts)).reverse()) await value?.stop();
    rmSync(folder, { recursive: true, force: true });
  }

  async function startDaemon(className, port, args) {
    const common = ["--host", HOST, "--port", port, "--webui-port", await freePort(), "--properties-file", properties];
    const command = [`org.apache.spark.deploy.${className}`, ...common, ...args].map(String);
    return startSparkProcess("spark-class", command, port);
  }

  try {
    const [masterPort, port] = [await freePort(), await freePort()];
    const master = `spark://${HOST}:${masterPort}`;
    await started(startDaemon("master.Master", masterPort, []));
    const startWorker = async (name) =>
      startDaemon("worker.Worker", await freePort(), [
        "--cores",
        1,
        "--memory",
        "1g",
        "--work-dir",
        join(folder, name),
        master,
      ]);
    const settings = {
      "spark.connect.authenticate.token": token,
      "spark.checkpoint.dir": join(folder, "checkpoints"),
      "spark.driver.host": HOST,
      "spark.driver.memory": "2g",
      "spark.scheduler.minRegisteredResourcesRatio": 1,
      "spark.cores.max": 2,
      "spark.sql.shuffle.partitions": 4,
    };
    const [first, second] = await Promise.all(
      [startWorker("first"), startWorker("second"), startConnectServer({ port, master, settings })].map(started),
    );
    provide("url", `sc://${HOST}:${port}/;token=${token}`);
    provide("server", { port, token });
    provide("workerPids", [first.pid, second.pid]);
    provide("sparkHome", installSpark());
  } catch (error) {
    await stop();
    throw error;
  }
  return stop;
}
