import type { Settings } from "../engine.js";
import type { ConnectClient } from "./client.js";
import type { Message } from "./protocol.js";

interface ExecuteResponse {
  readonly arrow_batch?: {
    readonly data: Uint8Array;
    readonly chunk_index?: number;
    readonly num_chunks_in_batch?: number;
  };
  readonly checkpoint_command_result?: { readonly relation: Message };
}

const CHUNKED_RESULTS = [
  { result_chunking_options: { allow_arrow_batch_chunking: true, preferred_arrow_chunk_size: 2 ** 21 } },
];

/** The calls that the engine makes of a server. Each one first brings the server's settings up to date. */
export class Requests {
  private sent: Settings = new Map();
  private sending: Promise<void> | undefined;

  constructor(
    private readonly client: ConnectClient,
    private readonly settings: Settings,
  ) {}

  /** Gives each batch of the result as one Arrow IPC stream. */
  async *query(root: Message): AsyncGenerator<Uint8Array> {
    const chunks: Uint8Array[] = [];
    for await (const { arrow_batch: batch } of this.execute({ root })) {
      if (!batch) continue;
      chunks.push(batch.data);
      if (chunks.length >= (batch.num_chunks_in_batch ?? 1)) yield new Uint8Array(Buffer.concat(chunks.splice(0)));
    }
  }

  async command(command: Message): Promise<ExecuteResponse[]> {
    const responses = [];
    for await (const response of this.execute({ command })) responses.push(response);
    return responses;
  }

  async analyze<Response>(request: Message): Promise<Response> {
    await this.syncSettings();
    return this.client.call("AnalyzePlan", request);
  }

  async releaseSession(): Promise<void> {
    if (this.sent.size) await this.client.call("ReleaseSession", {});
  }

  private async *execute(plan: Message): AsyncGenerator<ExecuteResponse> {
    await this.syncSettings();
    yield* this.client.stream<ExecuteResponse>("ExecutePlan", { plan, request_options: CHUNKED_RESULTS });
  }

  private syncSettings(): Promise<void> {
    const send = async (): Promise<void> => {
      const current = new Map(this.settings);
      const pairs = [...current]
        .filter(([key, value]) => this.sent.get(key) !== value)
        .map(([key, value]) => ({ key, value }));
      const keys = [...this.sent.keys()].filter((key) => !current.has(key));
      if (pairs.length) await this.client.call("Config", { operation: { set: { pairs } } });
      if (keys.length) await this.client.call("Config", { operation: { unset: { keys } } });
      this.sent = current;
    };
    const isSent =
      this.sent.size === this.settings.size && [...this.settings].every(([key, value]) => this.sent.get(key) === value);
    // Queries that start together share one round trip, and fail together when the server is out of reach.
    return isSent
      ? Promise.resolve()
      : (this.sending ??= send().finally(() => (this.sending = undefined))).then(() => this.syncSettings());
  }
}
