import { BOOLEAN, STRING } from "@koalas-ts/interop";
import type { Json } from "../../../documents/json/tree.js";
import { DocumentOptions } from "../../../documents/options.js";
import { castVariant } from "../../../documents/variant/cast.js";
import { variantAt, variantText } from "../../../documents/variant/parse.js";
import { variantSchema } from "../../../documents/variant/schema.js";
import { keptVariant } from "../../../functions/variant.js";
import { quoteText } from "../sql-text.js";
import type { Bridges } from "./bridge.js";
import { inJs, inJsByType, type JsBridge, signature } from "./in-js.js";

const reader = (read: (json: Json) => unknown): JsBridge =>
  inJs((text: string, lenient: boolean, path: string) => {
    const json = variantAt(text, lenient, path);
    return json === undefined ? null : read(json);
  });

const isJsonNull = reader((json) => json === null);

const castTo = inJsByType(
  (_, type) => (text: string, parsesLeniently: boolean, path: string, castsLeniently: boolean, zone: string) =>
    castVariant(
      variantAt(text, parsesLeniently, path),
      type,
      castsLeniently,
      new DocumentOptions(new Map([["timezone", zone]])),
    ),
);

export const variantBridges: Bridges = {
  variant_at() {
    throw keptVariant();
  },
  variant_as: ([text, parsesLeniently, path, , castsLeniently], { type, timeZone }) =>
    castTo(
      [text, parsesLeniently, path, castsLeniently, quoteText(timeZone)],
      signature([STRING, BOOLEAN, STRING, BOOLEAN, STRING], type),
    ),
  variant_is_null: (args, context) => `coalesce(${isJsonNull(args, context)}, FALSE)`,
  variant_schema: reader(variantSchema),
  variant_json: reader(variantText),
};
