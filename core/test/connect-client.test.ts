// The client against a scripted gRPC server, for the failures that a real one gives only by chance.
import { inspect, promisify } from "node:util";
import * as grpc from "@grpc/grpc-js";
import protobuf from "protobufjs";
import { expect, onTestFinished, test, vi } from "vitest";
import { abortable } from "../src/engines/cancellation.js";
import { ConnectClient } from "../src/engines/spark/connect/client.js";
import { arrowBatches, execute } from "../src/engines/spark/connect/execution.js";
import { waitMillis } from "../src/engines/spark/connect/retries.js";
import { PROTOCOL } from "../src/engines/spark/protocol.js";

const service = protobuf.parse(PROTOCOL, { keepCase: true }).root.resolveAll().lookupService("SparkConnectService");

/** What the server does on one streaming call: the responses, and then perhaps a failure, or a function that takes over. */
type Turn = readonly object[];

const rows = (start: number, fields = {}) => ({
  response_id: `r${start}`,
  arrow_batch: { data: Buffer.from([start]), row_count: 1, start_offset: start, ...fields },
});
const COMPLETE = { response_id: "end", result_complete: {} };
const failure = (code: grpc.status, details: string) => ({ code, details });
const DROPPED = failure(grpc.status.UNAVAILABLE, "dropped");
const NOT_FOUND = failure(grpc.status.INTERNAL, "[INVALID_HANDLE.OPERATION_NOT_FOUND] No such handle.");

async function connectTo(turns: Turn[]) {
  const calls: string[] = [];
  /** The streaming calls and the others, in order. */
  const allCalls: string[] = [];
  const server = new grpc.Server();
  for (const {
    name,
    responseStream,
    resolvedRequestType: request,
    resolvedResponseType: response,
  } of service.methodsArray) {
    const stream = (call) => {
      calls.push(`${name} ${call.request.last_response_id ?? ""}`.trim());
      allCalls.push(name);
      const turn = turns.shift() ?? [NOT_FOUND];
      for (const step of turn)
        if (typeof step === "function") return step(call);
        else if ("code" in step) call.emit("error", step);
        else call.write(step);
      call.end();
    };
    const unary = (_, reply) => {
      allCalls.push(name);
      reply(null, { server_side_session_id: "one", interrupted_ids: ["it"] });
    };
    const encode = (message) => Buffer.from(response!.encode(message).finish());
    const path = `/spark.connect.SparkConnectService/${name}`;
    const handler = responseStream ? stream : unary;
    server.register(
      path,
      handler,
      encode,
      (bytes) => request!.decode(bytes),
      responseStream ? "serverStream" : "unary",
    );
  }
  const port = await promisify(server.bindAsync).call(server, "127.0.0.1:0", grpc.ServerCredentials.createInsecure());
  const client = new ConnectClient(`sc://127.0.0.1:${port}/;token=SECRET`, new Map([["spark.koalas.maxRetries", "2"]]));
  onTestFinished(() => client.close().finally(() => server.forceShutdown()));
  await client.server();
  const read = async (plan = {}): Promise<number[]> => {
    const bytes = [];
    for await (const batch of arrowBatches(execute(client, plan))) bytes.push(...batch);
    return bytes;
  };
  return { client, calls, allCalls, read };
}

test("a stream that drops, or that ends early, is picked up after its last response", async () => {
  const { read, calls } = await connectTo([[rows(0), DROPPED], [DROPPED], [rows(1)], [rows(2), DROPPED], [COMPLETE]]);
  expect(await read()).toEqual([0, 1, 2]);
  expect(calls).toEqual(["ExecutePlan", ...["r0", "r0", "r1", "r2"].map((id) => `ReattachExecute ${id}`)]);
});

test("a query is sent again only if the server never had it", async () => {
  const unheard = await connectTo([[DROPPED], [NOT_FOUND], [rows(0), COMPLETE]]);
  expect(await unheard.read()).toEqual([0]);
  const forgotten = await connectTo([[rows(0), DROPPED], [NOT_FOUND]]);
  await expect(forgotten.read()).rejects.toThrow("the rows that were read are incomplete");
});

test.each([
  ["a gap", [[rows(0), rows(2), COMPLETE]], "out of sequence after 1 rows"],
  ["a repeat", [[rows(0), rows(0), COMPLETE]], "out of sequence after 1 rows"],
  ["half a batch", [[rows(0, { num_chunks_in_batch: 2 }), COMPLETE]], "out of sequence after 0 rows"],
  ["another session", [[{ ...rows(0), server_side_session_id: "two" }]], "it was restarted"],
  ["a server that stays away", [[DROPPED], [DROPPED], [DROPPED]], "Cannot reach a Spark Connect server"],
])("%s is an error", async (_, turns, message) => {
  await expect((await connectTo(turns)).read()).rejects.toThrow(message);
});

const progress = (done: number) => ({
  response_id: `p${done}`,
  execution_progress: { stages: [{ num_tasks: 2, num_completed_tasks: done }] },
});

test("a cancelled query rejects at once, and is interrupted only when it has a job", async () => {
  const controller = new AbortController();
  let reattached;
  const { read, allCalls } = await connectTo([
    [() => controller.abort()],
    [progress(2), (call) => (reattached = call)],
  ]);
  await expect(abortable(controller.signal, read)).rejects.toThrow("cancelled");
  await vi.waitUntil(() => reattached, { timeout: 60_000 });
  expect(allCalls).toEqual(["Config", "ExecutePlan", "ReattachExecute"]);
  reattached.write(progress(1));
  await vi.waitUntil(() => allCalls.includes("ReleaseExecute"), { timeout: 60_000 });
  expect(allCalls.slice(3)).toEqual(["Interrupt", "ReleaseExecute"]);
});

test("a cancelled write is interrupted with no wait", async () => {
  const controller = new AbortController();
  const { read, allCalls } = await connectTo([[() => controller.abort()]]);
  await expect(abortable(controller.signal, () => read({ command: { write_operation: {} } }))).rejects.toThrow();
  await vi.waitUntil(() => allCalls.includes("ReleaseExecute"), { timeout: 60_000 });
  expect(allCalls).toEqual(["Config", "ExecutePlan", "Interrupt", "ReleaseExecute"]);
});

test("the token shows neither in an error that echoes it nor in the client", async () => {
  const { read, client } = await connectTo([[failure(grpc.status.PERMISSION_DENIED, "Bearer SECRET has expired")]]);
  const error = await read().catch((thrown) => thrown);
  expect(error.message).toContain("Bearer <token> has expired");
  expect(inspect([error, client], { depth: 4 })).not.toContain("SECRET");
});

test("waits grow fourfold up to a minute, and a server may ask for longer", () => {
  expect([0, 1, 2].map((retry) => waitMillis(retry))).toEqual([50, 200, 800]);
  expect(Math.floor(waitMillis(14) / 1000)).toBe(60);
  expect(waitMillis(0, 1500)).toBe(1500);
});
