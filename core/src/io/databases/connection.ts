import type { DataType } from "@koalas-ts/interop";

/** A cell on its way in: text, which the engine then casts, or a list of texts. Bytes are hexadecimal text. */
export type TextCell = string | null | readonly (string | null)[];

export interface ResultColumn {
  readonly name: string;
  readonly isList: boolean;
  readonly textOf: (value: never) => TextCell;
  /** Asked once all the rows are read, since in SQLite only they can tell. */
  readonly type: () => DataType;
}

export interface QueryResult {
  readonly columns: readonly ResultColumn[];
  readonly rows: AsyncIterable<readonly unknown[]> | Iterable<readonly unknown[]>;
}

/** The values of the placeholders in a query. */
export type Parameters = readonly unknown[] | Readonly<Record<string, unknown>>;

export interface Dialect {
  readonly name: string;
  readonly quoteName: (name: string) => string;
  /** For the parameter at this position, from 0. */
  readonly placeholder: (position: number) => string;
  /** The column types by kind. One that is left out cannot be stored. */
  readonly typeNames: Partial<Record<DataType["kind"], string>>;
  /** False where making or dropping a table ends the transaction. */
  readonly hasTransactionalTables: boolean;
}

/** One open connection, in the terms that all three databases share. */
export interface Connection {
  readonly dialect: Dialect;
  query(sql: string, parameters?: Parameters): Promise<QueryResult>;
  run(sql: string, parameters?: readonly unknown[]): Promise<void>;
  hasTable(quotedName: string): Promise<boolean>;
  /** Starts a transaction, unless the connection's owner has one open. It tells whether it did. */
  begin(): Promise<boolean>;
  /** Ends a connection of ours, and hands back one of the user's. */
  close(): Promise<void>;
}

export const doubleQuoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const backQuoted = (name: string): string => `\`${name.replaceAll("`", "``")}\``;

export const hexOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");

/** The microseconds in a clock's text, such as `-26:03:04.5`. */
export function microsOfClock(text: string): bigint {
  const [, sign, hours, minutes, seconds, fraction = ""] = /([-+]?)(\d+):(\d\d):(\d\d)(?:\.(\d+))?/.exec(text) ?? [];
  if (!hours) return 0n;
  const micros = BigInt((+hours * 60 + +minutes) * 60 + +seconds) * 1_000_000n + BigInt(fraction.padEnd(6, "0"));
  return sign === "-" ? -micros : micros;
}
