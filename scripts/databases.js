// `databases.js command…` runs the command with PostgreSQL, MariaDB and Spark on loopback, and then stops them.
// Their addresses are in POSTGRES_URL, MYSQL_URL and SPARK_REMOTE. A Spark server that is already named there is used.
import { execFile, execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import {
  chownSync,
  existsSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { freePort, startConnectServer, TEST_SETTINGS } from "./spark-server.js";

const START_SECONDS = 60;
const POSTGRES_VERSIONS = "/usr/lib/postgresql";
const MARIADB = "/usr/sbin/mariadbd";
if (!existsSync(POSTGRES_VERSIONS) || !existsSync(MARIADB)) throw new Error("Run .ci/install-databases first.");

const folder = mkdtempSync(join(tmpdir(), "koalas-databases-"));
const password = randomBytes(12).toString("hex");
const stops = [];

// Neither server runs as root.
const idOfNobody = (flag) => Number(execFileSync("id", [flag, "nobody"]));
const account = userInfo().uid === 0 ? { uid: idOfNobody("-u"), gid: idOfNobody("-g") } : {};
if (account.uid) chownSync(folder, account.uid, account.gid);
const inFolder = { ...account, cwd: folder };

function writeInFolder(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function serve(name, command, args, stopSignal, readyLine) {
  const logPath = join(folder, `${name}.log`);
  const log = openSync(logPath, "w");
  const server = spawn(command, args, { ...inFolder, stdio: ["ignore", log, log] });
  const exited = once(server, "exit");
  stops.push(() => (server.kill(stopSignal), exited));
  const deadline = Date.now() + START_SECONDS * 1000;
  while (!readFileSync(logPath, "utf8").includes(readyLine)) {
    if (server.exitCode !== null || Date.now() > deadline)
      throw new Error(`${name} did not start:\n${readFileSync(logPath)}`);
    await sleep(100);
  }
}

async function startPostgres(port) {
  const bin = join(POSTGRES_VERSIONS, String(Math.max(...readdirSync(POSTGRES_VERSIONS).map(Number))), "bin");
  const setup = ["-D", "postgres", "-U", "koalas", "-A", "md5", "-E", "UTF8", "--no-locale", "--no-sync"];
  await promisify(execFile)(join(bin, "initdb"), [...setup, "--pwfile", writeInFolder("password", password)], inFolder);
  // A zone other than UTC shows up any time that is sent or read without one.
  const args = ["-D", "postgres", "-h", "127.0.0.1", "-p", port, "-k", folder, "-F", "-c", "timezone=Asia/Tokyo"];
  await serve("PostgreSQL", join(bin, "postgres"), args, "SIGINT", "ready to accept connections");
  return `postgresql://koalas:${password}@127.0.0.1:${port}/postgres`;
}

async function startMariadb(port) {
  const shared = [
    "--no-defaults",
    `--datadir=${join(folder, "mariadb")}`,
    "--innodb-log-file-size=8M",
    "--skip-name-resolve",
  ];
  await promisify(execFile)("mariadb-install-db", [...shared, "--skip-test-db"], inFolder);
  const setup = `CREATE DATABASE koalas;\nGRANT ALL ON koalas.* TO koalas@'127.0.0.1' IDENTIFIED BY '${password}';\n`;
  const address = ["--bind-address=127.0.0.1", `--port=${port}`, `--socket=${join(folder, "mariadb.sock")}`];
  const args = [
    ...shared,
    ...address,
    `--init-file=${writeInFolder("setup.sql", setup)}`,
    "--default-time-zone=+09:00",
  ];
  await serve("MariaDB", MARIADB, args, "SIGTERM", "ready for connections");
  return `mysql://koalas:${password}@127.0.0.1:${port}/koalas`;
}

async function startSpark(port) {
  if (process.env.SPARK_REMOTE) return process.env.SPARK_REMOTE;
  const server = await startConnectServer({ port, settings: TEST_SETTINGS });
  stops.push(server.stop);
  return server.url;
}

// An interrupt reaches the command too, and the servers are stopped once that has ended.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stops.forEach((stop) => stop()));
try {
  const starts = await Promise.allSettled(
    [startPostgres, startMariadb, startSpark].map(async (start) => start(await freePort())),
  );
  const [POSTGRES_URL, MYSQL_URL, SPARK_REMOTE] = starts.map(({ status, value, reason }) => {
    if (status === "rejected") throw reason;
    return value;
  });
  const [command, ...args] = process.argv.slice(2);
  const child = spawn(command, args, {
    stdio: "inherit",
    env: { ...process.env, POSTGRES_URL, MYSQL_URL, SPARK_REMOTE },
  });
  process.exitCode = (await once(child, "exit"))[0] ?? 1;
} finally {
  await Promise.all(stops.map((stop) => stop()));
  rmSync(folder, { recursive: true, force: true });
}
