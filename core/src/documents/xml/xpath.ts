// The `xpath` functions.
import type { Element, Node, Text } from "@xmldom/xmldom";
import { QueryError } from "../../errors.js";
import { byPattern } from "../../time/pattern.js";
import { load, parseXml } from "./parse.js";

/** The part of the `xpath` package that its own declarations leave out. */
interface Expression {
  evaluate(context: { node: Node }): Result;
}

interface Result {
  stringValue(): string;
  numberValue(): number;
  booleanValue(): boolean;
  toArray?(): Node[];
}

const compiled = byPattern((path) => {
  try {
    return (load("xpath") as { parse(path: string): Expression }).parse(path);
  } catch (cause) {
    throw new QueryError("INVALID_XPATH", `'${path}' is not an XPath.`, { cause });
  }
});

const isText = (node: Node | null): node is Text => node?.nodeName === "#text" || node?.nodeName === "#cdata-section";

/** The document as Spark's XPath sees it: names have no namespace, and text that runs on is one node. */
function simplified(root: Node): Node {
  for (const pending = [root]; pending.length;) {
    const node = pending.pop()!;
    for (const named of [node, ...((node as Element).attributes ?? [])]) Object.assign(named, { namespaceURI: null });
    for (const child of [...(node.childNodes ?? [])]) {
      if (!isText(child)) pending.push(child);
      else if (isText(child.previousSibling)) child.previousSibling.appendData((node.removeChild(child) as Text).data);
    }
  }
  return root;
}

const evaluating =
  (take: (result: Result, path: string) => unknown) =>
  (xml: string, path: string): unknown => {
    if (!xml || !path) return null;
    const node = parseXml(xml);
    if (!node) throw new QueryError("INVALID_XML", `xpath() cannot read this XML: ${xml}`);
    return take(compiled(path).evaluate({ node: simplified(node) }), path);
  };

/** XPath has no exponents, and no number for an empty text. */
function numberOf(result: Result): number {
  const isNodes = result.toArray !== undefined;
  return isNodes && !/^\s*-?(\d+\.?\d*|\.\d+)\s*$/.test(result.stringValue()) ? NaN : result.numberValue();
}

/** As Java narrows a double: NaN is zero, and what is too large is the largest. */
function wholeOf(result: Result, bits: bigint): bigint {
  const [number, limit] = [Math.trunc(numberOf(result)) || 0, 2n ** (bits - 1n)];
  return number >= limit ? limit - 1n : number < -limit ? -limit : BigInt(number);
}

function nodeValues(result: Result, path: string): (string | null)[] {
  if (!result.toArray) throw new QueryError("INVALID_XPATH", `'${path}' selects no nodes, which xpath() needs.`);
  return result.toArray().map((node) => node.nodeValue);
}

export const XPATH_FUNCTIONS = {
  xpath: evaluating(nodeValues),
  xpath_string: evaluating((result) => result.stringValue()),
  xpath_boolean: evaluating((result) => result.booleanValue()),
  xpath_short: evaluating((result) => BigInt.asIntN(16, wholeOf(result, 32n))),
  xpath_int: evaluating((result) => wholeOf(result, 32n)),
  xpath_long: evaluating((result) => wholeOf(result, 64n)),
  xpath_float: evaluating(numberOf),
  xpath_double: evaluating(numberOf),
};
