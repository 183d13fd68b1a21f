// What a server says of a failure besides its message, in gRPC's standard error model.
import type { ServiceError } from "@grpc/grpc-js";
import protobuf from "protobufjs";

const { root } = protobuf.parse(`
  syntax = "proto3";
  message Status { repeated Detail details = 3; }
  message Detail { string type = 1; bytes value = 2; }
  message ErrorInfo { map<string, string> metadata = 3; }
  message RetryInfo { Duration delay = 1; }
  message Duration { int64 seconds = 1; int32 nanos = 2; }
`);

function decode<Decoded>(name: string, bytes: Uint8Array): Decoded {
  const type = root.lookupType(name);
  return type.toObject(type.decode(bytes), { longs: Number, defaults: true }) as Decoded;
}

function detailOf<Detail>(error: ServiceError, name: string): Detail | undefined {
  const [status] = error.metadata.get("grpc-status-details-bin") as Buffer[];
  const details = status ? decode<{ details: { type: string; value: Buffer }[] }>("Status", status).details : [];
  const detail = details.find(({ type }) => type.endsWith(`google.rpc.${name}`));
  return detail && decode<Detail>(name, detail.value);
}

export const isServiceError = (error: unknown): error is ServiceError =>
  error instanceof Error && "details" in error && "metadata" in error;

export interface ErrorInfo {
  readonly errorClass?: string;
  readonly sqlState?: string;
  /** The Java classes of the exception, as JSON. */
  readonly classes?: string;
  /** The key under which the server keeps the whole error. */
  readonly errorId?: string;
}

/** Undefined when the failure is not Spark's own, but the network's or a proxy's. */
export const errorInfoOf = (error: ServiceError): ErrorInfo | undefined =>
  detailOf<{ metadata: ErrorInfo }>(error, "ErrorInfo")?.metadata;

/** How long the server asks us to wait before we try again, if it asks. */
export function requestedDelayMillis(error: ServiceError): number | undefined {
  const info = detailOf<{ delay: { seconds: number; nanos: number } | null }>(error, "RetryInfo");
  return info && (info.delay ? info.delay.seconds * 1000 + info.delay.nanos / 1e6 : 0);
}

export const isUnknownOperation = (error: unknown): error is ServiceError =>
  isServiceError(error) && /INVALID_HANDLE\.(OPERATION|SESSION)_NOT_FOUND/.test(error.details);
