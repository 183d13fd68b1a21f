import { sharedWork } from "../cancellation.js";
import type { Settings } from "../engine.js";
import type { ConnectClient } from "./connect/client.js";
import { arrowBatches, execute, type ExecuteResponse } from "./connect/execution.js";
import type { Message } from "./protocol.js";

/** The calls that the engine makes of a server. Each one first brings the server's settings up to date. */
export class Requests {
  private sent: Settings = new Map();
  private sending: Promise<void> | undefined;

  constructor(
    private readonly client: ConnectClient,
    private readonly settings: Settings,
  ) {}

  /** Gives each batch of the result as one Arrow IPC stream. */
  query(root: Message): AsyncGenerator<Uint8Array> {
    return arrowBatches(this.execute({ root }));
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

  private async *execute(plan: Message): AsyncGenerator<ExecuteResponse> {
    await this.syncSettings();
    yield* execute(this.client, plan);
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
      : sharedWork(() => (this.sending ??= send().finally(() => (this.sending = undefined)))).then(() =>
          this.syncSettings(),
        );
  }
}
