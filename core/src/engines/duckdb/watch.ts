import duckdb from "@duckdb/node-bindings";
import { whenAborted } from "../cancellation.js";
import { showProgress } from "../progress-bar.js";

const INTERRUPT_MILLIS = 50;

/** Shows the progress of what a connection runs, and interrupts it when it is cancelled. */
export function watch(connection: duckdb.Connection, signal: AbortSignal): Disposable {
  signal.throwIfAborted();
  const bar = showProgress(() => {
    const { percentage } = duckdb.query_progress(connection);
    return percentage > 0 ? percentage / 100 : undefined;
  });
  // DuckDB forgets an interrupt that comes before the statement has started.
  let interrupting: NodeJS.Timeout | undefined;
  const listener = whenAborted(signal, () => {
    interrupting = setInterval(() => duckdb.interrupt(connection), INTERRUPT_MILLIS).unref();
  });
  return {
    [Symbol.dispose]: () => {
      listener[Symbol.dispose]();
      clearInterval(interrupting);
      bar?.[Symbol.dispose]();
    },
  };
}
