// `df.index.name = "x"` must rename the index of `df`, though `df.index` is a new handle each time.
import { INNER } from "@koalas-ts/core";
import type { Handle } from "../classes/base.js";
import type { Index } from "../classes/index-class.js";
import { asIndex } from "../classes/wrap.js";
import { columnIndexOf, withNames } from "../construct/labels.js";
import { labelsOf } from "../model/frame.js";
import type { Label } from "../model/label.js";

const renamers = new WeakMap<Handle, (names: readonly Label[]) => void>();

export function rowIndexOf(owner: Handle): Index {
  const index = asIndex(owner[INNER]);
  renamers.set(index, (names) => {
    const isStillOwned = owner[INNER].index.every(({ expr }, i) => expr === index[INNER].index[i]?.expr);
    if (isStillOwned) owner[INNER] = { ...owner[INNER], index: withNames(owner[INNER].index, names) };
  });
  return index;
}

export function keysOf(owner: Handle): Index {
  const index = asIndex(columnIndexOf(owner[INNER]));
  renamers.set(index, (columnNames) => {
    if (columnNames.length === owner[INNER].columnNames.length) owner[INNER] = { ...owner[INNER], columnNames };
  });
  return index;
}

export function renameLevels(index: Handle, names: readonly unknown[]): void {
  index[INNER] = { ...index[INNER], index: withNames(index[INNER].index, names) };
  renamers.get(index)?.(labelsOf(index[INNER].index));
}
