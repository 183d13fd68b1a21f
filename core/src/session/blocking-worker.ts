// The thread that `collectNow` waits for.
import { parentPort } from "node:worker_threads";
import { Decimal, fromIpcStream, Timedelta } from "@koalas-ts/interop";
import { SparkError } from "../errors.js";
import { skipIdsTo } from "../plan/attributes.js";
import { nodesOf } from "../plan/walk-expr.js";
import { expressionsOf, plansOf } from "../plan/walk-plan.js";
import { type BlockingReply, type BlockingRequest, tableBytes } from "./blocking.js";
import { Session } from "./session.js";

const CLASSES: Readonly<Record<string, object>> = { decimal: Decimal.prototype, duration: Timedelta.prototype };

/** A message keeps the data of objects, and drops their classes. */
function revive({ plan, tables }: BlockingRequest): void {
  for (const [table, bytes] of tables) Object.assign(table, { batches: fromIpcStream(bytes, table.types) });
  for (const expr of nodesOf(plansOf(plan).flatMap(expressionsOf))) {
    if (expr.kind === "literal" && expr.value && CLASSES[expr.type.kind])
      Object.setPrototypeOf(expr.value, CLASSES[expr.type.kind]);
  }
}

async function answer(request: BlockingRequest): Promise<BlockingReply> {
  try {
    revive(request);
    skipIdsTo(request.lastId);
    const session = new Session(null);
    for (const [name, value] of request.settings) session.settings.set(name, value);
    return { rows: tableBytes(await session.collect(request.plan)) };
  } catch (error) {
    if (!(error instanceof SparkError)) return { message: (error as Error).message };
    return { errorClass: error.errorClass, message: error.message.replace(`[${error.errorClass}] `, "") };
  }
}

parentPort!.on("message", async (request: BlockingRequest) => {
  request.port.postMessage(await answer(request));
  Atomics.store(request.done, 0, 1);
  Atomics.notify(request.done, 0);
});
