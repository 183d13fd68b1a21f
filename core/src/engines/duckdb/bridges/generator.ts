import type { BridgeContext } from "./bridge.js";

/** For each column that a generator gives, the list of that column's values. The lists are unnested side by side. */
export type GeneratorBridge = (args: readonly string[], context: BridgeContext) => readonly string[];

export const generatorBridges: Readonly<Record<string, GeneratorBridge>> = {
  explode: ([items]) => [items],
  posexplode: ([items]) => [`range(len(${items}))`, items],
};
