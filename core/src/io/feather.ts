import { writeFile } from "node:fs/promises";
import { decodeIpc, encodeIpc, type IpcContent, KoalasError, NotImplementedError } from "@koalas-ts/interop";
import type { LocalFile } from "../plan/plan.js";
import { local } from "../plan/sources.js";
import type { Session } from "../session/session.js";
import { unpackedBytes } from "./compression.js";
import { ParserError } from "./errors.js";
import { filesOfSource } from "./local-files.js";
import type { ReadSource } from "./paths.js";
import { writeFileSafely } from "./safe-write.js";
import { rowsOfStored } from "./scan-rows.js";
import { PANDAS_NOTE, type StoredRows, type TableToStore } from "./stored-table.js";

const FILE_MARK = "ARROW1";
const STREAM_MARK = "\xff\xff\xff\xff";

async function readIpc(file: LocalFile): Promise<IpcContent> {
  const bytes = await unpackedBytes(file);
  const [start, end] = [bytes.subarray(0, 6), bytes.subarray(-6)].map((part) => part.toString("latin1"));
  if (start.startsWith("FEA1"))
    throw new NotImplementedError(`${file.name} is in version 1 of Feather. Only version 2 can be read.`);
  const damage = (cause?: unknown): Error =>
    new ParserError(`${file.name} is not an Arrow file, or is truncated or damaged.`, { cause });
  if (!start.startsWith(STREAM_MARK) && !(start === FILE_MARK && end === FILE_MARK)) throw damage();
  return decodeIpc(new Uint8Array(bytes)).catch((cause: unknown) => {
    throw cause instanceof KoalasError ? cause : damage(cause);
  });
}

export async function readFeatherTable(source: ReadSource): Promise<StoredRows> {
  const files = await filesOfSource(source);
  const contents: IpcContent[] = [];
  for (const file of files) contents.push(await readIpc(file));
  const [{ fields, table, notes, fieldNotes, dictionaries }] = contents;
  const other = contents.findIndex((content) => JSON.stringify(content.fields) !== JSON.stringify(fields));
  if (other >= 0)
    throw new ParserError(
      `${files[other].name} has other columns than ${files[0].name}. Read them apart, and use concat().`,
    );

  const joined = [...dictionaries.keys()].map(
    (name) => [name, [...new Set(contents.flatMap((content) => content.dictionaries.get(name) ?? []))]] as const,
  );
  const rows = local({ types: table.types, batches: contents.flatMap((content) => content.table.batches) });
  return {
    ...rowsOfStored(
      rows,
      fields.map(({ name }) => name),
    ),
    pandas: notes.get(PANDAS_NOTE),
    fieldNotes,
    dictionaries: new Map(joined),
    partitions: [],
  };
}

export async function writeFeatherTable(
  session: Session,
  { plan, fields, pandas }: TableToStore,
  path: string,
): Promise<void> {
  const bytes = encodeIpc(await session.collect(plan), fields, new Map([[PANDAS_NOTE, pandas]]));
  await writeFileSafely(path, "overwrite", (staged) => writeFile(staged, bytes));
}
