import type { StructType } from "@koalas-ts/interop";
import { fieldNames } from "../sql-text.js";
import { type Bridges, constantArgument } from "./bridge.js";

export const structBridges: Bridges = {
  named_struct: (args, { type }) =>
    `struct_pack(${fieldNames(type as StructType)
      .map((name, i) => `${name} := ${args[i * 2 + 1]}`)
      .join(", ")})`,
  struct_field: ([struct], context) => `struct_extract_at(${struct}, ${constantArgument<number>(context, 1)! + 1})`,
};
