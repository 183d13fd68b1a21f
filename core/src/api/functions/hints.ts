import type { DataFrame } from "../data-frame.js";
import { requireFrame } from "../frame/derive.js";

/** Marks a frame as small enough to copy to every executor in a join. */
export const broadcast = (df: DataFrame): DataFrame => requireFrame(df, "broadcast").hint("broadcast");
