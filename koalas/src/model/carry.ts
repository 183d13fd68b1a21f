import { type Column, type Frame, labelled, type Values } from "./frame.js";

/** The frame with some values after its columns, so that they follow it through a join or a filter. */
export const carrying = (frame: Frame, extra: readonly Values[]): Frame => ({
  ...frame,
  columns: [...frame.columns, ...extra.map((values) => labelled(null, values))],
});

/** The reverse of {@link carrying}. */
export function unloaded(frame: Frame, count: number): [Frame, Column[]] {
  const width = frame.columns.length - count;
  return [{ ...frame, columns: frame.columns.slice(0, width) }, frame.columns.slice(width)];
}

/** The frame under another index, such as the keys of a join. Its own index follows it as columns. */
export const keyedBy = (frame: Frame, index: readonly Column[]): Frame => ({
  ...frame,
  index,
  columns: [...frame.columns, ...frame.index],
});

/** The reverse of {@link keyedBy}, for a frame whose own index had `depth` levels. */
export function unkeyed(frame: Frame, depth: number): Frame {
  const [rows, index] = unloaded(frame, depth);
  return { ...rows, index };
}
