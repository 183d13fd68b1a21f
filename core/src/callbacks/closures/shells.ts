import { types } from "node:util";
import { ARROW_VARIABLE, knownValues } from "./known-values.js";

const text = JSON.stringify;

export function primitiveCode(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "string") return text(value);
  return Object.is(value, -0) ? "-0" : String(value);
}

const bytesCode = (bytes: Uint8Array): string =>
  `new Uint8Array(Buffer.from("${Buffer.from(bytes).toString("base64")}", "base64")).buffer`;

const FORMATTERS = ["Collator", "DateTimeFormat", "ListFormat", "NumberFormat", "PluralRules", "Segmenter"] as const;

/**
 * Code for a built-in object that is whole once made, as its state is hidden and holds no other object.
 * Undefined for any other.
 */
export function wholeObjectCode(value: object): string | undefined {
  if (types.isAnyArrayBuffer(value)) return bytesCode(new Uint8Array(value));
  if (ArrayBuffer.isView(value)) {
    const bytes = bytesCode(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    return Buffer.isBuffer(value) ? `Buffer.from(${bytes})` : `new ${Reflect.get(value, Symbol.toStringTag)}(${bytes})`;
  }
  if (value instanceof URL) return `new URL(${text(value.href)})`;
  if (value instanceof URLSearchParams) return `new URLSearchParams(${text(String(value))})`;
  if (value instanceof TextEncoder) return "new TextEncoder()";
  if (value instanceof TextDecoder) {
    return `new TextDecoder(${text(value.encoding)}, ${text({ fatal: value.fatal, ignoreBOM: value.ignoreBOM })})`;
  }
  const formatter = FORMATTERS.find((name) => value instanceof Intl[name]);
  const options = formatter && (value as Intl.Collator).resolvedOptions();
  return options && `new Intl.${formatter}(${text(options.locale)}, ${text(options)})`;
}

/** Code for an object of the same built-in kind with no entries or properties yet. Undefined when there is none. */
export function shellCode(value: object): string | undefined {
  if (types.isProxy(value) || types.isExternal(value)) return undefined;
  if (Array.isArray(value)) return "[]";
  if (types.isDate(value)) return `new Date(${Date.prototype.getTime.call(value)})`;
  if (types.isRegExp(value)) return `new RegExp(${text(value.source)}, ${text(value.flags)})`;
  if (types.isMap(value)) return "new Map()";
  if (types.isSet(value)) return "new Set()";
  if (types.isWeakMap(value)) return "new WeakMap()";
  if (types.isWeakSet(value)) return "new WeakSet()";
  if (types.isNativeError(value)) return "new Error()";
  if (types.isGeneratorObject(value) || types.isMapIterator(value) || types.isSetIterator(value)) return undefined;
  return hasHiddenState(value) ? undefined : "{}";
}

/** Whether it descends from a built-in class, such as a socket or a promise, whose state a copy would not have. */
function hasHiddenState(value: object): boolean {
  for (let parent = Object.getPrototypeOf(value); parent; parent = Object.getPrototypeOf(parent)) {
    const name = knownValues().get(parent);
    if (name) return parent !== Object.prototype && parent !== Array.prototype && !name.startsWith(ARROW_VARIABLE);
  }
  return false;
}
