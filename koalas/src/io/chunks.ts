import * as core from "@koalas-ts/core";
import { countRows } from "../axes/size-methods.js";
import type { Frame } from "../model/frame.js";
import { positionOf } from "../model/position.js";
import { filterRows } from "../model/rows.js";

/** Makes a reader give its rows as a run of frames. */
export interface ChunkOptions {
  /** The rows in each frame. Frames need not fit in memory, so this is only for work that is done piece by piece. */
  chunksize: number;
}

export async function* chunksOf(frame: Frame, size: number): AsyncGenerator<Frame> {
  const [count, position] = [await countRows(frame), positionOf(frame)];
  for (let start = 0; start < count; start += size)
    yield filterRows(
      frame,
      core.and(core.call(">=", position, core.long(start)), core.call("<", position, core.long(start + size))),
    );
}
