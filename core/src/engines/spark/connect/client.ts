import { randomUUID } from "node:crypto";
import { pipeline, Readable, type Writable } from "node:stream";
import * as grpc from "@grpc/grpc-js";
import { KoalasError, ValueError } from "@koalas-ts/interop";
import { type Cancellation, cancellation, sharedWork, whenAborted } from "../../cancellation.js";
import type { Settings } from "../../engine.js";
import type { Message } from "../protocol.js";
import { methodOf, openChannel } from "./channel.js";
import { type Connection, headersOf, parseConnectionString } from "./connection-string.js";
import { sessionLost, translateError } from "./errors.js";
import { sendAtExit, sendLastRequests } from "./release-at-exit.js";
import { DEFAULT_MAX_RETRIES, Retries } from "./retries.js";
import { errorInfoOf, isServiceError } from "./status.js";

const MAX_RETRIES_SETTING = "spark.koalas.maxRetries";

// A server that has never answered is more likely mistyped than busy, so it gets little patience.
const GREETING_RETRIES = 3;
const GREETING_MILLIS = 60_000;
const CLEAN_UP_MILLIS = 10_000;

/** What a server says when it is first asked. */
export interface Server {
  /** Its own id for the session, which changes if it loses the session. */
  readonly sessionId: string;
  readonly hasCheckpointFolder: boolean;
}

interface Reply {
  readonly server_side_session_id?: string;
}

type Callback<Response> = (error: grpc.ServiceError | null, response?: Response) => void;

/** One session on a Spark Connect server. */
export class ConnectClient {
  // Both hold the token, and a `#` keeps them out of anything that prints this object.
  readonly #connection: Connection;
  readonly #metadata = new grpc.Metadata();
  private readonly channel: grpc.Client;
  private readonly identity: Record<string, unknown>;
  private readonly closing = new AbortController();
  private greeting: Promise<Server> | undefined;
  private releaseAtExit: Disposable | undefined;

