import {
  type Batch,
  columnsOfTable,
  type Field,
  fieldsOfIpcStream,
  fromIpcStream,
  NotImplementedError,
  STRING,
} from "@koalas-ts/interop";
import { SparkError } from "../../errors.js";
import { rowsOfScan } from "../../io/scan-rows.js";
import type { FileSource, Plan, Scan } from "../../plan/plan.js";
import { select } from "../../plan/relations.js";
import { checkpoint, scan } from "../../plan/sources.js";
import { parseDataType } from "../../sql/parse-types.js";
import type { FileRequest, FileTarget, NamedRows, SaveMode } from "../engine.js";
import type { Lowering } from "./lower-expr.js";
import { alias, attribute, invoke, projection, quoteName, textLiteral, typeText } from "./messages.js";
import type { Message } from "./protocol.js";
import type { Requests } from "./requests.js";

const SAVE_MODES: Record<SaveMode, number> = { append: 1, overwrite: 2, error: 3, ignore: 4 };

/** The formats whose columns the server would work out again for every query, unless it is told them. */
const TAKES_SCHEMA = ["csv", "json", "xml", "text", "parquet", "orc", "avro"];

/** Java finds a driver by its URL only on the server's own class path, and not in a jar that a client added. */
const DRIVERS = new Map([
  ["postgresql", "org.postgresql.Driver"],
  ["sqlite", "org.sqlite.JDBC"],
]);

function withDriver(format: string, options: FileSource["options"]): FileSource["options"] {
  const driver = format === "jdbc" && DRIVERS.get(options.url?.split(":")[1]);
  return driver && !Object.keys(options).some((key) => key.toLowerCase() === "driver")
    ? { ...options, driver }
    : options;
}

function readRelation({ format, paths, options, files }: FileSource, fields?: readonly Field[]): Message {
  if (files)
    throw new NotImplementedError(
      "This frame was opened on the embedded engine. Read its files again to use it on Spark.",
    );
  const schema = fields?.map(({ name, type }) => `${quoteName(name)} ${typeText(type)}`).join(", ") || undefined;
  return { read: { data_source: { format, paths, options: withDriver(format, options), schema } } };
}

/** Arrow has one type for all intervals of days and one for those of months, so their units take another question. */
async function withIntervalUnits(
  requests: Requests,
  noRows: Message,
  fields: readonly Field[],
): Promise<readonly Field[]> {
  const intervals = fields.filter(({ type }) => type.kind === "duration" || type.kind === "months");
  if (!intervals.length) return fields;
  const questions = intervals.map(({ name }) => invoke("typeof", [invoke("max", [attribute(quoteName(name))])]));
  const [types, batches] = [intervals.map(() => STRING), [] as Batch[]];
  for await (const bytes of requests.query(projection(noRows, questions))) batches.push(...fromIpcStream(bytes, types));
  const answers = columnsOfTable({ types, batches });
  return fields.map((field) =>
    intervals.includes(field) ? { ...field, type: parseDataType(answers.shift()![0] as string) } : field,
  );
}

export async function openOnServer(requests: Requests, { schema, ...source }: FileRequest): Promise<NamedRows> {
  const noRows = { limit: { input: readRelation(source, schema), limit: 0 } };
  let fields: Field[] = [];
  for await (const bytes of requests.query(noRows)) fields = fieldsOfIpcStream(bytes);
  return rowsOfScan(scan(source, await withIntervalUnits(requests, noRows, fields)));
}

export function lowerScan({ source, fields, columns, location, output }: Scan, { nameOf }: Lowering): Message {
  const isFiles = TAKES_SCHEMA.includes(source.format);
  const values = new Map([
    ...columns.map(({ id }, i): [number, Message] => [id, attribute(quoteName(fields[i].name))]),
    [location.file.id, isFiles ? attribute("_metadata.file_path") : textLiteral("")],
    [location.block.id, isFiles ? attribute("_metadata.file_block_start") : { literal: { long: "0" } }],
    [
      location.row.id,
      source.format === "parquet" ? attribute("_metadata.row_index") : invoke("monotonically_increasing_id", []),
    ],
  ]);
  return projection(
    readRelation(source, isFiles ? fields : undefined),
    output.map((column) => alias(values.get(column.id)!, nameOf(column))),
  );
}

type RunCommand = (plan: Plan, command: (relation: Message) => Message) => Promise<void>;

/** Spark empties a target before it computes what replaces it, so rows that replace something are computed first. */
export async function saveOnServer(plan: Plan, target: FileTarget, run: RunCommand): Promise<void> {
  const { format, path, names, options, partitionBy } = target;
  const save = (rows: Plan, mode: SaveMode): Promise<void> =>
    run(rows, (relation) => ({
      write_operation: {
        input: { to_df: { input: relation, column_names: names } },
        ...{
          source: format,
          path: path || undefined,
          options: withDriver(format, options),
          mode: SAVE_MODES[mode],
          partitioning_columns: partitionBy,
        },
      },
    }));
  if (target.mode !== "overwrite") return save(plan, target.mode);
  try {
    if (path) return await save(plan, "error");
  } catch (error) {
    if (!(error instanceof SparkError && error.errorClass === "PATH_ALREADY_EXISTS")) throw error;
  }
  const kept = checkpoint(plan);
  await save(select(kept, kept.columns), "overwrite");
}
