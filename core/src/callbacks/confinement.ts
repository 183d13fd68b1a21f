// On an executor a path names another machine's file, so a function must not reach outside itself through the library.
import { ClosureError } from "../errors.js";

const confinement: { isOn: boolean; breach?: ClosureError } = { isOn: false };

export const confine = (): void => void (confinement.isOn = true);

/** Throws on an executor. `action` completes "The function…". */
export function requireDriver(action: string): void {
  if (!confinement.isOn) return;
  throw (confinement.breach = new ClosureError(`The function ${action}, so it cannot run on Spark's executors.`));
}

/** A function may have caught the error, and gone on to another result than it would give on the driver. */
export function requireNoBreach(): void {
  if (confinement.breach) throw confinement.breach;
}
