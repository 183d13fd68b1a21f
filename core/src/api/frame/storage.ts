import { trimmed, valuesOf } from "../../analysis/relation.js";
import { guardAwait, oneOf, readArguments } from "../../arguments.js";
import { bind } from "../../plan/attributes.js";
import type { Storage } from "../../plan/plan.js";
import { project } from "../../plan/relations.js";
import { checkpoint } from "../../plan/sources.js";
import { cachePlan, isCachedPlan, storageOf, uncachePlan, usingCache } from "../../session/cache.js";
import { DataFrame } from "../data-frame.js";
import { INNER } from "../internal.js";
import { levelOf, StorageLevel } from "../storage-level.js";
import type { Dataset, Frame } from "./dataset.js";
import { derive } from "./derive.js";

/** The options of `checkpoint`. */
export interface CheckpointOptions {
  /** True, the default, computes the rows now. False waits for their first use. */
  eager?: boolean;
}

/** The options of `localCheckpoint`. */
export interface LocalCheckpointOptions extends CheckpointOptions {
  /** Where a cluster keeps the rows. */
  storageLevel?: StorageLevel | null;
}

/** The methods of a DataFrame that keep its rows. */
export class FrameStorage {
  /** @internal */
  declare [INNER]: Dataset;

  /**
   * Keeps the rows from their next use on, for this frame and for all that are made from it.
   * @example
   * ```ts
   * const evens = spark.range(100).filter("id % 2 = 0").cache();
   * console.log(await evens.count(), await evens.first());
   * evens.unpersist();
   * ```
   */
  cache(): this {
    return this.persist();
  }

  /** Like {@link cache}, at this level. A frame that is already kept stays at its own. */
  persist(storageLevel?: StorageLevel | { storageLevel?: StorageLevel }): this {
    const options = readArguments<LocalCheckpointOptions>({ name: "persist", positional: ["storageLevel"] }, [
      storageLevel,
    ]);
    cachePlan(this[INNER].plan, valuesOf(this[INNER].columns), levelOf(options));
    return this;
  }

  /** Stops keeping the rows. Their space is freed in the background, so `blocking` can only be false. */
  unpersist(blocking?: false | { blocking?: false }): this {
    const options = readArguments<{ blocking?: false }>({ name: "unpersist", positional: ["blocking"] }, [blocking]);
    oneOf("blocking", options.blocking ?? false, [false]);
    uncachePlan(this[INNER].plan);
    return this;
  }

  /** Whether the rows are kept. */
  get is_cached(): boolean {
    return isCachedPlan(this[INNER].plan);
  }

  /** Where the rows are kept, which is `StorageLevel.NONE` if they are not. */
  get storageLevel(): StorageLevel {
    const storage = storageOf(this[INNER].plan);
    if (storage instanceof StorageLevel) return storage;
    return this.is_cached ? StorageLevel.MEMORY_AND_DISK_DESER : StorageLevel.NONE;
  }

  /** A frame of these rows as they are at their first use. A cluster writes them to the server's checkpoint folder. */
  checkpoint(eager: false | { eager: false }): DataFrame;
  /** A frame of these rows as they are now. A cluster writes them to the server's checkpoint folder. */
  checkpoint(eager?: true | { eager?: true }): Promise<DataFrame>;
  checkpoint(eager?: boolean | CheckpointOptions): DataFrame | Promise<DataFrame> {
    return checkpointed(this, "reliable", readArguments({ name: "checkpoint", positional: ["eager"] }, [eager]));
  }

  /** A frame of these rows as they are at their first use. A cluster keeps them on its executors. */
  localCheckpoint(eager: false | (LocalCheckpointOptions & { eager: false }), storageLevel?: StorageLevel): DataFrame;
  /** A frame of these rows as they are now. A cluster keeps them on its executors. */
  localCheckpoint(
    eager?: true | (LocalCheckpointOptions & { eager?: true }),
    storageLevel?: StorageLevel,
  ): Promise<DataFrame>;
  localCheckpoint(...args: unknown[]): DataFrame | Promise<DataFrame> {
    const options = readArguments<LocalCheckpointOptions>(
      { name: "localCheckpoint", positional: ["eager", "storageLevel"] },
      args,
    );
    return checkpointed(this, levelOf(options), options);
  }
}

function checkpointed(
  frame: Frame,
  storage: Storage,
  { eager = true }: CheckpointOptions,
): DataFrame | Promise<DataFrame> {
  const kept = derive(frame, (input) => {
    const relation = trimmed(input);
    const rows = checkpoint(usingCache(relation.plan), storage);
    return { ...relation, plan: project(rows, rows.columns.map(bind)) };
  });
  return oneOf("eager", eager, [true, false])
    ? guardAwait(
        kept.isEmpty().then(() => kept),
        DataFrame,
      )
    : kept;
}
