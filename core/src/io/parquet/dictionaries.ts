// pandas keeps a column's categories, in their order, only as the dictionary pages of its Parquet column.
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import type { ColumnMetaData, Compressors } from "hyparquet";
import type { LocalFile } from "../../plan/plan.js";
import { readBytes } from "../compression.js";
import { readFooter } from "./footer.js";

async function decompressors(): Promise<Compressors> {
  const [{ decompress }, lz4] = await Promise.all([import("fzstd"), import("lz4-napi")]);
  const withSize = (bytes: Uint8Array, size: number): Buffer =>
    Buffer.concat([new Uint8Array(Uint32Array.of(size).buffer), bytes]);
  return {
    GZIP: (bytes) => gunzipSync(bytes),
    BROTLI: (bytes) => brotliDecompressSync(bytes),
    ZSTD: (bytes) => decompress(bytes),
    LZ4_RAW: (bytes, size) => lz4.uncompressSync(withSize(bytes, size)),
  };
}

const readerOf = (bytes: Uint8Array): { view: DataView; offset: number } => ({
  view: new DataView(new Uint8Array(bytes).buffer),
  offset: 0,
});

/** Undefined when some of the chunk's values may be outside a dictionary. */
async function dictionaryOf(file: LocalFile, chunk: ColumnMetaData): Promise<string[] | undefined> {
  const isPlainPage = ({ page_type, encoding }: NonNullable<typeof chunk.encoding_stats>[number]): boolean =>
    page_type !== "DICTIONARY_PAGE" && !encoding.endsWith("DICTIONARY");
  if (!chunk.dictionary_page_offset || chunk.type !== "BYTE_ARRAY" || chunk.encoding_stats?.some(isPlainPage))
    return undefined;
  const [{ parquetHeader }, { decompressPage }, { readPlain }] = await Promise.all([
    import("hyparquet/src/column.js"),
    import("hyparquet/src/datapage.js"),
    import("hyparquet/src/plain.js"),
  ]);
  const start = Number(chunk.dictionary_page_offset);
  const bytes = await readBytes(file, start, Number(chunk.data_page_offset) - start);
  const reader = readerOf(bytes);
  const header = parquetHeader(reader);
  const packed = bytes.subarray(reader.offset, reader.offset + header.compressed_page_size);
  const page = decompressPage(packed, header.uncompressed_page_size, chunk.codec, await decompressors());
  const values = readPlain(
    readerOf(page),
    "BYTE_ARRAY",
    header.dictionary_page_header!.num_values,
    undefined,
  ) as Uint8Array[];
  return values.map((value) => Buffer.from(value).toString());
}

/** The dictionaries of these text columns, joined over all the files. One that is not complete is left out. */
export async function readDictionaries(
  files: readonly LocalFile[],
  names: readonly string[],
): Promise<Map<string, string[]>> {
  const found = new Map(names.map((name) => [name, new Set<string>()]));
  for (const file of found.size ? files : []) {
    const chunks = (await readFooter(file)).metadata.row_groups.flatMap(({ columns }) =>
      columns.map(({ meta_data }) => meta_data!),
    );
    for (const chunk of chunks.filter(({ path_in_schema: [name], num_values }) => found.has(name) && num_values)) {
      const [name] = chunk.path_in_schema;
      const values = await dictionaryOf(file, chunk);
      if (values) values.forEach((value) => found.get(name)?.add(value));
      else found.delete(name);
    }
  }
  return new Map([...found].filter(([, values]) => values.size).map(([name, values]) => [name, [...values]]));
}
