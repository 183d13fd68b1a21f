// One query on the server. It outlives the connection that started it, so a client can pick it up where it left off.
import { randomUUID } from "node:crypto";
import type { ServiceError } from "@grpc/grpc-js";
import { ConnectionError } from "../../../errors.js";
import { showProgress } from "../../progress-bar.js";
import type { Message } from "../protocol.js";
import type { ConnectClient } from "./client.js";
import { interrupt, showsJob, untilJobRuns } from "./interrupt.js";
import { Retries } from "./retries.js";
import { isServiceError, isUnknownOperation } from "./status.js";

export interface ArrowChunk {
  readonly data: Uint8Array;
  readonly row_count?: number;
  readonly start_offset?: number;
  readonly chunk_index?: number;
  readonly num_chunks_in_batch?: number;
}

interface Stage {
  readonly num_tasks?: number;
  readonly num_completed_tasks?: number;
}

export interface ExecuteResponse {
  readonly response_id: string;
  readonly arrow_batch?: ArrowChunk;
  readonly checkpoint_command_result?: { readonly relation: Message };
  readonly sql_command_result?: { readonly relation: Message };
  readonly execution_progress?: { readonly stages?: readonly Stage[] };
  readonly result_complete?: object;
}

const REQUEST_OPTIONS = [
  { reattach_options: { reattachable: true } },
  { result_chunking_options: { allow_arrow_batch_chunking: true, preferred_arrow_chunk_size: 2 ** 20 } },
];

/** The server keeps what it has sent until we say that we have it, which we do after this much. */
const RELEASE_BYTES = 2 ** 22;

/** Each response exactly once, in order, however often the connection drops. */
export async function* execute(client: ConnectClient, plan: Message): AsyncGenerator<ExecuteResponse> {
  using work = client.startWork();
  const operation_id = randomUUID();
  let stages: readonly Stage[] = [];
  const bar = showProgress(() => fractionDone(stages));
  let unreleasedBytes = 0;
  let isOver = false;
  let isJobSeen = false;
  let lastResponseId: string | undefined;
  try {
    for await (const response of responsesOf(client, operation_id, plan, work.signal)) {
      stages = response.execution_progress?.stages ?? stages;
      isJobSeen = showsJob(response) ?? isJobSeen;
      lastResponseId = response.response_id;
      unreleasedBytes += response.arrow_batch?.data.length ?? 0;
      if (unreleasedBytes >= RELEASE_BYTES) {
        unreleasedBytes = 0;
        void client.tryCall("ReleaseExecute", { operation_id, release_until: { response_id: response.response_id } });
      }
      yield response;
    }
    isOver = true;
  } catch (error) {
    isOver = isServiceError(error);
    throw await client.explained(error);
  } finally {
    bar?.[Symbol.dispose]();
    void release();
  }

  async function release(): Promise<void> {
    // A command may change data, so it is stopped at once, at the risk of a job that runs on.
    if (!isOver && !isJobSeen && changesNothing(plan)) await untilJobRuns(client, operation_id, lastResponseId);
    if (!isOver) await interrupt(client, operation_id);
    await client.tryCall("ReleaseExecute", { operation_id, release_all: {} });
  }
}

const changesNothing = ({ command }: Message): boolean => !command || "checkpoint_command" in (command as Message);

async function* responsesOf(
  client: ConnectClient,
  operation_id: string,
  plan: Message,
  signal: AbortSignal,
): AsyncGenerator<ExecuteResponse> {
  const start = (): AsyncIterable<ExecuteResponse> =>
    client.stream("ExecutePlan", { operation_id, plan, request_options: REQUEST_OPTIONS }, signal);
  const retries = new Retries(client.maxRetries, signal);
  let last_response_id: string | undefined;
  // A server also ends a long stream of its own accord, and expects to be asked for the rest.
  for (let responses = start(); ;) {
    try {
      for await (const response of responses) {
        retries.reset();
        last_response_id = response.response_id;
        if (response.result_complete) return;
        yield response;
      }
    } catch (error) {
      if (!isUnknownOperation(error)) await retries.after(error);
      else if (last_response_id) throw error.details.includes("SESSION") ? error : resultLost(error);
      else {
        // The request never arrived, so sending it again cannot run it twice.
        await retries.wait(error);
        responses = start();
        continue;
      }
    }
    responses = client.stream("ReattachExecute", { operation_id, last_response_id }, signal);
  }
}

const resultLost = ({ details }: ServiceError): ConnectionError =>
  new ConnectionError(`The server no longer has this query, so the rows that were read are incomplete. ${details}`);

function fractionDone(stages: readonly Stage[]): number | undefined {
  const total = (count: keyof Stage): number => stages.reduce((sum, stage) => sum + (stage[count] ?? 0), 0);
  return total("num_tasks") ? total("num_completed_tasks") / total("num_tasks") : undefined;
}

/** Joins chunks into Arrow IPC streams, one a batch, and checks that no row is missing or repeated. */
export async function* arrowBatches(responses: AsyncIterable<ExecuteResponse>): AsyncGenerator<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let rows = 0;
  for await (const { arrow_batch: chunk } of responses) {
    if (!chunk) continue;
    if ((chunk.start_offset ?? rows) !== rows || (chunk.chunk_index ?? 0) !== chunks.length) throw outOfSequence(rows);
    if (chunks.push(chunk.data) < (chunk.num_chunks_in_batch ?? 1)) continue;
    rows += chunk.row_count ?? 0;
    yield new Uint8Array(Buffer.concat(chunks.splice(0)));
  }
  if (chunks.length) throw outOfSequence(rows);
}

const outOfSequence = (rows: number): ConnectionError =>
  new ConnectionError(`The server's result is out of sequence after ${rows} rows, so it was not read further.`);
