// `SET` and `RESET`. A setting's value is the rest of the text, whatever it holds, so no tokens are made of it.
import type { Relation } from "../../analysis/relation.js";
import { allSettings, defaultSetting, setSetting, unsetSetting } from "../../session/configure.js";
import type { Session } from "../../session/session.js";
import { TIME_ZONE } from "../../session/settings.js";
import { skipBlanks } from "../parse/tokens.js";
import { noResult, resultOf } from "./result.js";

const HEADINGS = ["key", "value"];

/** Undefined if the text is some other statement, or asks for a value that only a server knows. */
export function runSetting(session: Session, text: string): Relation | undefined {
  const [, verb, rest] = /^(SET|RESET)\b(.*)$/is.exec(text.slice(skipBlanks(text, 0))) ?? [];
  if (!verb) return undefined;
  const body = rest.trim().replace(/;$/, "").trim();
  const zone = /^TIME\s+ZONE\s+(['"])([\w/:+-]+)\1$/i.exec(body)?.[2];
  const [, , key, value] = zone ? ["", "", TIME_ZONE, zone] : (/^(`?)([\w.:-]*)\1\s*(?:=(.*))?$/s.exec(body) ?? []);
  if (key === undefined || key.startsWith("-")) return undefined;

  if (verb.toUpperCase() === "RESET") {
    if (value !== undefined) return undefined;
    const keys = key ? [key] : [...allSettings(session).keys()].filter((each) => each !== "spark.sql.warehouse.dir");
    for (const each of keys) unsetSetting(session, each);
    return noResult();
  }
  if (!key) return value === undefined ? resultOf(HEADINGS, [...allSettings(session)].sort()) : undefined;
  if (value !== undefined) setSetting(session, key, value.trim().replace(/^`(.*)`$/s, "$1"));
  const known = allSettings(session).get(key) ?? defaultSetting(session, key);
  return known === undefined && session.remote ? undefined : resultOf(HEADINGS, [[key, known ?? "<undefined>"]]);
}
