// Column labels are known with no `await`, yet they can be computed, as in `df.keys().str.lower()`.
// So that no operation needs a second, local version, such a plan runs on a thread that this one waits for.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { fromIpcStream, KoalasError, type LocalTable, LONG, toIpcStream } from "@koalas-ts/interop";
import { hasJsCall } from "../callbacks/builders.js";
import { MissingAwaitError, QueryError } from "../errors.js";
import { newAttribute } from "../plan/attributes.js";
import type { Plan } from "../plan/plan.js";
import { expressionsOf, plansOf } from "../plan/walk-plan.js";
import type { Settings } from "../engines/engine.js";
import { activeSession } from "./session.js";

export interface BlockingRequest {
  readonly plan: Plan;
  /** Arrow's classes do not survive a message, so each local table also goes as bytes. */
  readonly tables: ReadonlyMap<LocalTable, Uint8Array>;
  readonly lastId: number;
  readonly settings: Settings;
  /** Set to 1 once the reply is on `port`. */
  readonly done: Int32Array;
  readonly port: MessagePort;
}

export type BlockingReply = { readonly rows: Uint8Array } | { readonly errorClass?: string; readonly message: string };

const TIMEOUT_SECONDS = 120;

let worker: Worker | undefined;

export const tableBytes = (table: LocalTable): Uint8Array =>
  toIpcStream(
    table,
    table.types.map((_, i) => String(i)),
  );

const needsThisThread = (plan: Plan): boolean =>
  ["scan", "checkpoint", "mapped"].includes(plan.kind) || expressionsOf(plan).some(hasJsCall);

export const canCollectNow = (plan: Plan): boolean => !plansOf(plan).some(needsThisThread);

function exchange(request: Omit<BlockingRequest, "done" | "port">): BlockingReply {
  worker ??= new Worker(new URL("./blocking-worker.js", import.meta.url), { execArgv: [] });
  worker.unref();
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  worker.postMessage({ ...request, done, port: port2 } satisfies BlockingRequest, [port2]);
  Atomics.wait(done, 0, 0, TIMEOUT_SECONDS * 1000);
  const reply = receiveMessageOnPort(port1)?.message as BlockingReply | undefined;
  port1.close();
  return reply ?? { message: `The embedded engine gave no answer in ${TIMEOUT_SECONDS} seconds.` };
}

/** The rows of a plan over local data, with no `await`. `purpose` names them in the error for any other plan. */
export function collectNow(plan: Plan, purpose: string): LocalTable {
  const nodes = plansOf(plan);
  if (nodes.some(needsThisThread)) {
    throw new MissingAwaitError(
      `${purpose} must be known at once, and these depend on data. Fetch them first, as with \`await x.to_list()\`.`,
    );
  }
  const tables = new Map(
    nodes.flatMap((node) => (node.kind === "local" ? [[node.table, tableBytes(node.table)]] : [])),
  );
  const reply = exchange({ plan, tables, lastId: newAttribute(LONG).id, settings: activeSession().settings });
  const types = plan.output.map(({ type }) => type);
  if ("rows" in reply) return { types, batches: fromIpcStream(reply.rows, types) };
  throw reply.errorClass ? new QueryError(reply.errorClass, reply.message) : new KoalasError(reply.message);
}
