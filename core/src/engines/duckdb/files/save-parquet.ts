import { mkdir, rename } from "node:fs/promises";
import { dirname, join, sep } from "node:path";
import { fieldOf, structOf } from "@koalas-ts/interop";
import { filesIn } from "../../../io/safe-write.js";
import { remove } from "../../../io/scratch.js";
import { select } from "../../../plan/relations.js";
import { quoteName, quoteText } from "../sql-text.js";
import { SPARK_SCHEMA, sparkJson, writtenType } from "./parquet-types.js";
import { type FolderWriter, makePartition, type Saving } from "./saving.js";

const CODECS = ["snappy", "gzip", "zstd", "brotli", "lz4", "lz4_raw", "none", "uncompressed"] as const;

const USUAL_ROWS_PER_GROUP = 122_880;
const BYTES_OF_LIMIT_PER_ROW = 8192;

/** Each thread holds whole row groups, which cannot spill, so a small memory limit needs small ones. */
const rowsPerGroup = (memoryLimit: number): number =>
  Math.min(USUAL_ROWS_PER_GROUP, Math.ceil(memoryLimit / BYTES_OF_LIMIT_PER_ROW));

const blobOf = (text: string): string => `from_hex('${Buffer.from(text).toString("hex")}')`;

export function parquetWriter({ runner, plan, target, options, columns, keys }: Saving): FolderWriter {
  const codec = options.choice("compression", CODECS, "snappy").replace("none", "uncompressed");
  const schema = structOf(columns.map(({ name, value }) => fieldOf(name, value.type)));
  const notes = [[SPARK_SCHEMA, JSON.stringify(sparkJson(schema))], ...(target.notes ?? [])];
  const settings = `FORMAT parquet, COMPRESSION '${codec}', ROW_GROUP_SIZE ${rowsPerGroup(runner.memoryLimit)}, KV_METADATA {${notes.map(([key, note]) => `${quoteText(key)}: ${blobOf(note)}`).join(", ")}}`;

  const all = [...columns, ...keys];
  const keyNames = keys.map((_, i) => `_kp${i}`);
  const written = columns.map(({ name, value }, i) => {
    // An ENUM is written with all its values, in their order, as the column's dictionary.
    const dictionary = target.dictionaries?.get(name);
    return `CAST(c${i} AS ${dictionary?.length ? `ENUM(${dictionary.map(quoteText).join(", ")})` : writtenType(value.type)}) AS ${quoteName(name)}`;
  });
  // A letter in front keeps every value apart from the words that DuckDB has for a null.
  const selected = [...written, ...keyNames.map((name, i) => `'v' || c${columns.length + i} AS ${name}`)].join(", ");
  const copy = (path: string, more = ""): Promise<void> =>
    runner.execute(
      select(
        plan,
        all.map(({ value }) => value),
      ),
      (query) =>
        `COPY (SELECT ${selected} FROM (${query}) AS written(${all.map((_, i) => `c${i}`).join(", ")})) TO ${quoteText(path)} (${settings}${more})`,
    );

  return {
    extension: codec === "uncompressed" ? ".parquet" : `.${codec}.parquet`,
    writeFile: copy,
    async writePartitions(folder, fileName) {
      const unnamed = join(folder, ".partitions");
      await mkdir(unnamed);
      await copy(unnamed, `, PARTITION_BY (${keyNames.join(", ")})`);
      for (const [i, file] of (await filesIn(unnamed)).entries()) {
        const values = dirname(file)
          .split(sep)
          .map((name) => decodeURIComponent(name.slice(name.indexOf("=") + 2)));
        await rename(
          join(unnamed, file),
          join(await makePartition(folder, keys, values), fileName.replace(".", `-${i}.`)),
        );
      }
      await remove(unnamed);
    },
  };
}
