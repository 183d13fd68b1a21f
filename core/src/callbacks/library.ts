// Jobs that use this library itself. An executor loads its own installation, and no code of the library is copied.
import type { Batch } from "@koalas-ts/interop";
import type { BatchMapper } from "../plan/plan.js";

/** The files in `dist` that an executor loads. The first is a {@link LibraryEntry}, and the others are the two APIs. */
export const LIBRARY_FILES = ["executor.js", "index.js", "sql.js"];

/** The variable under which a script finds those modules, in that order. */
export const LIBRARY_VARIABLE = "$library";

/** How the library's own values, such as a zoned Date or a Period, are copied. */
export interface LibraryEntry {
  /** Undefined for any other object. */
  packLibraryValue(value: object): string | undefined;
  unpack(text: string): unknown;
}

const libraryMappers = new WeakSet<BatchMapper>();

/** A mapper that may build and run plans of its own. `executor.js` must export `run`. */
export function libraryMapper<Task>(
  run: (task: Task, batches: IterableIterator<Batch>) => ReturnType<BatchMapper>,
  task: Task,
): BatchMapper {
  const mapper = run.bind(null, task);
  libraryMappers.add(mapper);
  return mapper;
}

export const needsLibrary = (mapper: BatchMapper): boolean => libraryMappers.has(mapper);
