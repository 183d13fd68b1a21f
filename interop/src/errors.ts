/** The base of every error that this library throws on purpose. */
export class KoalasError extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = new.target.name;
  }
}

/** An argument of the right kind whose value cannot be used. */
export class ValueError extends KoalasError {}

/** An argument or a column of a type that the operation does not take. */
export class DataTypeError extends KoalasError {}

/** Something that pandas or Spark can do and this library, or the chosen engine, cannot. */
export class NotImplementedError extends KoalasError {}

/** An optional package that the call needs is not installed. */
export class MissingDependencyError extends KoalasError {}
