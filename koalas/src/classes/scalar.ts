import { INNER, MissingAwaitError } from "@koalas-ts/core";
import { collectScalar } from "../model/collect.js";
import { ScalarBase } from "./base.js";
import type { Untyped } from "./types.js";

/**
 * One value that has not been computed yet, such as `s.mean()`. Await it for the value, or use it as an operand and
 * stay in one plan. As an object it is always truthy, so await it before a condition.
 * @example
 * ```ts
 * const s = new ks.Series([1, 2, 6]);
 * await s.sub(s.mean()).print();
 * if (await s.max().gt(5)) console.log(await s.max());
 * ```
 */
export class Scalar<Item = Untyped> extends ScalarBase implements PromiseLike<Item> {
  /** @internal */
  private constructor() {
    super();
  }

  /** Computes the value. `await` calls this. */
  then<Result = Item, Recovery = never>(
    onValue?: ((value: Item) => Result | PromiseLike<Result>) | null,
    onError?: ((error: unknown) => Recovery | PromiseLike<Recovery>) | null,
  ): Promise<Result | Recovery> {
    return (collectScalar(this[INNER]) as Promise<Item>).then(onValue, onError);
  }

  /** Computes the value, and hands a failure to `onError`. */
  catch<Recovery>(onError: (error: unknown) => Recovery | PromiseLike<Recovery>): Promise<Item | Recovery> {
    return this.then(undefined, onError);
  }

  /** @internal */
  [Symbol.toPrimitive](): never {
    throw new MissingAwaitError("A lazy Scalar was used as a plain value. Did you forget `await`?");
  }

  /** @internal */
  toJSON(): never {
    return this[Symbol.toPrimitive]();
  }
}
