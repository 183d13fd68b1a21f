import { userInfo } from "node:os";
import { typeName } from "@koalas-ts/interop";
import { quoteText } from "../sql-text.js";
import type { Bridges } from "./bridge.js";

export const environmentBridges: Bridges = {
  typeof: (_, { args }) => quoteText(typeName(args[0].type)),
  collation: () => "'SYSTEM.BUILTIN.UTF8_BINARY'",
  current_user: () => quoteText(userInfo().username),
};
