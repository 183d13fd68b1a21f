import { type ServiceError, status } from "@grpc/grpc-js";
import { AnalysisException, ConnectionError, FileNotFoundError, QueryError } from "../../errors.js";
import { hideColumnNames } from "../column-names.js";

/** The server's error under its own class, without the plan that we generated. The original is its `cause`. */
export function translateError(cause: ServiceError, address: string): Error {
  if (cause.code === status.UNAVAILABLE) {
    return new ConnectionError(`The connection to the Spark Connect server at ${address} was lost.`, { cause });
  }
  const failure = /\[(JS_FUNCTION_FAILED)\] ([\s\S]*?)(?: SQLSTATE: \w+|$)/.exec(cause.details);
  if (failure) return new QueryError(failure[1], failure[2], { cause });
  const [, errorClass = "SPARK_ERROR", text = cause.details, sqlState] =
    /\[([A-Z][A-Z_.\d]+)\] ([\s\S]*?)(?: SQLSTATE: (\w+)|$)/.exec(cause.details) ?? [];
  const message = hideColumnNames(text);
  if (errorClass === "PATH_NOT_FOUND") return new FileNotFoundError(message, { cause });
  return new (sqlState?.startsWith("42") ? AnalysisException : QueryError)(errorClass, message, { cause });
}
