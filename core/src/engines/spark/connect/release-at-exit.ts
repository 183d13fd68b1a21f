// A process that is ending cannot await a request, so a short-lived child sends its last ones while it blocks.
import { spawnSync } from "node:child_process";
import { eraseProgress } from "../../progress-bar.js";

export interface LastRequest {
  readonly origin: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly message: Buffer;
}

const PATIENCE_MILLIS = 3000;

const SENDER = `
const { readFileSync } = require("node:fs");
const roots = process.env.GRPC_DEFAULT_SSL_ROOTS_FILE_PATH;
for (const { origin, headers, frame } of JSON.parse(readFileSync(0, "utf8"))) {
  const session = require("node:http2").connect(origin, { ca: roots && readFileSync(roots) }).on("error", () => {});
  session
    .request({ ...headers, ":method": "POST", "content-type": "application/grpc", te: "trailers" })
    .on("error", () => {})
    .on("close", () => session.destroy())
    .resume()
    .end(Buffer.from(frame, "base64"));
}`;

const pending = new Set<() => LastRequest>();

/** gRPC puts a compression flag and the length before a message. */
function framed(message: Buffer): string {
  const prefix = Buffer.alloc(5);
  prefix.writeUInt32BE(message.length, 1);
  return Buffer.concat([prefix, message]).toString("base64");
}

export function sendLastRequests(): void {
  eraseProgress();
  const requests = [...pending].map((describe) => describe());
  pending.clear();
  if (!requests.length) return;
  spawnSync(process.execPath, ["--input-type=commonjs", "--eval", SENDER], {
    // The headers hold the token, which must not show in a list of processes.
    input: JSON.stringify(requests.map(({ message, ...request }) => ({ ...request, frame: framed(message) }))),
    env: { ...process.env, NODE_OPTIONS: "" },
    stdio: ["pipe", "ignore", "ignore"],
    timeout: PATIENCE_MILLIS,
  });
}

/** Sends a request when the process ends, unless it is disposed of first. */
export function sendAtExit(describe: () => LastRequest): Disposable {
  if (!process.listeners("exit").includes(sendLastRequests)) process.on("exit", sendLastRequests);
  pending.add(describe);
  return { [Symbol.dispose]: () => pending.delete(describe) };
}
