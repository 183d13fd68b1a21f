import { INNER } from "@koalas-ts/core";
import type { Handle } from "../classes/base.js";

type Attrs = Record<string, unknown>;

const owners = new WeakMap<Attrs, Handle>();

export function setAttrs(handle: Handle, attrs: Attrs): void {
  const own = { ...attrs };
  owners.set(own, handle);
  handle[INNER] = { ...handle[INNER], attrs: own };
}

/** A result shares the notes of its source until it reads them, and then has its own copy. */
export function attrsOf(handle: Handle): Attrs {
  const { attrs = {} } = handle[INNER];
  if (owners.get(attrs) !== handle) setAttrs(handle, structuredClone(attrs));
  return handle[INNER].attrs!;
}
