// `schema_of_xml`.
import { arrayOf, BOOLEAN, type DataType, DATE, DOUBLE, LONG, NULL, STRING, TIMESTAMP } from "@koalas-ts/interop";
import type { Element } from "@xmldom/xmldom";
import { AnalysisException } from "../../errors.js";
import { decimalTypeOf, firstFitting, type Merge, mergedStruct, mergeTypes } from "../inference.js";
import type { DocumentOptions } from "../options.js";
import { type Content, membersOf, namingOf, parseXml, textOf } from "./parse.js";

export function inferXml(text: string, options: DocumentOptions): DataType {
  const root = parseXml(text)?.documentElement;
  if (!root)
    throw new AnalysisException("MALFORMED_RECORD_IN_PARSING", `schema_of_xml() needs well-formed XML, not: ${text}`);
  const { valueTag } = namingOf(options);

  // One element is an array of one, and plain text is a struct that has only its value.
  const merge: Merge = (a, b) => {
    const likeOther = (type: DataType, other: DataType): DataType => {
      if (type.kind === other.kind || type.kind === "null" || type.kind === "array") return type;
      return other.kind === "array"
        ? arrayOf(type)
        : other.kind === "struct"
          ? mergedStruct([[valueTag, type]], merge)
          : type;
    };
    return mergeTypes(likeOther(a, b), likeOther(b, a), merge);
  };
  const repeated: Merge = (sofar, next) => arrayOf(merge(sofar.kind === "array" ? sofar.element : sofar, next));
  const structOfElement = (element: Element): DataType =>
    mergedStruct(
      membersOf(element, options).map(([name, content]) => [name, typeOf(content)]),
      repeated,
    );

  function typeOf(content: Content): DataType {
    const isPlain = typeof content === "string" || membersOf(content, options).every(([name]) => name === valueTag);
    return isPlain ? typeOfText(textOf(content, options), options) : structOfElement(content);
  }
  return structOfElement(root);
}

function typeOfText(text: string | null, options: DocumentOptions): DataType {
  if (!text) return NULL;
  const decimal = options.flag("prefersDecimal") ? decimalTypeOf(text) : undefined;
  const mayBeDate = options.text("dateFormat") !== undefined || /^\d{4}-\d\d-\d\d$/.test(text);
  const doubles = /[df]$/i.test(text) ? [] : [DOUBLE];
  return (
    firstFitting(
      text,
      [LONG, ...(decimal ? [decimal] : doubles), BOOLEAN, ...(mayBeDate ? [DATE] : []), TIMESTAMP],
      options,
    ) ?? STRING
  );
}
