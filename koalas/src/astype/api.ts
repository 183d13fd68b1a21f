/** Tests of dtypes and of values. */
export * as types from "./api-types.js";

/** Windows for `rolling` that are not those of the rows before. */
export * as indexers from "../windows/indexers.js";
