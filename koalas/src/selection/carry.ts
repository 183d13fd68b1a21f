import { type Column, type Frame, labelled, type Values } from "../model/frame.js";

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
