import { columnsOfTable } from "@koalas-ts/interop";
import { call } from "../functions/registry.js";
import { select } from "../plan/relations.js";
import { singleRow } from "../plan/sources.js";
import type { Session } from "./session.js";

const REFERENCE_VERSION = "4.3.0";

export async function sparkVersion(session: Session): Promise<string> {
  if (!session.remote) return REFERENCE_VERSION;
  const [[versionAndRevision]] = columnsOfTable(await session.collect(select(singleRow(), [call("version")])));
  return String(versionAndRevision).split(" ")[0];
}
