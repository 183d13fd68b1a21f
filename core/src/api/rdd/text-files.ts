import { inspect } from "node:util";
import { type PathLike, pathText } from "../../io/paths.js";
import type { Session } from "../../session/session.js";
import type { DataFrame } from "../data-frame.js";
import { type Elements, laidOut, mapped } from "./elements.js";
import { frameOfElements } from "./frames.js";

/** Commas separate paths, except within a glob's braces. */
const PATH = /(?:\{[^}]*\}|[^,])+/g;

export async function readLines(session: Session, name: PathLike, partitionCount: number): Promise<Elements> {
  const paths = typeof name === "string" ? (name.match(PATH) ?? [name]) : [pathText(name)];
  const rows = await (await session.engine()).open({ format: "text", paths, options: {}, schema: undefined });
  const [line] = rows.columns;
  return {
    session,
    partitionCount,
    ...laidOut(rows.plan, rows.order, partitionCount),
    columns: [line],
    read: (values) => values,
  };
}

const ON_ONE_LINE = { breakLength: Infinity, compact: true, depth: null, maxArrayLength: null, maxStringLength: null };

export function writeLines(elements: Elements, path: PathLike): Promise<void> {
  const lines = mapped(elements, (value) => (typeof value === "string" ? value : inspect(value, ON_ONE_LINE)));
  return (frameOfElements(lines, "string") as DataFrame).write.text(path);
}
