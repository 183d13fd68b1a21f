import { randomUUID } from "node:crypto";
import * as grpc from "@grpc/grpc-js";
import protobuf from "protobufjs";
import { ConnectionError } from "../../errors.js";
import { translateError } from "./errors.js";
import { type Message, PROTOCOL } from "./protocol.js";

const SERVICE = "spark.connect.SparkConnectService";
const CONNECT_SECONDS = 5;
const DEFAULT_PORT = 15002;

// Plans nest far deeper than the guard that protobufjs keeps against hostile messages.
protobuf.util.recursionLimit = 1024;
const service = protobuf.parse(PROTOCOL, { keepCase: true }).root.resolveAll().lookupService(SERVICE);

function methodOf<Response>(name: string): [string, (request: Message) => Buffer, (bytes: Buffer) => Response] {
  const { resolvedRequestType: request, resolvedResponseType: response } = service.methods[name];
  return [
    `/${SERVICE}/${name}`,
    (message) => Buffer.from(request!.encode(message).finish()),
    (bytes) => response!.toObject(response!.decode(bytes), { longs: Number }) as Response,
  ];
}

function addressOf(url: string): string {
  const [, host, port = DEFAULT_PORT] = /^sc:\/\/(\[[^\]]+\]|[^:/;]+)(?::(\d+))?\/?$/.exec(url) ?? [];
  if (!host) throw new ConnectionError("A Spark Connect address looks like sc://host:port.");
  return `${host}:${port}`;
}

/** One session on a Spark Connect server. */
export class ConnectClient {
  /** Known from the first upload on. */
  serverSessionId: string | undefined;
  private readonly address: string;
  private readonly channel: grpc.Client;
  private readonly identity = {
    session_id: randomUUID(),
    user_context: { user_id: "koalas-ts" },
    client_type: "koalas-ts",
  };

  constructor(url: string) {
    this.address = addressOf(url);
    const options = { "grpc.max_receive_message_length": 128 * 2 ** 20, "grpc.max_metadata_size": 2 ** 20 };
    this.channel = new grpc.Client(this.address, grpc.credentials.createInsecure(), options);
  }

  async call<Response>(method: string, request: Message): Promise<Response> {
    await this.ready();
    return new Promise((resolve, reject) => {
      this.channel.makeUnaryRequest(
        ...methodOf<Response>(method),
        { ...this.identity, ...request },
        (error, response) => (error ? reject(translateError(error, this.address)) : resolve(response!)),
      );
    });
  }

  async upload<Response>(method: string, requests: Iterable<Message>): Promise<Response> {
    await this.ready();
    return new Promise((resolve, reject) => {
      const stream = this.channel.makeClientStreamRequest(...methodOf<Response>(method), (error, response) =>
        error ? reject(translateError(error, this.address)) : resolve(response!),
      );
      for (const request of requests) stream.write({ ...this.identity, ...request });
      stream.end();
    });
  }

  async *stream<Response>(method: string, request: Message): AsyncGenerator<Response> {
    await this.ready();
    const responses = this.channel.makeServerStreamRequest(...methodOf<Response>(method), {
      ...this.identity,
      ...request,
    });
    try {
      yield* responses;
    } catch (error) {
      throw translateError(error as grpc.ServiceError, this.address);
    } finally {
      responses.on("error", () => undefined).cancel();
    }
  }

  close(): void {
    this.channel.close();
  }

  private ready(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.channel.waitForReady(Date.now() + CONNECT_SECONDS * 1000, (cause) =>
        cause
          ? reject(new ConnectionError(`Cannot reach a Spark Connect server at ${this.address}.`, { cause }))
          : resolve(),
      );
    });
  }
}
