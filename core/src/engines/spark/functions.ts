import { decimalOf, DURATION, LONG, Timedelta, TIMESTAMP_NTZ } from "@koalas-ts/interop";
import { selectedField } from "../../functions/struct.js";
import type { Expr } from "../../plan/expr.js";
import { literal } from "../../plan/expressions.js";
import { castTo, invoke, literalMessage } from "./messages.js";
import type { Message } from "./protocol.js";

type Lowering = (args: readonly Message[], exprs: readonly Expr[]) => Message;

const EPOCH = literalMessage(literal(new Date(0), TIMESTAMP_NTZ));
const MICROSECOND = literalMessage(literal(new Timedelta(1n), DURATION));

const microsOf = (duration: Message): Message => {
  const seconds = castTo(castTo(duration, DURATION), decimalOf(20, 6));
  return castTo(invoke("*", [seconds, { literal: { integer: 1_000_000 } }]), LONG);
};

const durationOf = (micros: Message): Message => invoke("*", [MICROSECOND, micros]);

/** The few functions of the registry that Spark does not know by the same name. */
export const SPECIAL_FUNCTIONS: ReadonlyMap<string, Lowering> = new Map(
  Object.entries<Lowering>({
    struct_field: ([child], exprs) => ({
      unresolved_extract_value: { child, extraction: { literal: { string: selectedField(exprs).name } } },
    }),
    product: (args) => invoke("product", args, { is_internal: true }),
    duration_micros: ([duration]) => microsOf(duration),
    duration_from_micros: ([micros]) => durationOf(micros),
    wall_clock_micros: ([wallClock]) => microsOf(invoke("-", [wallClock, EPOCH])),
    wall_clock_from_micros: ([micros]) => invoke("+", [EPOCH, durationOf(micros)]),
  }),
);
