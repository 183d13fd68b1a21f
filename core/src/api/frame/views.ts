import { sourceOf } from "../../catalog/session-catalog.js";
import { createTemporaryView, type ViewOptions } from "../../catalog/temporary-views.js";
import { parseName } from "../../sql/parse/table-names.js";
import { INNER } from "../internal.js";
import { requireText } from "../operands.js";
import type { Dataset } from "./dataset.js";

/** The methods of a DataFrame that give it a name for SQL text. They take effect at once. */
export class FrameViews {
  /** @internal */
  declare [INNER]: Dataset;

  /**
   * Names this frame for the rest of the session, in place of any view with that name.
   * @example
   * ```ts
   * spark.range(5).createOrReplaceTempView("numbers");
   * await (await spark.sql("SELECT sum(id) FROM numbers")).show();
   * ```
   */
  createOrReplaceTempView(name: string): void {
    createView(this[INNER], name, { isGlobal: false, replace: true });
  }

  /** Names this frame for the rest of the session. A name that is taken is an error. */
  createTempView(name: string): void {
    createView(this[INNER], name, { isGlobal: false, replace: false });
  }

  /** Names this frame `global_temp.name` for every session of this process, in place of any such view. */
  createOrReplaceGlobalTempView(name: string): void {
    createView(this[INNER], name, { isGlobal: true, replace: true });
  }

  /** Names this frame `global_temp.name` for every session of this process. A name that is taken is an error. */
  createGlobalTempView(name: string): void {
    createView(this[INNER], name, { isGlobal: true, replace: false });
  }

  /** The older name of {@link createOrReplaceTempView}. */
  registerTempTable(name: string): void {
    this.createOrReplaceTempView(name);
  }
}

function createView(dataset: Dataset, name: string, options: ViewOptions): void {
  createTemporaryView(dataset.session, parseName(requireText(name, "name")), sourceOf(dataset), options);
}
