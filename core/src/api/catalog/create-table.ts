import { isPlainObject } from "@koalas-ts/interop";
import { readArguments } from "../../arguments.js";
import { readTable } from "../../catalog/look-up.js";
import { createTable, idOf } from "../../catalog/tables.js";
import type { Session } from "../../session/session.js";
import type { DataFrame } from "../data-frame.js";
import { awaitedFrame } from "../session/queries.js";
import { settingText } from "../session/runtime-config.js";
import { internalSchema } from "../types/convert.js";
import type { StructType } from "../types/nested.js";
import { nameOf } from "./arguments.js";

/** The options of `createTable`. */
export interface CreateTableOptions {
  /** The files of an external table. */
  path?: string | null;
  /** The files' format. The default is `parquet`. */
  source?: string | null;
  /** The columns. An external table can take them from its files. */
  schema?: StructType | string | null;
  /** A comment on the table. */
  description?: string | null;
  /** Any other key is an option of the format, such as `header`. */
  [option: string]: unknown;
}

export type CreateTableArguments = (string | StructType | null | undefined | CreateTableOptions)[];

export function createTableOf(session: Session, tableName: string, args: CreateTableArguments): Promise<DataFrame> {
  return awaitedFrame(session, async () => {
    const last = args.at(-1);
    const signature = {
      name: "createTable",
      positional: ["path", "source", "schema", "description"],
      named: isPlainObject(last) ? Object.keys(last) : [],
    };
    const { path, source, schema, description, ...others } = readArguments<CreateTableOptions>(signature, args);
    const name = nameOf(tableName);
    await createTable(session, name, {
      columns: schema ? internalSchema(schema).fields : [],
      format: source ?? "parquet",
      options: Object.fromEntries(Object.entries(others).map(([key, value]) => [key, settingText(key, value)])),
      location: path ?? undefined,
      comment: description ?? undefined,
      partitionBy: [],
      properties: {},
    });
    const { database, table } = idOf(session, name);
    return readTable(session, [database, table]);
  });
}
