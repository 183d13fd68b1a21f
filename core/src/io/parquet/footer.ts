import type { FileMetaData } from "hyparquet";
import type { LocalFile } from "../../plan/plan.js";
import { readBytes } from "../compression.js";
import { ParserError } from "../errors.js";

export interface Footer {
  readonly metadata: FileMetaData;
  /** The top-level columns. `isInt96` marks the old form of a timestamp, which says nothing of its zone. */
  readonly columns: readonly { readonly name: string; readonly isInt96: boolean }[];
  /** What the writer noted about the file, such as pandas' account of its index. */
  readonly notes: ReadonlyMap<string, string>;
}

export async function readFooter(file: LocalFile): Promise<Footer> {
  const { parquetMetadataAsync, parquetSchema } = await import("hyparquet");
  const slice = async (start: number, end = file.size): Promise<ArrayBuffer> =>
    new Uint8Array(await readBytes(file, start, end - start)).buffer;
  try {
    const metadata = await parquetMetadataAsync({ byteLength: file.size, slice }, { initialFetchSize: 2 ** 16 });
    const columns = parquetSchema(metadata).children.map(({ element }) => ({
      name: element.name,
      isInt96: element.type === "INT96",
    }));
    const notes = new Map(metadata.key_value_metadata?.map(({ key, value = "" }) => [key, value]));
    return { metadata, columns, notes };
  } catch (cause) {
    throw new ParserError(`${file.name} is not a Parquet file, or is truncated or damaged.`, { cause });
  }
}

/** Whether the statistics of every row group say that a top-level column has no null. */
export function hasNoNulls({ metadata }: Footer, name: string): boolean {
  const place = metadata.row_groups[0]?.columns.findIndex(
    ({ meta_data: chunk }) => chunk?.path_in_schema.length === 1 && chunk.path_in_schema[0] === name,
  );
  return metadata.row_groups.every(({ columns }) => columns[place]?.meta_data?.statistics?.null_count === 0n);
}
