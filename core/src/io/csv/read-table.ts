import type { Session } from "../../session/session.js";
import { readAnywhere } from "../locate.js";
import type { ReadSource } from "../paths.js";
import type { CsvOptions } from "./options.js";
import { type CsvRows, readLocalCsv } from "./read-local.js";
import { readCsvOnServer, readSharedCsv } from "./read-on-server.js";

/** Reads delimited text as pandas does, with types from all the rows. */
export function readCsvTable(session: Session, source: ReadSource, options: CsvOptions = {}): Promise<CsvRows> {
  return readAnywhere(session, source, {
    local: (embedded, files) => readLocalCsv(embedded, files, options),
    onServer: (paths, files) =>
      files ? readSharedCsv(session, paths, files, options) : readCsvOnServer(session, paths, options),
  });
}