  constructor(
    url: string,
    private readonly settings: Settings,
  ) {
    this.#connection = parseConnectionString(url);
    const { sessionId = randomUUID(), userId, userAgent } = this.#connection;
    this.identity = { session_id: sessionId, user_context: { user_id: userId }, client_type: userAgent };
    for (const [name, value] of Object.entries(headersOf(this.#connection))) this.#metadata.set(name, value);
    this.channel = openChannel(this.#connection);
  }

  server(): Promise<Server> {
    return sharedWork(() => {
      if (!this.greeting) (this.greeting = this.greet()).catch(() => (this.greeting = undefined));
      return this.greeting;
    });
  }

  async call<Response>(method: string, request: Message): Promise<Response> {
    await this.server();
    return this.withRetries(this.maxRetries, (done) => this.send(method, request, done));
  }

  /** `requests` is called again for each attempt. */
  async upload<Response>(method: string, requests: () => Iterable<Message>): Promise<Response> {
    await this.server();
    return this.withRetries(this.maxRetries, (done) => {
      const call = this.channel.makeClientStreamRequest(...methodOf<Response>(method), this.#metadata, done);
      const identified = Readable.from(requests()).map((request: Message) => ({ ...this.identity, ...request }));
      pipeline(identified, call as Writable, () => undefined);
      return call;
    });
  }

  /** One attempt at a call that gives many responses. It reads no further ahead than its caller does. */
  async *stream<Response>(method: string, request: Message, signal: AbortSignal): AsyncGenerator<Response> {
    signal.throwIfAborted();
    const message = { ...this.identity, ...request };
    const call = this.channel.makeServerStreamRequest(...methodOf<Response>(method), message, this.#metadata);
    const listener = whenAborted(signal, () => call.cancel());
    try {
      for await (const response of call) {
        signal.throwIfAborted();
        yield this.checked(response as Response);
      }
    } finally {
      listener[Symbol.dispose]();
      call.on("error", () => undefined).cancel();
    }
  }

  /** One brief attempt at a call whose failure changes no result. */
  tryCall<Response>(method: string, request: Message): Promise<Response | undefined> {
    if (this.closing.signal.aborted) return Promise.resolve(undefined);
    return new Promise((resolve) =>
      this.send<Response>(method, request, (_, response) => resolve(response), Date.now() + CLEAN_UP_MILLIS),
    );
  }

  /** A signal that aborts when the caller cancels, or the session stops. */
  startWork(): Cancellation {
    return cancellation(sendLastRequests, this.closing.signal);
  }

  /** A signal for tidying up, which outlives the caller's scope. It aborts after `millis`, or when the session stops. */
  deadline(millis: number): Cancellation {
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), millis).unref();
    const listener = whenAborted(this.closing.signal, () => controller.abort());
    if (this.closing.signal.aborted) controller.abort();
    return { signal: controller.signal, [Symbol.dispose]: () => (clearTimeout(timer), listener[Symbol.dispose]()) };
  }

  get maxRetries(): number {
    const text = this.settings.get(MAX_RETRIES_SETTING) ?? String(DEFAULT_MAX_RETRIES);
    if (/^\d+$/.test(text)) return Number(text);
    throw new ValueError(`${MAX_RETRIES_SETTING} must be a whole number, not '${text}'.`);
  }

  /** The error to show for whatever a call threw. */
  async explained(error: unknown): Promise<unknown> {
    if (this.closing.signal.aborted) return this.closing.signal.reason;
    if (!isServiceError(error)) return error;
    // A long message is cut short, and a failure within a broadcast has its text only among its causes.
    const error_id = (error.details.endsWith("...") || !error.details) && errorInfoOf(error)?.errorId;
    const whole = error_id
      ? await this.tryCall<{ errors?: { message: string }[] }>("FetchErrorDetails", { error_id })
      : undefined;
    return translateError(
      error,
      this.#connection,
      whole?.errors?.find(({ message }) => message && !message.endsWith("awaitResult: "))?.message,
    );
  }

  /** Releasing the session also stops its queries. One that was joined by its id is left to its owner. */
  async close(): Promise<void> {
    const released = this.releaseAtExit && this.tryCall("ReleaseSession", {});
    this.closing.abort(new KoalasError("The session was stopped while this query was running."));
    await released;
    this.releaseAtExit?.[Symbol.dispose]();
    this.channel.close();
  }

  private async greet(): Promise<Server> {
    const request = { operation: { get_option: { keys: ["spark.checkpoint.dir"] } } };
    const reply = await this.withRetries<Required<Reply> & { pairs?: { value?: string }[] }>(GREETING_RETRIES, (done) =>
      this.send("Config", request, done, Date.now() + GREETING_MILLIS),
    );
    this.identity.client_observed_server_side_session_id = reply.server_side_session_id;
    const { address, usesTls, sessionId } = this.#connection;
    const [path, encode] = methodOf("ReleaseSession");
    if (!sessionId) {
      this.releaseAtExit = sendAtExit(() => ({
        origin: `${usesTls ? "https" : "http"}://${address}`,
        headers: { ...headersOf(this.#connection), ":path": path },
        message: encode(this.identity),
      }));
    }
    return { sessionId: reply.server_side_session_id, hasCheckpointFolder: Boolean(reply.pairs?.[0].value) };
  }

  private send<Response>(method: string, request: Message, done: Callback<Response>, deadline = Infinity): grpc.Call {
    const message = { ...this.identity, ...request };
    return this.channel.makeUnaryRequest(...methodOf<Response>(method), message, this.#metadata, { deadline }, done);
  }

  private async withRetries<Response>(
    limit: number,
    start: (done: Callback<Response>) => grpc.Call,
  ): Promise<Response> {
    using work = this.startWork();
    const retries = new Retries(limit, work.signal);
    for (let listener: Disposable | undefined; ;) {
      try {
        work.signal.throwIfAborted();
        const response = await new Promise<Response>((resolve, reject) => {
          const call = start((error, reply) => (error ? reject(error) : resolve(reply!)));
          listener = whenAborted(work.signal, () => call.cancel());
        });
        return this.checked(response);
      } catch (error) {
        await retries.after(error).catch(async (final: unknown) => Promise.reject(await this.explained(final)));
      } finally {
        listener?.[Symbol.dispose]();
      }
    }
  }

  private checked<Response>(response: Response): Response {
    const known = this.identity.client_observed_server_side_session_id;
    const given = (response as Reply).server_side_session_id;
    if (known && given && given !== known) throw sessionLost(this.#connection);
    return response;
  }
}
