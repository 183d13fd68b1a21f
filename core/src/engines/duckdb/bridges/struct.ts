import type { StructType } from "@koalas-ts/interop";
import { fieldNames } from "../sql-text.js";
import { type Bridges, constantArgument, unsupported } from "./bridge.js";

export const structBridges: Bridges = {
  named_struct(args, { type }) {
    if (!args.length) throw unsupported("struct() with no fields");
    const fields = fieldNames(type as StructType).map((name, i) => `${name} := ${args[i * 2 + 1]}`);
    return `struct_pack(${fields.join(", ")})`;
  },
  struct_field: ([struct], context) => `struct_extract_at(${struct}, ${constantArgument<number>(context, 1)! + 1})`,
};
