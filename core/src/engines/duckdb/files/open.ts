import { basename } from "node:path";
import { listLocalFiles } from "../../../io/local-files.js";
import { partitionFields } from "../../../io/partitions.js";
import { escapeRegExp } from "../../../io/csv/tokenizer.js";
import type { Engine, FileRequest, NamedRows } from "../../engine.js";
import { unsupported } from "../bridges/bridge.js";
import { openJdbc } from "./jdbc.js";
import { openCsv } from "./open-csv.js";
import { openJson } from "./open-json.js";
import { openParquet } from "./open-parquet.js";
import { openText } from "./open-text.js";
import { type Opening, sameName } from "./opening.js";
import { SourceOptions } from "./options.js";

const OPENERS = new Map<string, (opening: Opening) => Promise<NamedRows>>([
  ["csv", openCsv],
  ["json", openJson],
  ["parquet", openParquet],
  ["text", openText],
]);

/** A glob over file names, with `*`, `?`, `[a-z]` and `{a,b}`. */
function namePattern(glob: string): RegExp {
  const translate = (token: string): string => {
    if (token === "*" || token === "?") return token === "*" ? ".*" : ".";
    if (/^\{.*\}$/.test(token)) return `(?:${token.slice(1, -1).split(",").map(translateAll).join("|")})`;
    return /^\[.+\]$/.test(token) ? token.replace("[!", "[^") : escapeRegExp(token);
  };
  const translateAll = (text: string): string => text.replace(/\{[^}]*\}|\[[^\]]+\]|./g, translate);
  return new RegExp(`^${translateAll(glob)}$`);
}

/** Opens local files as Spark's data sources would. */
export async function openFiles(engine: Engine, request: FileRequest, timeZone: string): Promise<NamedRows> {
  if (request.format === "jdbc") return openJdbc(engine, request);
  const open = OPENERS.get(request.format);
  if (!open) throw unsupported(`the format '${request.format}'`);
  const options = new SourceOptions(request.options);
  const isRecursive = options.flag("recursiveFileLookup");
  const wanted = namePattern(options.text("pathGlobFilter") ?? "*");
  const files =
    request.files ??
    (await listLocalFiles(request.paths, isRecursive)).filter(({ path }) => wanted.test(basename(path)));

  const declared = (name: string): FileRequest["schema"] =>
    request.schema?.filter((field) => sameName(field.name, name));
  const folderFields = (isRecursive ? [] : partitionFields(files)).map((field) => ({
    ...field,
    type: declared(field.name)?.[0]?.type ?? field.type,
  }));
  const schema = request.schema?.filter(({ name }) => !folderFields.some((field) => sameName(field.name, name)));
  return open({ engine, files, options, schema, folderFields, timeZone });
}
