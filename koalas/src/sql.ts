/**
 * The PySpark API.
 * @module koalas-ts/sql
 */
export * from "@koalas-ts/core/api";
export * from "@koalas-ts/core/errors";
export { Decimal } from "@koalas-ts/core";
