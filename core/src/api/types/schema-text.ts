import { type DataType, type Field, isNested, type StructType, typeName } from "@koalas-ts/interop";

const TREE_NAMES: Partial<Record<DataType["kind"], string>> = {
  byte: "byte",
  short: "short",
  int: "integer",
  long: "long",
};

/** The text of `printSchema`. */
export function treeText(schema: StructType, maxDepth: number): string {
  return ["root", ...branches(schema, " |", maxDepth), ""].join("\n");
}

function branches(type: DataType, prefix: string, depth: number): string[] {
  if (depth <= 0) return [];
  const branch = (name: string, child: DataType, note: string): string[] => [
    `${prefix}-- ${name}: ${isNested(child) ? child.kind : (TREE_NAMES[child.kind] ?? typeName(child))}${note}`,
    ...branches(child, `${prefix}    |`, depth - 1),
  ];
  switch (type.kind) {
    case "struct":
      return type.fields.flatMap((field) => branch(field.name, field.type, ` (nullable = ${field.nullable})`));
    case "array":
      return branch("element", type.element, ` (containsNull = ${type.containsNull})`);
    case "map":
      return [
        ...branch("key", type.key, ""),
        ...branch("value", type.value, ` (valueContainsNull = ${type.valueContainsNull})`),
      ];
    default:
      return [];
  }
}

/** Such as `name STRING,age INT NOT NULL`. */
export function ddlText({ fields }: StructType): string {
  return fields.map((field) => fieldSql(field, " ")).join(",");
}

function fieldSql({ name, type, nullable }: Field, separator: string): string {
  const identifier = /^[a-z_]\w*$/i.test(name) ? name : `\`${name.replaceAll("`", "``")}\``;
  return `${identifier}${separator}${typeSql(type)}${nullable ? "" : " NOT NULL"}`;
}

function typeSql(type: DataType): string {
  if (type.kind === "array") return `ARRAY<${typeSql(type.element)}>`;
  if (type.kind === "map") return `MAP<${typeSql(type.key)}, ${typeSql(type.value)}>`;
  if (type.kind === "struct") return `STRUCT<${type.fields.map((field) => fieldSql(field, ": ")).join(", ")}>`;
  return typeName(type).toUpperCase();
}
