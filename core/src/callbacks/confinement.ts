// On an executor a path names another machine's file, so a function must not reach outside itself through the library.
import { ClosureError } from "../errors.js";

const confinement: { isOn: boolean; watchesOutput: boolean; breach?: ClosureError } = {
  isOn: false,
  watchesOutput: false,
};

const breachBy = (action: string): ClosureError =>
  (confinement.breach = new ClosureError(`The function ${action}, so it cannot run on Spark's executors.`));

export const confine = (): void => void (confinement.isOn = true);

/** Throws on an executor. `action` completes "The function…". */
export function requireDriver(action: string): void {
  if (confinement.isOn) throw breachBy(action);
}

/** From now on an executor's job fails if it prints, since only the executor's log would show that. */
export function requireDriverToPrint(): void {
  if (!confinement.isOn || confinement.watchesOutput) return;
  confinement.watchesOutput = true;
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = (...args: unknown[]): boolean => {
    breachBy("prints");
    return Reflect.apply(write, undefined, args) as boolean;
  };
}

/** A function may have caught the error, and gone on to another result than it would give on the driver. */
export function requireNoBreach(): void {
  if (confinement.breach) throw confinement.breach;
}
