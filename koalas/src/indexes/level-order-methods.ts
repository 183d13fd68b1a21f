import { INNER, type Optional, readArguments } from "@koalas-ts/core";
import { axisOf } from "../classes/operands.js";
import { IndexBase, NDFrame } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import type { Axis } from "../classes/types.js";
import { asIndex, like } from "../classes/wrap.js";
import type { Levels } from "../labels/index-methods.js";
import { levelNumber } from "../model/columns.js";
import { asMulti } from "../model/frame.js";
import type { Label } from "../model/label.js";
import { arrangeLevels, dropping, reordering, swapping } from "./level-order.js";

/** The axis whose levels are meant. */
export interface LevelAxisOptions {
  /** The rows, which is the default, or the columns. */
  axis?: Axis;
}

/** The options of `swaplevel`. */
export interface SwapLevelOptions {
  /** One level, by name or number. The default is the last but one. */
  i?: Label;
  /** The other level. The default is the last. */
  j?: Label;
}

function axisGiven(self: NDFrame, name: string, args: readonly unknown[]): 0 | 1 {
  return axisOf(self, readArguments<LevelAxisOptions>({ name, positional: ["axis"] }, args).axis);
}

/** Dropping and moving the levels of a frame's or a Series' labels. */
export abstract class LevelOrder extends NDFrame {
  /** Without one or more levels of the labels. */
  droplevel(level: Levels, ...args: Optional<[axis: Axis], LevelAxisOptions>): this {
    return like(this, arrangeLevels(this[INNER], dropping(level), axisGiven(this, "droplevel", args)));
  }

  /** With two levels of the labels exchanged. The rows keep their order. */
  swaplevel(...args: Optional<[i: Label, j: Label, axis: Axis], SwapLevelOptions & LevelAxisOptions>): this {
    const { i, j, axis } = readArguments<SwapLevelOptions & LevelAxisOptions>(
      { name: "swaplevel", positional: ["i", "j", "axis"] },
      args,
    );
    return like(this, arrangeLevels(this[INNER], swapping(i, j), axisOf(this, axis)));
  }

  /** With the levels of the labels in this order. */
  reorder_levels(order: readonly Label[], ...args: Optional<[axis: Axis], LevelAxisOptions>): this {
    return like(this, arrangeLevels(this[INNER], reordering(order), axisGiven(this, "reorder_levels", args)));
  }
}

/** Taking, dropping and moving the levels of an Index. */
export abstract class IndexLevelOrder extends IndexBase {
  /** Each row's label at one level, which is given by name or number. */
  get_level_values(level: Label): Index {
    return asIndex(
      asMulti(
        arrangeLevels(this[INNER], (names) => [levelNumber(names, level)]),
        false,
      ),
    );
  }

  /** Without one or more levels: by default, the first. */
  droplevel(...args: Optional<[level: Levels], { level?: Levels }>): Index {
    const { level = 0 } = readArguments<{ level?: Levels }>({ name: "droplevel", positional: ["level"] }, args);
    return asIndex(arrangeLevels(this[INNER], dropping(level)));
  }

  /** With two levels exchanged. */
  swaplevel(...args: Optional<[i: Label, j: Label], SwapLevelOptions>): Index {
    const { i, j } = readArguments<SwapLevelOptions>({ name: "swaplevel", positional: ["i", "j"] }, args);
    return asIndex(arrangeLevels(this[INNER], swapping(i, j)));
  }

  /** With the levels in this order. */
  reorder_levels(order: readonly Label[]): Index {
    return asIndex(arrangeLevels(this[INNER], reordering(order)));
  }
}
