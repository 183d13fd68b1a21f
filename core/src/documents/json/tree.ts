// JSON as a tree that keeps what `JSON.parse` loses: the digits of numbers, repeated keys and the order of keys.
import { doubleText } from "../../floating-text.js";

export class JsonNumber {
  constructor(readonly text: string) {}

  get isWhole(): boolean {
    return /^-?\d+$/.test(this.text);
  }
}

export type Entry = readonly [key: string, value: Json];

export class JsonObject {
  constructor(readonly entries: readonly Entry[]) {}
}

export type Json = null | boolean | string | JsonNumber | JsonObject | Json[];

const quoted = (text: string): string =>
  JSON.stringify(text).replace(/\\(u00..|.)/g, (escape, code: string) =>
    code.length > 1 ? `\\u${code.slice(1).toUpperCase()}` : escape,
  );

interface Style {
  readonly numberText?: (number: JsonNumber) => string;
  /** What each line starts with. Without it there is one line and no spaces. */
  readonly indent?: string;
}

export function printJson(json: Json, style: Style = {}): string {
  const { numberText, indent } = style;
  if (typeof json === "string") return quoted(json);
  if (json instanceof JsonNumber) return numberText?.(json) ?? json.text;
  if (Array.isArray(json)) {
    const items = json.map((item) => printJson(item, style));
    return indent === undefined ? `[${items.join(",")}]` : `[${items.map((item) => ` ${item}`).join(",")} ]`;
  }
  if (!(json instanceof JsonObject)) return String(json);
  if (indent === undefined)
    return `{${json.entries.map(([key, value]) => `${quoted(key)}:${printJson(value, style)}`).join(",")}}`;
  const deeper = { ...style, indent: `${indent}  ` };
  const lines = json.entries.map(([key, value]) => `\n${deeper.indent}${quoted(key)} : ${printJson(value, deeper)}`);
  return lines.length ? `{${lines.join(",")}\n${indent}}` : "{ }";
}

export const numberOf = ({ text }: JsonNumber): number => Number(text.replace("INF", "Infinity"));

function copiedNumber(number: JsonNumber): string {
  if (number.isWhole) return String(BigInt(number.text));
  const value = numberOf(number);
  return Number.isFinite(value) ? doubleText(value) : `"${value}"`;
}

/** A part of a document as Spark copies it out: a string is its content, and fractions pass through a double. */
export const copiedText = (json: Json): string => (typeof json === "string" ? json : copiedJson(json));

export const copiedJson = (json: Json): string => printJson(json, { numberText: copiedNumber });
