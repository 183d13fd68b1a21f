import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { columnsOfTable, fieldOf, LONG, NotImplementedError, TIMESTAMP } from "@koalas-ts/interop";
import type { NamedRows } from "../engines/engine.js";
import { FileNotFoundError, SparkError } from "../errors.js";
import type { LocalFile } from "../plan/plan.js";
import { select, sort } from "../plan/relations.js";
import { local, scan } from "../plan/sources.js";
import { Session } from "../session/session.js";
import { filesOfSource } from "./local-files.js";
import { isStoreUrl, pathTexts, type ReadSource } from "./paths.js";
import { rowsOfStored } from "./scan-rows.js";

/** The two ways to read one format. */
export interface Readers<Rows> {
  /** Reads this machine's files, on the embedded engine. */
  readonly local: (embedded: Session, files: readonly LocalFile[]) => Promise<Rows>;
  /** `files` is given when this machine has them too. */
  readonly onServer: (paths: readonly string[], files?: readonly LocalFile[]) => Promise<Rows>;
}

/** Up to this size, reading here and uploading is quicker than the passes that a server needs. */
const UPLOADED_BYTES = 2 ** 24;

/** A session on this machine, with the settings of the given one. */
export function embeddedSession(session: Session): Session {
  if (!session.remote) return session;
  const embedded = new Session(null);
  for (const [key, value] of session.settings) embedded.settings.set(key, value);
  return embedded;
}

/** Rows of one session as local data, which any other session can take. */
export async function transferRows<Rows extends NamedRows>(from: Session, rows: Rows): Promise<Rows> {
  const table = await from.collect(select(sort(rows.plan, rows.order), rows.columns));
  return { ...rows, ...rowsOfStored(local(table), rows.names) };
}

/** Runs a reader that needs this machine, and gives rows for `session`. */
export async function readHere<Rows extends NamedRows>(
  session: Session,
  read: (embedded: Session) => Promise<Rows>,
): Promise<Rows> {
  const embedded = embeddedSession(session);
  const rows = await read(embedded);
  return embedded === session ? rows : transferRows(embedded, rows);
}

/** Looks for a pandas reader's source on this machine first, and then on the Spark server. */
export async function readAnywhere<Rows extends NamedRows>(
  session: Session,
  source: ReadSource,
  readers: Readers<Rows>,
): Promise<Rows> {
  const readLocal = (files: readonly LocalFile[]): Promise<Rows> =>
    readHere(session, (embedded) => readers.local(embedded, files));
  if (!session.remote || source instanceof Uint8Array) return readLocal(await filesOfSource(source));

  const paths = pathTexts(source);
  const files = paths.some(isStoreUrl) ? undefined : await filesOfSource(paths).catch(unless(FileNotFoundError));
  if (!files) return readers.onServer(paths);
  const isLarge = files.reduce((sum, { size }) => sum + size, 0) > UPLOADED_BYTES;
  const shared = isLarge && (await sharedPaths(session, paths, files));
  const scanned = shared && (await readers.onServer(shared, files).catch(unless(NotImplementedError, SparkError)));
  return scanned || readLocal(files);
}

const unless =
  (...expected: readonly (abstract new (...args: never[]) => Error)[]) =>
  (error: unknown): undefined => {
    if (!expected.some((kind) => error instanceof kind)) throw error;
  };

/** The paths under which the server sees these same files, if it does. It reads them in name order. */
async function sharedPaths(
  session: Session,
  paths: readonly string[],
  files: readonly LocalFile[],
): Promise<string[] | undefined> {
  if (files.some(({ path }, i) => i > 0 && path <= files[i - 1].path)) return undefined;
  const absolute = paths.map(
    (path) => `file:${existsSync(path) ? resolve(path).replace(/[\\*?[\]{}]/g, "\\$&") : resolve(path)}`,
  );
  const source = { format: "binaryFile", paths: absolute, options: {} };
  const listed = scan(source, [fieldOf("modificationTime", TIMESTAMP), fieldOf("length", LONG)]);
  const table = await session.collect(select(listed, listed.columns)).catch(unless(FileNotFoundError, SparkError));
  const [times = [], sizes = []] = table ? columnsOfTable(table) : [];
  const theirs = times.map((time, i) => `${Number(time)}:${Number(sizes[i])}`);
  const ours = files.map(({ path, size }) => `${Math.floor(statSync(path).mtimeMs)}:${size}`);
  return theirs.sort().join() === ours.sort().join() ? absolute : undefined;
}
