import { type Bridges, unsupported } from "./bridge.js";
import type { SqlBridge } from "./fragments.js";

/** A bridge whose last argument is the row's position, which `positionRandomCalls` adds after the `count` given. */
const positioned =
  (count: number, bridge: SqlBridge): SqlBridge =>
  (args, context) => {
    if (args.length === count) throw unsupported(`${context.name}() inside a lambda or a join's condition`);
    return bridge(args, context);
  };

/** 64 random bits. `draw` tells apart the several that one row may need. */
const bits = (seed: string, position: string, draw = "0"): string =>
  `hash(xor(hash(concat(${draw}, ':', coalesce(${seed}, 0))), hash(${position})))`;

const uniform = (seed: string, position: string, draw?: string): string =>
  `(CAST(${bits(seed, position, draw)} >> 11 AS DOUBLE) / ${2 ** 53})`;

const ALPHANUMERIC = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

export const randomBridges: Bridges = {
  rand: positioned(1, ([seed, position]) => uniform(seed, position)),
  // The Box-Muller transform.
  randn: positioned(
    1,
    ([seed, position]) =>
      `(sqrt(-2 * ln(1 - ${uniform(seed, position)})) * cos(2 * pi() * ${uniform(seed, position, "1")}))`,
  ),
  uuid: positioned(1, ([seed, position]) => {
    const digits = `md5(concat(${seed}, ':', ${position}))`;
    return `regexp_replace(${digits}, '(.{8})(.{4}).(.{3}).(.{3})', '\\1-\\2-4\\3-a\\4-')`;
  }),
  randstr: positioned(2, ([length, seed, position], { newVariable }) => {
    const draw = newVariable();
    const character = `'${ALPHANUMERIC}'[CAST(${bits(seed, position, draw)} % ${ALPHANUMERIC.length} AS INTEGER) + 1]`;
    return `array_to_string(list_transform(range(${length}), lambda ${draw}: ${character}), '')`;
  }),
  monotonically_increasing_id: positioned(0, ([position]) => position),
  spark_partition_id: () => "0",
};
