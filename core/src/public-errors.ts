export {
  DataTypeError,
  KoalasError,
  MissingDependencyError,
  NotImplementedError,
  ValueError,
} from "@koalas-ts/interop";
export * from "./errors.js";
