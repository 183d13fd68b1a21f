import { randomUUID } from "node:crypto";
import { AnalysisException } from "../../../errors.js";
import { coalesce, text } from "../../../functions/build.js";
import { isStoreUrl, withoutPassword } from "../../../io/paths.js";
import { writeFileSafely, writeFolderSafely } from "../../../io/safe-write.js";
import { isNested, STRING } from "@koalas-ts/interop";
import { cast } from "../../../plan/expressions.js";
import type { Plan } from "../../../plan/plan.js";
import type { FileTarget } from "../../engine.js";
import { unsupported } from "../bridges/bridge.js";
import { saveJdbc } from "./jdbc.js";
import { sameName } from "./opening.js";
import { SourceOptions } from "./options.js";
import { csvWriter, jsonWriter, textWriter } from "./save-lines.js";
import { parquetWriter } from "./save-parquet.js";
import type { FolderWriter, Runner, Saving } from "./saving.js";

const WRITERS = new Map<string, (saving: Saving) => FolderWriter>([
  ["csv", csvWriter],
  ["json", jsonWriter],
  ["parquet", parquetWriter],
  ["text", textWriter],
]);

function partitionPlaces({ names, partitionBy }: FileTarget, plan: Plan): number[] {
  const places = partitionBy.map((key) => {
    const place = names.includes(key) ? names.indexOf(key) : names.findIndex((name) => sameName(name, key));
    if (place < 0)
      throw new AnalysisException("PARTITION_COLUMN_NOT_FOUND_IN_SCHEMA", `There is no column ${key} to partition by.`);
    if (isNested(plan.output[place].type))
      throw new AnalysisException(
        "INVALID_PARTITION_COLUMN_DATA_TYPE",
        `The nested column ${key} cannot name folders.`,
      );
    return place;
  });
  if (places.length && new Set(places).size === names.length)
    throw new AnalysisException("ALL_PARTITION_COLUMNS_NOT_ALLOWED", "Some column must be left for the files to hold.");
  return places;
}

/** Writes local files as Spark's data sources would. */
export async function saveFiles(runner: Runner, plan: Plan, target: FileTarget): Promise<void> {
  const { format, path, names, mode } = target;
  if (format === "jdbc") return saveJdbc(runner, plan, target);
  const writerOf = WRITERS.get(format);
  if (!writerOf) throw unsupported(`writing the format '${format}'`);
  if (isStoreUrl(path)) throw unsupported(`writing to ${withoutPassword(path)}`);
  if (!names.length)
    throw new AnalysisException("EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE", "There are no columns to write.");
  if (new Set(names.map((name) => name.toLowerCase())).size < names.length)
    throw new AnalysisException(
      "COLUMN_ALREADY_EXISTS",
      `The columns to write must have different names: ${names.join(", ")}.`,
    );

  const places = partitionPlaces(target, plan);
  const options = new SourceOptions(target.options);
  const writer = writerOf({
    runner,
    plan,
    options,
    target,
    columns: plan.output.map((value, i) => ({ name: names[i], value })).filter((_, i) => !places.includes(i)),
    keys: places.map((place) => ({ name: names[place], value: coalesce(cast(plan.output[place], STRING), text("")) })),
  });
  options.checkAllRead();
  if (target.isOneFile) return writeFileSafely(path, "overwrite", writer.writeFile);
  // The time in the name keeps appended files in the order of their writing.
  const fileName = `part-00000-${Date.now()}-${randomUUID()}${writer.extension}`;
  return writeFolderSafely(path, mode, (folder) =>
    places.length ? writer.writePartitions(folder, fileName) : writer.writeFile(`${folder}/${fileName}`),
  );
}
