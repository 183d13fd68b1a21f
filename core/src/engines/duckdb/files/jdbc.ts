// Spark's JDBC source, served by the Node drivers.
import { type DataType, TIMESTAMP } from "@koalas-ts/interop";
import { AnalysisException, OptionError } from "../../../errors.js";
import type { Access } from "../../../io/databases/connect.js";
import { readDatabase } from "../../../io/databases/read.js";
import { writeDatabase } from "../../../io/databases/write.js";
import type { Plan } from "../../../plan/plan.js";
import type { Engine, FileRequest, FileTarget, NamedRows } from "../../engine.js";
import { SourceOptions } from "./options.js";
import type { Runner } from "./saving.js";

/** These say how a cluster is to share out the work, and change no result. */
const TUNING = [
  "driver",
  "numPartitions",
  "partitionColumn",
  "lowerBound",
  "upperBound",
  "fetchsize",
  "pushDownPredicate",
];

function accessOf(options: SourceOptions): Access {
  const database = options.text("url");
  if (!database) throw new OptionError("The format jdbc needs the option 'url'.");
  options.first(...TUNING);
  return { database, user: options.text("user"), password: options.text("password") };
}

export function openJdbc(engine: Engine, request: FileRequest): Promise<NamedRows> {
  const options = new SourceOptions(request.options);
  const [access, table, query] = [accessOf(options), options.text("dbtable"), options.text("query")];
  const keepsWallClocks = options.flag("preferTimestampNTZ");
  options.checkAllRead();
  if (request.schema || !table === !query)
    throw new OptionError("The format jdbc takes one of 'dbtable' and 'query', and no schema.");
  const typeOf = (type: DataType): DataType => (type.kind === "timestamp_ntz" && !keepsWallClocks ? TIMESTAMP : type);
  return readDatabase(engine, { ...access, typeOf, sql: () => query ?? `SELECT * FROM ${table}` });
}

export async function saveJdbc(
  runner: Runner,
  plan: Plan,
  { names, mode, partitionBy, options: given }: FileTarget,
): Promise<void> {
  const options = new SourceOptions(given);
  const [access, table, truncates] = [accessOf(options), options.text("dbtable"), options.flag("truncate")];
  const rowsPerStatement = Number(options.text("batchsize")) || undefined;
  options.checkAllRead();
  if (!table || partitionBy.length)
    throw new OptionError("To write, the format jdbc takes the option 'dbtable', and no partitionBy.");
  const exists = new AnalysisException(
    "TABLE_OR_VIEW_ALREADY_EXISTS",
    `The table ${table} already exists. To replace it, use mode("overwrite").`,
  );
  const ifExists = mode === "error" ? exists : mode !== "overwrite" ? mode : truncates ? "empty" : "replace";
  const columns = names.map((name, i) => ({ name, type: plan.output[i].type }));
  await writeDatabase({ ...access, table: () => table, columns, ifExists, rowsPerStatement }, runner.run(plan));
}
