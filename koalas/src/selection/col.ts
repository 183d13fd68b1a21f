import { DataTypeError, INNER, isPlainObject } from "@koalas-ts/core";
import { inspect } from "node:util";
import { isFrame, type NDFrame } from "../classes/base.js";
import type { Series } from "../classes/series.js";
import type { Untyped } from "../classes/types.js";
import { describeLabel, type Label, toLabel } from "../model/label.js";
import { isTuple } from "../values/tuple.js";
import { columnsUnder } from "./get-columns.js";

/** A function from a frame to a Series. It has every method and accessor of a Series, and each gives another expression. */
export interface Expression {
  (...args: unknown[]): Expression;
  (frame: NDFrame): Series;
  readonly [member: string]: Expression;
}

type Step = (frame: NDFrame) => Untyped;

const expressions = new WeakSet<object>();

function argumentOn(frame: NDFrame, given: unknown): unknown {
  if (expressions.has(given as object)) return (given as Step)(frame);
  if (Array.isArray(given) && !isTuple(given)) return given.map((item) => argumentOn(frame, item));
  return isPlainObject(given)
    ? Object.fromEntries(Object.entries(given).map(([key, item]) => [key, argumentOn(frame, item)]))
    : given;
}

/** `member` says what `step` reads, if it reads a member. A call with just a frame works the expression out. */
function expressionOf(text: string, step: Step, member?: { owner: Step; key: string }): Expression {
  const target = Object.assign(() => undefined, { [inspect.custom]: () => text });
  const expression = new Proxy(target, {
    get: (_, key): unknown =>
      typeof key === "symbol" || key === "then"
        ? Reflect.get(target, key)
        : expressionOf(`${text}.${key}`, (frame) => step(frame)[key], { owner: step, key }),
    apply(_, __, args: unknown[]): unknown {
      if (!member || (args.length === 1 && isFrame(args[0]))) return step(args[0] as NDFrame);
      return expressionOf(`${text}(…)`, (frame) => {
        const owner = member.owner(frame);
        const method = owner[member.key];
        if (typeof method !== "function") throw new DataTypeError(`${text} is not a method.`);
        return method.apply(owner, argumentOn(frame, args));
      });
    },
  });
  expressions.add(expression);
  return expression as unknown as Expression;
}

/**
 * A column of whichever frame it is given to. It goes wherever a function of the frame does.
 * @example
 * ```ts
 * const df = new ks.DataFrame({ celsius: [12.5, 20] });
 * await df.assign({ kelvin: ks.col("celsius").add(273.15) }).loc(ks.col("kelvin").gt(290)).print();
 * ```
 */
export function col(col_name: Label): Expression {
  return expressionOf(`col(${describeLabel(col_name)})`, (frame) => {
    if (!isFrame(frame)) throw new DataTypeError("An expression from col() needs a DataFrame.");
    return columnsUnder(frame[INNER], toLabel(col_name));
  });
}
