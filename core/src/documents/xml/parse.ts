// XML text to a DOM. The parser is loaded on first use, and never reads an external entity.
import { createRequire } from "node:module";
import type * as xmldom from "@xmldom/xmldom";
import type { DocumentOptions } from "../options.js";

export const load = createRequire(import.meta.url);

let library: typeof xmldom | undefined;

/** Undefined when the text is not well formed. */
export function parseXml(text: string): xmldom.Document | undefined {
  library ??= load("@xmldom/xmldom") as typeof xmldom;
  // Spark reads a prefix that was never declared, where the parser would stop.
  const xmlns = Object.fromEntries(
    [...text.matchAll(/[<\s]([a-z_][\w.-]*):[a-z_]/gi)]
      .filter(([, prefix]) => !/^xml(ns)?$/.test(prefix))
      .map(([, prefix]) => [prefix, "urn:undeclared"]),
  );
  try {
    return new library.DOMParser({ onError: library.onWarningStopParsing, xmlns }).parseFromString(text, "text/xml");
  } catch {
    return undefined;
  }
}

/** The names under which an element's attributes and its own text become fields. */
export const namingOf = (options: DocumentOptions): { prefix: string; valueTag: string } => ({
  prefix: options.text("attributePrefix") ?? "_",
  valueTag: options.text("valueTag") ?? "_VALUE",
});

/** An attribute's value or a run of text, or an element. */
export type Content = string | xmldom.Element;

const [ELEMENT, TEXT, CDATA] = [1, 3, 4];

export const childElements = (element: xmldom.Element): xmldom.Element[] =>
  [...element.childNodes].filter((node): node is xmldom.Element => node.nodeType === ELEMENT);

/** An element's attributes, children and runs of text that are not blank, each under its field's name. */
export function membersOf(element: xmldom.Element, options: DocumentOptions): [string, Content][] {
  const { prefix, valueTag } = namingOf(options);
  const attributes = options.flag("excludeAttribute") ? [] : [...element.attributes];
  const members = attributes.map(({ name, value }): [string, Content] => [prefix + name, value]);
  let run = "";
  for (const node of [...element.childNodes, undefined]) {
    if (node && node.nodeType !== ELEMENT) {
      if (node.nodeType === TEXT || node.nodeType === CDATA) run += node.nodeValue;
      continue;
    }
    if (run.trim()) members.push([valueTag, run]);
    if (node) members.push([node.nodeName, node as xmldom.Element]);
    run = "";
  }
  return members;
}

/** Null for the text that stands for it. */
export function textOf(content: Content, options: DocumentOptions): string | null {
  const whole =
    typeof content === "string"
      ? content
      : childElements(content).length
        ? [...content.childNodes].join("")
        : (content.textContent ?? "");
  const text = options.flag("ignoreSurroundingSpaces", true) ? whole.trim() : whole;
  return text === options.text("nullValue") ? null : text;
}
