/**
 * The PySpark API.
 * @module koalas-ts/sql
 */
import "./index.js";

export * from "@koalas-ts/core/api";
export * from "@koalas-ts/core/errors";
export { Decimal } from "@koalas-ts/core";
