// What a job on one of Spark's executors needs of the library, beside its two APIs. None of it is public.
import "./index.js";

export { runLibraryWorker } from "@koalas-ts/core/library-worker";
export { callOnGroup } from "./groupby/each/call.js";
export { sampleCells, unpackRows } from "./groupby/each/unpack.js";
export { packLibraryValue, unpack } from "./values/packing.js";
