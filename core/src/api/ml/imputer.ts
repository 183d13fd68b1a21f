import { DOUBLE, tableFromColumns } from "@koalas-ts/interop";
import { relationOf } from "../../analysis/relation.js";
import { guardAwait } from "../../arguments.js";
import { local } from "../../plan/sources.js";
import type { Session } from "../../session/session.js";
import { DataFrame } from "../data-frame.js";
import { derive, requireFrame } from "../frame/derive.js";
import { INNER } from "../internal.js";
import { findSurrogates, impute } from "./imputation.js";
import { type ImputerOptions, ImputerParams, type ImputerSettings, withOptions } from "./imputer-params.js";

/**
 * Learns a value to fill the gaps of each of some number columns.
 * @example
 * ```ts
 * const { Imputer } = await import("koalas-ts/sql");
 * const ages = spark.createDataFrame([[30.5], [null], [40.5]], ["age"]);
 * const model = await new Imputer({ inputCol: "age", outputCol: "filled" }).fit(ages);
 * await model.transform(ages).show();
 * ```
 */
export class Imputer extends ImputerParams {
  /** Sets what to fill with. */
  setStrategy(value: ImputerSettings["strategy"]): this {
    return this.setParams({ strategy: value });
  }

  /** Sets the number that marks a missing value. */
  setMissingValue(value: number): this {
    return this.setParams({ missingValue: value });
  }

  /** Sets how far the median's rank may be off. */
  setRelativeError(value: number): this {
    return this.setParams({ relativeError: value });
  }

  /** Reads the frame once, and gives a model that holds what it learnt. `params` apply to this call only. */
  fit(dataset: DataFrame, params?: ImputerOptions): Promise<ImputerModel> {
    const [rows, settings] = [requireFrame(dataset, "fit")[INNER], withOptions(this[INNER], params)];
    const model = findSurrogates(rows, settings).then(
      (surrogates) => new ImputerModel(settings, surrogates, rows.session),
    );
    return guardAwait(model, ImputerModel);
  }
}

/** The values that an {@link Imputer} learnt, ready to fill any frame that has the same columns. */
export class ImputerModel extends ImputerParams {
  /** @internal */
  constructor(
    settings: ImputerSettings,
    private readonly surrogates: ReadonlyMap<string, number>,
    private readonly session: Session,
  ) {
    super(settings);
  }

  /** One row, with the value that was learnt for each input column. */
  get surrogateDF(): DataFrame {
    const columns = [...this.surrogates.values()].map((value) => [value]);
    const plan = local(
      tableFromColumns(
        columns.map(() => DOUBLE),
        columns,
        1,
      ),
      columns.map(() => false),
    );
    return new DataFrame({ session: this.session, ...relationOf(plan, [...this.surrogates.keys()]) });
  }

  /** The frame with the output columns, in which the gaps are filled. `params` apply to this call only. */
  transform(dataset: DataFrame, params?: ImputerOptions): DataFrame {
    const settings = withOptions(this[INNER], params);
    return derive(requireFrame(dataset, "transform"), (input) => impute(input, settings, this.surrogates));
  }
}
