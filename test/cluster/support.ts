import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { createServer as createTlsServer, type TlsOptions } from "node:tls";
import { SparkSession } from "koalas-ts/sql";
import { inject, onTestFinished, vi } from "vitest";

/** What `explain()` prints of Spark's physical plan. */
export async function physicalPlan(frame: { explain(): Promise<void> }): Promise<string> {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  try {
    await frame.explain();
    return log.mock.calls.join("\n");
  } finally {
    log.mockRestore();
  }
}

/** A session that is stopped when the test ends. */
export function sessionAt(url: string = inject("url")): SparkSession {
  const spark = SparkSession.builder.remote(url).create();
  onTestFinished(() => spark.stop());
  return spark;
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "koalas-cluster-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Passes connections on to the cluster's server, or to `target` once that is changed. With `tls`, it decrypts them. */
export async function startProxy(tls?: TlsOptions) {
  const sockets = new Set<Socket>();
  const forward = (client: Socket): void => {
    const server = connect(proxy.target, "127.0.0.1");
    for (const socket of [client, server]) {
      sockets.add(socket);
      socket.on("error", () => undefined).on("close", () => [client, server].forEach((end) => end.destroy()));
    }
    client.pipe(server).pipe(client);
  };
  const listener = tls ? createTlsServer({ ...tls, ALPNProtocols: ["h2"] }, forward) : createServer(forward);
  await once(listener.listen(0, "127.0.0.1"), "listening");
  const { port } = listener.address() as AddressInfo;
  const proxy = {
    url: `sc://127.0.0.1:${port}/;token=${inject("server").token}`,
    target: inject("server").port,
    cut: (): void => sockets.forEach((socket) => socket.destroy()),
  };
  onTestFinished(() => void (proxy.cut(), listener.close()));
  return proxy;
}

/** Runs a script that has `spark` and `F`, in a process of its own. */
export function startScript(body: string, env: NodeJS.ProcessEnv): { child: ChildProcess; output: Promise<string> } {
  const library = new URL("../../dist/sql.js", import.meta.url).href;
  const script = `import { F, SparkSession } from "${library}"; const spark = SparkSession.active(); ${body}`;
  const child = spawn(process.execPath, ["--input-type=module", "--eval", script], { env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill());
  return { child, output: Promise.all([text(child.stdout), text(child.stderr)]).then((parts) => parts.join("")) };
}
