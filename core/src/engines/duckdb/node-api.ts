import { createRequire } from "node:module";
import type * as NodeApi from "@duckdb/node-api";

/**
 * Its many files would add a tenth to the time to a first result, so queries go through the bindings beneath it, and it
 * is loaded only to describe types. An `import` would parse each file twice.
 */
export const nodeApi = (): typeof NodeApi => createRequire(import.meta.url)("@duckdb/node-api");
