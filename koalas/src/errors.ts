import { KoalasError } from "@koalas-ts/core";

/** A label that the axis does not have. */
export class KeyError extends KoalasError {}

/** A position past the end of the axis. */
export class IndexError extends KoalasError {}

/** A result that must come into this process whole, and is larger than its option allows. */
export class LimitError extends KoalasError {}
