// `spark.js [--port N] [--test-settings]` runs a Spark Connect server until it is interrupted.
// `spark.js -- command…` runs the command against a server of its own, then stops that server.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { parseArgs } from "node:util";
import { freePort, startConnectServer, TEST_SETTINGS } from "./spark-server.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { port: { type: "string" }, "test-settings": { type: "boolean" } },
});
const [command, ...args] = positionals;

const server = await startConnectServer({
  port: Number(flags.port ?? (command ? await freePort() : 15002)),
  settings: command || flags["test-settings"] ? TEST_SETTINGS : {},
});
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, server.stop);

if (command) {
  try {
    const child = spawn(command, args, { stdio: "inherit", env: { ...process.env, SPARK_REMOTE: server.url } });
    process.exitCode = (await once(child, "exit"))[0] ?? 1;
  } finally {
    await server.stop();
  }
} else {
  console.log(`Spark is ready. In another terminal: export SPARK_REMOTE=${server.url}`);
  await server.exited;
}
