import { INNER, type PathLike } from "@koalas-ts/core";
import { FrameBase, NDFrame } from "../classes/base.js";
import type { Frame } from "../model/frame.js";
import { type ToFeatherOptions, type ToParquetOptions, writeFeather, writeParquet } from "./parquet.js";
import { asTable } from "./sheet-layout.js";
import { type ToCsvOptions, writeCsv } from "./write-csv.js";

const tableOf = (self: NDFrame): Frame => (self.ndim === 1 ? asTable(self[INNER]) : self[INNER]);

/** Writes a frame or a Series to a file or a database. The old content stays whole until the new is complete. */
export abstract class Writers extends NDFrame {
  /**
   * Writes delimited text to one file on this machine. The rows stream out, so they need not fit in memory.
   * @example
   * ```ts
   * await new ks.DataFrame({ town: ["Elx"], mm: [0.5] }).to_csv("rain.csv", { index: false });
   * ```
   */
  to_csv(path_or_buf: PathLike, options?: ToCsvOptions): Promise<void>;
  /** Gives the rows as delimited text. */
  to_csv(...args: [options?: ToCsvOptions] | [path_or_buf: null | undefined, options?: ToCsvOptions]): Promise<string>;
  to_csv(...args: unknown[]): Promise<string | void> {
    return writeCsv(tableOf(this), args);
  }
}

/** Writes a frame in a format that keeps its dtypes. */
export abstract class FrameWriters extends FrameBase {
  /** Writes Parquet, with the index, categories and time zones in the form that pandas reads. */
  to_parquet(path: PathLike, options?: ToParquetOptions): Promise<void> {
    return writeParquet(this[INNER], path, options);
  }

  /** Writes a Feather (Arrow IPC) file, with the index, categories and time zones in the form that pandas reads. */
  to_feather(path: PathLike, options?: ToFeatherOptions): Promise<void> {
    return writeFeather(this[INNER], path, options);
  }
}
