import * as grpc from "@grpc/grpc-js";
import protobuf from "protobufjs";
import { type Message, PROTOCOL } from "../protocol.js";
import type { Connection } from "./connection-string.js";

const SERVICE = "spark.connect.SparkConnectService";
const MAX_MESSAGE_BYTES = 128 * 2 ** 20;

// Plans nest far deeper than the guard that protobufjs keeps against hostile messages.
protobuf.util.recursionLimit = 1024;
const service = protobuf.parse(PROTOCOL, { keepCase: true }).root.resolveAll().lookupService(SERVICE);

export function methodOf<Response>(
  name: string,
): [path: string, encode: (request: Message) => Buffer, decode: (bytes: Buffer) => Response] {
  const { resolvedRequestType: request, resolvedResponseType: response } = service.methods[name];
  return [
    `/${SERVICE}/${name}`,
    (message) => Buffer.from(request!.encode(message).finish()),
    (bytes) => response!.toObject(response!.decode(bytes), { longs: Number }) as Response,
  ];
}

export function openChannel({ address, isLoopback, usesTls, keepAlive }: Connection): grpc.Client {
  const credentials = usesTls ? grpc.credentials.createSsl() : grpc.credentials.createInsecure();
  return new grpc.Client(`dns:${address}`, credentials, {
    "grpc.max_receive_message_length": MAX_MESSAGE_BYTES,
    "grpc.max_send_message_length": MAX_MESSAGE_BYTES,
    "grpc.initial_reconnect_backoff_ms": 100,
    "grpc.max_reconnect_backoff_ms": 2000,
    "grpc.use_local_subchannel_pool": 1,
    "grpc.service_config_disable_resolution": 1,
    // A proxy named in the environment would carry a token that is meant for loopback over the network.
    "grpc.enable_http_proxy": Number(!isLoopback),
    ...(keepAlive && {
      "grpc.keepalive_time_ms": keepAlive.everyMillis,
      "grpc.keepalive_timeout_ms": keepAlive.timeoutMillis,
      "grpc.keepalive_permit_without_calls": Number(keepAlive.whileIdle),
    }),
  });
}
