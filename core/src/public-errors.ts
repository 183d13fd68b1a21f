export {
  DataTypeError,
  KoalasError,
  MissingDependencyError,
  NotImplementedError,
  ValueError,
} from "@koalas-ts/interop";
export * from "./errors.js";
export { abortable } from "./engines/cancellation.js";
export * from "./io/errors.js";
export { ParseException } from "./sql/parse-exception.js";
export { WarehouseError } from "./warehouse/layout.js";
