// Stops an operation on the server. Spark acts on its first interrupt alone, and cancels only the jobs that exist
// by then: a stage that another of its threads is still preparing is submitted afterwards, and runs to its end.
import { setTimeout as sleep } from "node:timers/promises";
import type { ConnectClient } from "./client.js";
import type { ExecuteResponse } from "./execution.js";
import { isUnknownOperation } from "./status.js";

const INTERRUPT_ONE_OPERATION = 3;
const LATE_ARRIVAL_MILLIS = 500;
const JOB_WAIT_MILLIS = 30_000;

/** Whether a job has been submitted and is not yet over. Undefined if the response does not tell. */
export function showsJob({ arrow_batch, execution_progress }: ExecuteResponse): boolean | undefined {
  if (arrow_batch) return true;
  return (
    execution_progress &&
    (execution_progress.stages ?? []).some(
      ({ num_tasks = 0, num_completed_tasks = 0 }) => num_completed_tasks < num_tasks,
    )
  );
}

/** Follows an operation until an interrupt would find its job, it ends, or it has had long enough. */
export async function untilJobRuns(
  client: ConnectClient,
  operation_id: string,
  last_response_id?: string,
): Promise<void> {
  // Spark drops as an orphan an operation that is reattached just as it arrives, and then cannot stop its job.
  if (!last_response_id) await sleep(LATE_ARRIVAL_MILLIS, undefined, { ref: false });
  using patience = client.deadline(JOB_WAIT_MILLIS);
  const request = { operation_id, last_response_id };
  const follow = async (): Promise<void> => {
    for await (const response of client.stream<ExecuteResponse>("ReattachExecute", request, patience.signal)) {
      if (showsJob(response)) return;
    }
  };
  try {
    await follow();
  } catch (error) {
    if (!isUnknownOperation(error)) return;
    await sleep(LATE_ARRIVAL_MILLIS, undefined, { ref: false });
    await follow().catch(() => undefined);
  }
}

/** An interrupt can overtake the request that it is meant for, so one that finds nothing is sent once more. */
export async function interrupt(client: ConnectClient, operation_id: string): Promise<void> {
  const request = { interrupt_type: INTERRUPT_ONE_OPERATION, operation_id };
  const reply = await client.tryCall<{ interrupted_ids?: string[] }>("Interrupt", request);
  if (!reply || reply.interrupted_ids?.length) return;
  await sleep(LATE_ARRIVAL_MILLIS, undefined, { ref: false });
  await client.tryCall("Interrupt", request);
}
