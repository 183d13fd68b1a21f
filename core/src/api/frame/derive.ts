import { DataTypeError, describeValue, ValueError } from "@koalas-ts/interop";
import { renewed } from "../../analysis/operators.js";
import type { Relation, Scope } from "../../analysis/relation.js";
import { requireAwaited } from "../../arguments.js";
import { AnalysisException } from "../../errors.js";
import { analysedIn } from "../../session/session.js";
import { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import type { Dataset, Frame } from "./dataset.js";

/** A column marked `outer()` was met where no query lies around. */
export class NoOuterQuery extends AnalysisException {
  constructor() {
    super(
      "UNRESOLVED_COLUMN.WITHOUT_SUGGESTION",
      "This frame reads an outer() column, so it can only be used as a subquery.",
    );
  }
}

/** Frames that read an outer column cannot be analysed until they are used, so they keep their steps instead. */
const recipes = new WeakMap<Frame, (outer: Scope) => Relation>();

/** The frame that one step makes of another. */
export function derive(frame: Frame, step: (input: Relation) => Relation): DataFrame {
  try {
    const { session } = frame[INNER];
    return new DataFrame({ ...analysedIn(session, () => step(frame[INNER])), session });
  } catch (error) {
    if (!(error instanceof NoOuterQuery)) throw error;
    const waiting = Object.create(DataFrame.prototype, {
      [INNER]: {
        get(): never {
          throw error;
        },
      },
    }) as DataFrame;
    recipes.set(waiting, (outer) => ({ ...step(asSubquery(frame, outer)), outer }));
    return waiting;
  }
}

/** A frame inside another query. Its attributes are new, since the query around it may read the same frame. */
export function asSubquery(frame: Frame, outer: Scope): Relation {
  return recipes.get(frame)?.(outer) ?? { ...renewed(frame[INNER]), outer };
}

/** A DataFrame. Anything else is an error that names `method`. */
export function requireFrame(value: unknown, method: string): DataFrame {
  if (value instanceof DataFrame) return value;
  requireAwaited(value, method);
  throw new DataTypeError(`${method}() takes a DataFrame, not ${describeValue(value)}.`);
}

/** The other side of a join or a set operation. */
export function otherSide(frame: Frame, other: unknown, method: string): Dataset {
  const side = requireFrame(other, method)[INNER];
  if (recipes.has(frame) || frame[INNER].session === side.session) return side;
  throw new ValueError(`${method}() cannot combine the frames of two sessions.`);
}
