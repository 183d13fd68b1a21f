/** Tests of dtypes and of values. */
export * as types from "./api-types.js";
