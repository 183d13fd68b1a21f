import { formatNumber } from "../java/decimal-format.js";
import { readFormatted, writeFormatted } from "../java/number-formats.js";
import { decodeForm, encodeForm, urlPart } from "../java/urls.js";
import type { Bridges } from "./bridge.js";
import { inJs, orNull } from "./in-js.js";

export const formattingBridges: Bridges = {
  format_number: inJs(formatNumber),
  to_char: inJs(writeFormatted),
  to_number: inJs(readFormatted),
  try_to_number: inJs(orNull(readFormatted)),

  parse_url: inJs(urlPart),
  try_parse_url: inJs(orNull(urlPart)),
  url_encode: inJs(encodeForm),
  url_decode: inJs(decodeForm),
  try_url_decode: inJs(orNull(decodeForm)),
};
