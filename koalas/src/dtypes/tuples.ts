import * as core from "@koalas-ts/core";
import { call, cast, type Expr, fieldAt, text } from "@koalas-ts/core";
import { type Column, isMulti, type Values } from "../model/frame.js";
import { widen } from "./convert.js";
import { MIXED } from "./dtype.js";
import { MIXED_KIND } from "./mixed.js";

const JSON_ESCAPED = ["\\", '"', "\n", "\r", "\t"];

function escaped(content: Expr): Expr {
  const escape = (sofar: Expr, character: string): Expr =>
    call("replace", sofar, text(character), text(JSON.stringify(character).slice(1, -1)));
  return JSON_ESCAPED.reduce(escape, content);
}

/** One item of a tuple, in the JSON that `encodeMixed` writes. */
function itemText(values: Values): Expr {
  const { expr } = widen(values, MIXED);
  const number = fieldAt(expr, "number");
  const whole = cast(number, core.LONG, true);
  const digits = core.when(call("=", whole, number), cast(whole, core.STRING), cast(number, core.STRING));
  const kind = cast(fieldAt(expr, "kind"), core.STRING);
  const parts = [text("["), kind, text(',"'), digits, text('","'), escaped(fieldAt(expr, "text")), text('"]')];
  return core.coalesce(call("concat", ...parts), text("null"));
}

/** The labels of an index as one column: the level itself, or a tuple of the levels' values. */
export function labelValues(levels: readonly (Values & Pick<Column, "inTuples">)[]): Values {
  if (!isMulti(levels)) return levels[0];
  const items = levels.flatMap((level, i) => [text(i ? "," : "["), itemText(level)]);
  const expr = core.struct([
    ["kind", core.int(MIXED_KIND.tuple)],
    ["number", core.double(0)],
    ["text", call("concat", ...items, text("]"))],
  ]);
  return { expr, dtype: MIXED };
}
