import { createRequire } from "node:module";
import type * as NodeApi from "@duckdb/node-api";

/** An `import` would parse each of its many CommonJS files twice, and take three times as long. */
export const api: typeof NodeApi = createRequire(import.meta.url)("@duckdb/node-api");
