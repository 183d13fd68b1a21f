// The retry policy of Spark's own clients: about ten minutes of patience in all.
import { setTimeout as sleep } from "node:timers/promises";
import { type ServiceError, status } from "@grpc/grpc-js";
import { errorInfoOf, isServiceError, requestedDelayMillis } from "./status.js";

export const DEFAULT_MAX_RETRIES = 15;

const FIRST_WAIT_MILLIS = 50;
const WAIT_GROWTH = 4;
const MAX_WAIT_MILLIS = 60_000;
const MAX_REQUESTED_WAIT_MILLIS = 600_000;
const JITTER_FROM_MILLIS = 2000;
const JITTER_MILLIS = 500;

/** grpc-js reports a dropped connection under several codes, depending on the moment. */
export function isConnectionLoss(error: ServiceError): boolean {
  if (error.code === status.UNAVAILABLE) return true;
  const isReset = error.code === status.INTERNAL && /RST_STREAM|ECONNRESET|EPIPE|Write error/.test(error.details);
  return !errorInfoOf(error) && (isReset || error.code === status.CANCELLED);
}

const isWorthRetrying = (error: ServiceError): boolean =>
  isConnectionLoss(error) ||
  (error.code === status.INTERNAL && error.details.includes("INVALID_CURSOR.DISCONNECTED")) ||
  requestedDelayMillis(error) !== undefined;

export function waitMillis(retry: number, requested = 0): number {
  const backoff = Math.min(FIRST_WAIT_MILLIS * WAIT_GROWTH ** retry, MAX_WAIT_MILLIS);
  const wait = Math.max(backoff, Math.min(requested, MAX_REQUESTED_WAIT_MILLIS));
  return wait < JITTER_FROM_MILLIS ? wait : wait + Math.random() * JITTER_MILLIS;
}

/** Counts the failures in a row of one request. */
export class Retries {
  private used = 0;

  constructor(
    private readonly limit: number,
    private readonly signal: AbortSignal,
  ) {}

  reset(): void {
    this.used = 0;
  }

  /** Waits until it is time to try again, or throws when there is no point in it. */
  async after(error: unknown): Promise<void> {
    this.signal.throwIfAborted();
    if (!isServiceError(error) || !isWorthRetrying(error)) throw error;
    await this.wait(error);
  }

  async wait(error: ServiceError): Promise<void> {
    if (this.used >= this.limit) throw error;
    const millis = waitMillis(this.used++, requestedDelayMillis(error));
    await sleep(millis, undefined, { signal: this.signal }).catch(() => this.signal.throwIfAborted());
  }
}
