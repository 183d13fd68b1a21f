// The worker of a job that uses the library. It runs from the executor's installation.
import { types } from "node:util";
import type { Settings } from "../engines/engine.js";
import { ClosureError } from "../errors.js";
import { activate, Session } from "../session/session.js";
import { confine, requireNoBreach } from "./confinement.js";
import { type Job, runWorker } from "./worker.js";

/** All that an object holds directly. */
function stateOf(value: unknown): unknown[] {
  if (typeof value === "symbol") return [];
  if (types.isAnyArrayBuffer(value)) return [Buffer.from(value).toString("latin1")];
  if (ArrayBuffer.isView(value)) return stateOf(value.buffer);
  const properties = Reflect.ownKeys(value as object).flatMap((key) => [
    key,
    Object.getOwnPropertyDescriptor(value, key)!.value,
  ]);
  if (types.isMap(value) || types.isSet(value)) return [...properties, ...value.keys(), ...value.values()];
  if (value instanceof URL || value instanceof URLSearchParams) return [String(value)];
  return types.isDate(value) ? [...properties, value.getTime()] : properties;
}

const isSameState = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, i) => Object.is(item, b[i]));

/** `copies` are all the objects that came with the job. A change to one would be lost, so it fails the job. */
export function runLibraryWorker(job: Job, settings: Settings, copies: readonly unknown[]): Promise<void> {
  const session = new Session(null);
  for (const [name, value] of settings) session.settings.set(name, value);
  activate(session);
  confine();
  const before = copies.map(stateOf);
  return runWorker(job, () => {
    requireNoBreach();
    if (copies.some((copy, i) => !isSameState(before[i], stateOf(copy))))
      throw new ClosureError("The function changes an object that it captures, so it cannot run on Spark's executors.");
  });
}
