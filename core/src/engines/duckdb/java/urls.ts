// URLs as `java.net.URI` reads them. WHATWG's parser would repair and rewrite what Spark refuses or keeps.
import { QueryError } from "../../../errors.js";
import { extractAll } from "./regex-functions.js";

const PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;
const NEVER_ALLOWED = /[\p{Cc}\p{Z}"<>\\^`{|}]|%(?![\da-f]{2})|#.*#/iu;
const LABEL = "[a-z\\d](?:[a-z\\d-]*[a-z\\d])?";
const OCTET = "0*(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)";
const HOST = `\\[[\\da-f:.]*:[\\da-f:.]*(?:%\\w+)?\\]|(?:${OCTET}\\.){3}${OCTET}|(?:(?:${LABEL}\\.)+(?=[a-z]))?${LABEL}\\.?`;
const SERVER = new RegExp(`^(?:([^@[\\]]*)@)?(${HOST})(?::\\d*)?$`, "i");

function partsOf(url: string): Readonly<Record<string, string | undefined>> {
  const [, scheme, authority, path, query, fragment] = PARTS.exec(url)!;
  const [, user, host] = SERVER.exec(authority ?? "") ?? [];
  const hasNoBody = !authority && !path && query === undefined;
  const isOpaque = scheme !== undefined && authority === undefined && !path.startsWith("/");
  const isInvalid =
    NEVER_ALLOWED.test(url) ||
    (scheme !== undefined && !/^[a-z][a-z\d+.-]*$/i.test(scheme)) ||
    (hasNoBody && (isOpaque || (authority === "" && fragment === undefined))) ||
    (!isOpaque && /[[\]]/.test(host ? path : `${authority}${path}`));
  if (isInvalid)
    throw new QueryError("INVALID_URL", `The URL '${url}' is not valid. try_parse_url() gives null instead.`);
  if (isOpaque) return { PROTOCOL: scheme, REF: fragment };
  const file = query === undefined ? path : `${path}?${query}`;
  return {
    PROTOCOL: scheme,
    AUTHORITY: authority || undefined,
    USERINFO: user,
    HOST: host,
    PATH: path,
    QUERY: query,
    FILE: file,
    REF: fragment,
  };
}

/** The key is a regular expression, as in Spark. */
export function urlPart(url: string, name: string, key?: string): string | undefined {
  if (key !== undefined && name !== "QUERY") return undefined;
  const parts = partsOf(url);
  const part = Object.hasOwn(parts, name) ? parts[name] : undefined;
  return key === undefined || part === undefined ? part : extractAll(part, `(&|^)${key}=([^&]*)`, 2).at(0);
}

export const encodeForm = (text: string): string => new URLSearchParams([["", text]]).toString().slice(1);

export function decodeForm(text: string): string {
  if (/%(?![\da-f]{2})/i.test(text))
    throw new QueryError("CANNOT_DECODE_URL", `In '${text}', a % is not followed by two hexadecimal digits.`);
  return text
    .replaceAll("+", " ")
    .replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
}
