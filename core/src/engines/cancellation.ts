import { AsyncLocalStorage } from "node:async_hooks";
import { setMaxListeners } from "node:events";
import { DataTypeError, describeValue } from "@koalas-ts/interop";
import { AbortError } from "../errors.js";

const scopes = new AsyncLocalStorage<readonly AbortSignal[]>();

/**
 * Runs `work`, and cancels every query that it starts once `signal` aborts. They reject with an {@link AbortError}.
 * @example
 * ```ts
 * const { abortable } = await import("koalas-ts/sql");
 * console.log(await abortable(AbortSignal.timeout(60_000), () => spark.range(1000).count()));
 * ```
 */
export async function abortable<Result>(
  signal: AbortSignal,
  work: () => Result | PromiseLike<Result>,
): Promise<Result> {
  if (!(signal instanceof AbortSignal) || typeof work !== "function") {
    const given = `${describeValue(signal)} and ${describeValue(work)}`;
    throw new DataTypeError(`abortable() takes an AbortSignal and a function, not ${given}.`);
  }
  // A lazy value starts its query when it is awaited, so that has to happen inside the scope.
  return scopes.run([...(scopes.getStore() ?? []), signal], async () => await work());
}

const CTRL_C = "SIGINT";

/** What is running, each with the last words that it needs before a signal ends the process. */
const running = new Map<AbortController, (() => void) | undefined>();

const isHandledByProgram = (): boolean => process.listeners("SIGINT").some((listener) => listener !== onCtrlC);

function onCtrlC(): void {
  if (isHandledByProgram()) {
    for (const query of running.keys()) query.abort(new AbortError("Ctrl-C cancelled the query.", { cause: CTRL_C }));
    return;
  }
  process.off("SIGINT", onCtrlC);
  endBy("SIGINT");
}

/** A program with a listener of its own decides for itself whether to end, and its queries go on until then. */
function onTermination(): void {
  process.off("SIGTERM", onTermination);
  if (!process.listenerCount("SIGTERM")) endBy("SIGTERM");
}

function endBy(signal: NodeJS.Signals): void {
  for (const beforeEnd of new Set(running.values())) beforeEnd?.();
  process.kill(process.pid, signal);
}

function setListening(signal: NodeJS.Signals, listener: () => void, isWanted: boolean): void {
  if (!isWanted) process.off(signal, listener);
  else if (!process.listeners(signal).includes(listener)) process.prependListener(signal, listener);
}

/** A listener keeps a signal from ending a busy loop, so there is one only while it has something to do. */
function listenForSignals(): void {
  const hasLastWords = [...running.values()].some(Boolean);
  setListening("SIGINT", onCtrlC, hasLastWords || (running.size > 0 && isHandledByProgram()));
  setListening("SIGTERM", onTermination, hasLastWords);
}

export type Cancellation = Disposable & { readonly signal: AbortSignal };

/** A signal for one piece of work. It aborts on Ctrl-C, with the caller's scope, and with `stopped`. */
export function cancellation(beforeEnd?: () => void, stopped?: AbortSignal): Cancellation {
  stopped?.throwIfAborted();
  const controller = new AbortController();
  const outer = scopes.getStore() ?? [];
  const follow = (): void => {
    const aborted = outer.find((signal) => signal.aborted);
    if (aborted) controller.abort(new AbortError("The query was cancelled.", { cause: aborted.reason }));
  };
  follow();
  controller.signal.throwIfAborted();
  const unfollow = outer.map((signal) => whenAborted(signal, follow));
  if (stopped) unfollow.push(whenAborted(stopped, () => controller.abort(stopped.reason)));
  running.set(controller, beforeEnd);
  listenForSignals();
  return {
    signal: controller.signal,
    [Symbol.dispose]: () => {
      for (const listener of unfollow) listener[Symbol.dispose]();
      running.delete(controller);
      listenForSignals();
    },
  };
}

export function whenAborted(signal: AbortSignal, react: () => void): Disposable {
  // Any number of queries may run at once under one signal.
  setMaxListeners(0, signal);
  signal.addEventListener("abort", react, { once: true });
  return { [Symbol.dispose]: () => signal.removeEventListener("abort", react) };
}

/** Awaits work that several queries share, and asks for it again if the query that started it was cancelled. */
export async function sharedWork<Result>(join: () => Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await join();
    } catch (error) {
      const isOthers = error instanceof AbortError && error.cause !== CTRL_C;
      if (!isOthers || scopes.getStore()?.some((signal) => signal.aborted)) throw error;
    }
  }
}
