import { type Optional, type ReadSource, readWorkbook } from "@koalas-ts/core";
import type { DataFrame } from "../../classes/data-frame.js";
import type { Untyped } from "../../classes/types.js";
import { asFrame, awaited } from "../../classes/wrap.js";
import { dictMaker } from "../../output/dicts.js";
import { readExcel, type ReadExcelOptions, type SheetName, type Workbook } from "./read.js";

/** The arguments that ask for several sheets. */
export type SeveralSheets =
  | [sheet_name: readonly SheetName[] | null, options?: ReadExcelOptions]
  | [options: ReadExcelOptions & { sheet_name: readonly SheetName[] | null }];

/**
 * A workbook that is read once, on first use, however many of its sheets are asked for.
 * @example
 * ```ts
 * await new ks.DataFrame({ mm: [0.5] }).to_excel("towns.xlsx", { sheet_name: "Elx" });
 * const book = new ks.ExcelFile("towns.xlsx");
 * for (const name of await book.sheet_names) await (await book.parse(name)).print();
 * ```
 */
export class ExcelFile {
  readonly #source: ReadSource;
  #workbook?: Promise<Workbook>;

  /** Takes what `read_excel` takes. */
  constructor(source: ReadSource) {
    this.#source = source;
  }

  /** The names of the sheets, in their order. */
  get sheet_names(): Promise<string[]> {
    return awaited(this.#open().then(({ sheets }) => sheets.map(({ name }) => name)));
  }

  /** Several sheets, as `read_excel` gives them. */
  parse(...args: SeveralSheets): Promise<Untyped>;
  /** One sheet, as `read_excel` gives it. */
  parse<Row = Untyped>(...args: Optional<[sheet_name: SheetName], ReadExcelOptions>): Promise<DataFrame<Row>>;
  parse(...args: unknown[]): Promise<Untyped> {
    return awaited(
      readExcel(() => this.#open(), args).then((read) =>
        read instanceof Map ? dictMaker([...read.keys()])((i) => asFrame([...read.values()][i])) : asFrame(read),
      ),
    );
  }

  /** Lets go of the cells that were read. */
  close(): void {
    this.#workbook = undefined;
  }

  #open(): Promise<Workbook> {
    return (this.#workbook ??= readWorkbook(this.#source));
  }
}
