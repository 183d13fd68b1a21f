import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { NotImplementedError } from "@koalas-ts/interop";
import { listLocalFiles } from "../../io/local-files.js";
import { type PathLike, pathTexts } from "../../io/paths.js";
import type { Session } from "../../session/session.js";

export async function addJars(session: Session, paths: readonly PathLike[]): Promise<void> {
  const engine = await session.engine();
  for (const { name, path } of await listLocalFiles(pathTexts(paths))) {
    if (!name.endsWith(".jar")) throw new NotImplementedError(`Only jars can be added to a session, and not ${name}.`);
    await engine.addJar?.(basename(path), await readFile(path));
  }
}
