/** Tests of dtypes and of values. */
export * as types from "./dtype-tests.js";
