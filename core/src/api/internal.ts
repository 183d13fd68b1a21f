/** The key under which a public object keeps what it wraps. It is a symbol so that it stays out of the API. */
export const INNER = Symbol("inner");
