// `to_xml`.
import { type DataType, NotImplementedError, type Value } from "@koalas-ts/interop";
import type { DocumentOptions } from "../options.js";
import { scalarText } from "../scalars.js";
import { namingOf } from "./parse.js";

type Member = readonly [name: string, value: Value, type: DataType];

const escaped = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("]]>", "]]&gt;");

export function writeXml(rowType: DataType, options: DocumentOptions): (row: Value) => string {
  const { prefix, valueTag } = namingOf(options);
  const [step, nullText] = [options.text("indent") ?? "    ", options.text("nullValue")];
  const isWritten = ([, value]: Member): boolean => value !== null || nullText !== undefined;
  const isAttribute = ([name]: Member): boolean => name !== valueTag && name.startsWith(prefix);

  function text([, value, type]: Member): string {
    if (type.kind === "binary")
      throw new NotImplementedError("The embedded engine does not support to_xml() of binary values.");
    return escaped(value === null ? nullText! : scalarText(value, type, options));
  }

  /** Undefined for a value that has no members. */
  function membersOf([, value, type]: Member): Member[] | undefined {
    if (value === null) return undefined;
    if (type.kind === "struct") return type.fields.map((field, i) => [field.name, (value as Value[])[i], field.type]);
    if (type.kind === "map")
      return [...(value as Map<Value, Value>)].map(([key, item]) => [
        scalarText(key, type.key, options),
        item,
        type.value,
      ]);
    return type.kind === "array" ? [[options.text("arrayElementName") ?? "item", value, type]] : undefined;
  }

  function element(member: Member, indent: string): string {
    const [name] = member;
    const members = membersOf(member)?.filter(isWritten);
    if (!members) return `<${name}>${text(member)}</${name}>`;
    const attributes = members
      .filter(isAttribute)
      .map((item) => ` ${item[0].slice(prefix.length)}="${text(item).replaceAll('"', "&quot;")}"`);
    const children = members
      .filter((item) => !isAttribute(item))
      .flatMap(repeatedByItem)
      .filter(isWritten);
    const newLine = (depth: string): string => (step ? `\n${depth}` : "");
    const content = children.map((child) =>
      child[0] === valueTag ? text(child) : newLine(indent + step) + element(child, indent + step),
    );
    const closing = children.at(-1)?.[0] === valueTag ? "" : newLine(indent);
    return `<${name}${attributes.join("")}${children.length ? `>${content.join("")}${closing}</${name}>` : "/>"}`;
  }
  return (row) => element([options.text("rowTag") ?? "ROW", row, rowType], "") + (step ? "" : "\n");
}

function repeatedByItem(member: Member): Member[] {
  const [name, value, type] = member;
  return type.kind === "array" && value !== null
    ? (value as Value[]).map((item) => [name, item, type.element])
    : [member];
}
