import { STRING, type StructType } from "@koalas-ts/interop";
import { jsonField } from "../../../documents/json/extract.js";
import { stackedColumns } from "../../../functions/generator.js";
import { type BridgeContext, constantArgument } from "./bridge.js";
import { inJs, signature } from "./in-js.js";
import { mapItems } from "./lambdas.js";

/** For each column that a generator gives, the list of that column's values. The lists are unnested side by side. */
export type GeneratorBridge = (args: readonly string[], context: BridgeContext) => readonly string[];

const explode: GeneratorBridge = ([items], { args }) =>
  args[0].type.kind === "map" ? [`map_keys(${items})`, `map_values(${items})`] : [items];

const posexplode: GeneratorBridge = (args, context) => {
  const lists = explode(args, context);
  return [`range(len(${lists[0]}))`, ...lists];
};

const inline: GeneratorBridge = ([structs], context) =>
  (context.type as StructType).fields.map((_, i) =>
    mapItems(structs, (item) => `struct_extract_at(${item}, ${i + 1})`, context),
  );

const outer =
  (bridge: GeneratorBridge): GeneratorBridge =>
  (args, context) =>
    bridge(args, context).map((list) => `CASE WHEN len(${list}) > 0 THEN ${list} ELSE [NULL] END`);

export const generatorBridges: Readonly<Record<string, GeneratorBridge>> = {
  explode,
  posexplode,
  inline,
  explode_outer: outer(explode),
  posexplode_outer: outer(posexplode),
  inline_outer: outer(inline),
  json_tuple: ([json, ...names]) =>
    names.map((name) => `[${inJs(jsonField)([json, name], signature([STRING, STRING], STRING))}]`),
  stack([, ...values], context) {
    const rows = constantArgument<number>(context, 0)!;
    return stackedColumns(rows, values).map((column) => `list_resize([${column.join(", ")}], ${rows})`);
  },
};
