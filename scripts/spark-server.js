// Installs Spark from PyPI into an ignored folder, and starts a Connect server on loopback.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const SPARK_VERSION = "4.3.0";
const START_SECONDS = 600;
const folder = fileURLToPath(new URL("../.spark", import.meta.url));

/** Settings that make tiny queries quick while three partitions still expose faults of order. */
export const TEST_SETTINGS = {
  "spark.sql.shuffle.partitions": 3,
  "spark.sql.leafNodeDefaultParallelism": 3,
  "spark.sql.adaptive.enabled": false,
  "spark.sql.codegen.wholeStage": false,
  "spark.sql.codegen.factoryMode": "NO_CODEGEN",
};

/** Gives SPARK_HOME, installing the `pyspark` package on first use. */
export function installSpark() {
  const target = join(folder, SPARK_VERSION);
  const home = join(target, "pyspark");
  if (!existsSync(join(home, "bin", "spark-submit"))) {
    console.error(`Installing Spark ${SPARK_VERSION} from PyPI into ${target}`);
    const pip = ["-m", "pip", "install", "--quiet", "--target", target, `pyspark==${SPARK_VERSION}`];
    execFileSync("python3", pip, { stdio: "inherit" });
  }
  return home;
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function isListening(port) {
  return new Promise((resolve) => {
    const socket = connect(port, "127.0.0.1");
    socket.once("connect", () => resolve(Boolean(socket.destroy()))).once("error", () => resolve(false));
  });
}

/** Runs one of Spark's launchers in a scratch folder, and waits until it listens on `port`. */
export async function startSparkProcess(launcher, args, port) {
  if (await isListening(port)) throw new Error(`Port ${port} is already in use.`);
  const home = installSpark();
  mkdirSync(folder, { recursive: true });
  const logPath = join(folder, `${port}.log`);
  const log = openSync(logPath, "w");
  const cwd = mkdtempSync(join(tmpdir(), "koalas-spark-"));
  const env = { ...process.env, SPARK_HOME: home, SPARK_LOCAL_IP: "127.0.0.1", SPARK_REMOTE: undefined };
  const child = spawn(join(home, "bin", launcher), args, { cwd, env, stdio: ["ignore", log, log] });
  const exited = once(child, "exit").finally(() => rmSync(cwd, { recursive: true, force: true }));
  const stop = () => (child.kill(), exited);

  const deadline = Date.now() + START_SECONDS * 1000;
  while (!(await isListening(port))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`Spark did not start. It needs Java 17 or later; its log is ${logPath}`);
    }
    await sleep(250);
  }
  return { pid: child.pid, exited, stop };
}

export async function startConnectServer({ port, master = "local[2]", settings = {} }) {
  const all = {
    "spark.connect.grpc.binding.address": "127.0.0.1",
    "spark.connect.grpc.binding.port": port,
    "spark.ui.enabled": false,
    "spark.driver.memory": "4g",
    ...settings,
  };
  const args = [
    ...["--class", "org.apache.spark.sql.connect.service.SparkConnectServer", "--master", master],
    ...Object.entries(all).flatMap(([key, value]) => ["-c", `${key}=${value}`]),
  ];
  return { url: `sc://127.0.0.1:${port}`, ...(await startSparkProcess("spark-submit", args, port)) };
}
