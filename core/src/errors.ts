import { KoalasError } from "@koalas-ts/interop";

/** An error that Spark would give too, under the same error class. */
export class SparkError extends KoalasError {
  /** The five characters that SQL gives this kind of error, such as `22012`, when a Spark server raised it. */
  readonly sqlState: string | null;

  constructor(
    /** Spark's name for this kind of error, such as `DIVIDE_BY_ZERO`. */
    readonly errorClass: string,
    message: string,
    options?: ErrorOptions & { readonly sqlState?: string },
  ) {
    super(`[${errorClass}] ${message}`, options);
    this.sqlState = options?.sqlState ?? null;
  }
}

/** A query that makes no sense whatever the data: an unknown column, or types that do not go together. */
export class AnalysisException extends SparkError {}

/** A query that failed on the data, such as a bad cast or an overflow. */
export class QueryError extends SparkError {}

/** A path that names no file. */
export class FileNotFoundError extends KoalasError {}

/** A Spark server that cannot be reached, or that refuses this client. */
export class ConnectionError extends KoalasError {}

/** A query that an `AbortSignal` or Ctrl-C cancelled. A signal's reason is its `cause`. */
export class AbortError extends KoalasError {}

/** A function that cannot be sent to Spark's executors, because of something that it captures. */
export class ClosureError extends KoalasError {}

/** An option that the method does not have. */
export class OptionError extends KoalasError {}

/** A promise or a lazy value used where its result was meant. */
export class MissingAwaitError extends KoalasError {}
