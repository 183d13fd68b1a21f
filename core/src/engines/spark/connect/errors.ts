import { type ServiceError, status } from "@grpc/grpc-js";
import { FUNCTION_FAILED } from "../../../callbacks/evaluate.js";
import { AnalysisException, ConnectionError, FileNotFoundError, QueryError } from "../../../errors.js";
import { hideColumnNames } from "../../column-names.js";
import type { Connection } from "./connection-string.js";
import { isConnectionLoss } from "./retries.js";
import { errorInfoOf } from "./status.js";

const LOST_CHECKPOINT = "CHECKPOINT_RDD_BLOCK_ID_NOT_FOUND";
const CLASS_AND_TEXT = /\[([A-Z][A-Z_.\d]+)\] ([\s\S]*?)(?: SQLSTATE: (\w+)|$)/;
const FUNCTION_FAILURE = new RegExp(String.raw`\[${FUNCTION_FAILED}\] ([\s\S]*?)(?: SQLSTATE: P0001|$)`);

export function sessionLost({ address }: Connection, cause?: Error): ConnectionError {
  return new ConnectionError(
    `The Spark Connect server at ${address} no longer has this session: it was restarted, or the session expired. ` +
      "Its running queries and cached data are gone. Call spark.stop(), and start again with a new session.",
    { cause },
  );
}

/**
 * The server's error under its own class, without the plan that we generated. The original is its `cause`.
 * `fullText` is the whole message, where the status could not hold it.
 */
export function translateError(original: ServiceError, connection: Connection, fullText = original.details): Error {
  const hideToken = (text: string): string => (connection.token ? text.replaceAll(connection.token, "<token>") : text);
  // The original's metadata could echo the token, so it is left behind.
  const cause = Object.assign(new Error(hideToken(fullText)), { code: status[original.code] });
  const { message } = cause;
  const info = errorInfoOf(original);
  if (/INVALID_HANDLE\.SESSION_(CHANGED|CLOSED|NOT_FOUND)/.test(message)) return sessionLost(connection, cause);
  const refusal = transportProblem(original, connection, message);
  if (refusal) return new ConnectionError(refusal, { cause });

  const failure = FUNCTION_FAILURE.exec(message);
  if (failure) return new QueryError(FUNCTION_FAILED, failure[1], { cause });
  if (message.includes(LOST_CHECKPOINT)) {
    const advice =
      "An executor was lost, and with it rows that were cached or checkpointed there. Build the frame again. " +
      "To survive this, start the server with spark.checkpoint.dir set to a folder that all executors share.";
    return new QueryError(LOST_CHECKPOINT, advice, { cause, sqlState: "56000" });
  }
  // The class in the text is that of the root cause, where the status may name the job's failure.
  const [, written, text = message, writtenState] = CLASS_AND_TEXT.exec(message) ?? [];
  const errorClass = written ?? info?.errorClass ?? "SPARK_ERROR";
  const sqlState = writtenState ?? info?.sqlState;
  if (errorClass === "PATH_NOT_FOUND") return new FileNotFoundError(text, { cause });
  const isAnalysis = info?.classes?.includes("AnalysisException") || sqlState?.startsWith("42");
  return new (isAnalysis ? AnalysisException : QueryError)(errorClass, hideColumnNames(text), { cause, sqlState });
}

function transportProblem(error: ServiceError, { address, token }: Connection, text: string): string | undefined {
  const server = `Spark Connect server at ${address}`;
  if (error.code === status.UNAUTHENTICATED) {
    return token
      ? `The ${server} refused the token.`
      : `The ${server} needs a token. Give one as sc://${address}/;token=…`;
  }
  if (error.code === status.PERMISSION_DENIED) return `The ${server} denied access: ${text}`;
  if (errorInfoOf(error) || CLASS_AND_TEXT.test(text)) return undefined;
  if (isConnectionLoss(error) || error.code === status.DEADLINE_EXCEEDED) return `Cannot reach a ${server}. ${text}`;
  return error.code === status.UNIMPLEMENTED ? `What answers at ${address} is not Spark Connect 4. ${text}` : undefined;
}
