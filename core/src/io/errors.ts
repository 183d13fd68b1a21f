import { KoalasError } from "@koalas-ts/interop";

/** A file whose content is broken, or is not of the format that it was read as. */
export class ParserError extends KoalasError {}

/** A file with no columns to read. */
export class EmptyDataError extends ParserError {}

/** A file that was changed or removed after a lazy frame was opened on it. */
export class FileChangedError extends KoalasError {}

/** A file that the operating system would not read or write, as when the disk is full. */
export class FileAccessError extends KoalasError {}

/** A database that cannot be reached, or that refused a statement. */
export class DatabaseError extends KoalasError {}
