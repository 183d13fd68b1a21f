import * as plan from "@koalas-ts/interop";
import { readArguments } from "../../arguments.js";
import { INNER } from "../internal.js";
import { internalType, typeFromJson, typeObject } from "./convert.js";
import { DataType, requireDataType, sortedJson, type TypeJson } from "./data-type.js";
import { ddlText, treeText } from "./schema-text.js";

const pythonFlag = (flag: boolean): string => (flag ? "True" : "False");

/** A list of values of one type. */
export class ArrayType extends DataType {
  /** The type of the items. */
  readonly elementType: DataType;
  /** Whether an item may be null. */
  readonly containsNull: boolean;

  constructor(elementType: DataType, containsNull?: boolean | { containsNull?: boolean }) {
    super();
    this.elementType = requireDataType(elementType, "elementType");
    this.containsNull = readFlag("ArrayType", "containsNull", containsNull);
  }

  /** @internal */
  get [INNER](): plan.DataType {
    return plan.arrayOf(this.elementType[INNER], this.containsNull);
  }

  /** The same type, of which every part at every depth may be null. */
  toNullable(): ArrayType {
    return new ArrayType(allowingNulls(this.elementType));
  }

  override jsonValue(): TypeJson {
    return { type: "array", elementType: this.elementType.jsonValue(), containsNull: this.containsNull };
  }

  override toString(): string {
    return `ArrayType(${this.elementType}, ${pythonFlag(this.containsNull)})`;
  }
}

/** Values by key, as a `Map`. */
export class MapType extends DataType {
  /** The type of the keys, which are never null. */
  readonly keyType: DataType;
  /** The type of the values. */
  readonly valueType: DataType;
  /** Whether a value may be null. */
  readonly valueContainsNull: boolean;

  constructor(keyType: DataType, valueType: DataType, valueContainsNull?: boolean | { valueContainsNull?: boolean }) {
    super();
    this.keyType = requireDataType(keyType, "keyType");
    this.valueType = requireDataType(valueType, "valueType");
    this.valueContainsNull = readFlag("MapType", "valueContainsNull", valueContainsNull);
  }

  /** @internal */
  get [INNER](): plan.DataType {
    return plan.mapOf(this.keyType[INNER], this.valueType[INNER], this.valueContainsNull);
  }

  /** The same type, of which every part at every depth may be null, except the keys. */
  toNullable(): MapType {
    return new MapType(allowingNulls(this.keyType), allowingNulls(this.valueType));
  }

  override jsonValue(): TypeJson {
    const { keyType, valueType, valueContainsNull } = this;
    return { type: "map", keyType: keyType.jsonValue(), valueType: valueType.jsonValue(), valueContainsNull };
  }

  override toString(): string {
    return `MapType(${this.keyType}, ${this.valueType}, ${pythonFlag(this.valueContainsNull)})`;
  }
}

function allowingNulls(type: DataType): DataType {
  return type instanceof ArrayType || type instanceof MapType || type instanceof StructType ? type.toNullable() : type;
}

function readFlag(name: string, flag: string, given: unknown): boolean {
  return readArguments<Record<string, boolean | undefined>>({ name, positional: [flag] }, [given])[flag] ?? true;
}

/** The options of a {@link StructField}. */
export interface FieldOptions {
  /** Whether the field may be null. The default is true. */
  nullable?: boolean;
  /** Notes to keep with the field. */
  metadata?: Record<string, unknown>;
}

/** One named part of a {@link StructType}. */
export class StructField {
  /** The field's type. */
  readonly dataType: DataType;
  /** Whether the field may be null. */
  readonly nullable: boolean;
  /** Notes kept with the field. */
  readonly metadata: Record<string, unknown>;

  constructor(
    /** The field's name. */
    readonly name: string,
    dataType: DataType,
    nullable?: boolean | FieldOptions,
    metadata?: Record<string, unknown>,
  ) {
    if (typeof name !== "string")
      throw new plan.DataTypeError(`A field's name must be a string, not ${plan.describeValue(name)}.`);
    const options = readArguments<FieldOptions>(
      { name: "StructField", positional: ["nullable"], named: ["metadata"] },
      [nullable],
    );
    // By position the last object is the metadata itself, and as the options it holds it.
    const notes =
      metadata && Object.keys(metadata).join() === "metadata" ? (metadata as FieldOptions).metadata : metadata;
    this.dataType = requireDataType(dataType, "dataType");
    this.nullable = options.nullable ?? true;
    this.metadata = notes ?? options.metadata ?? {};
  }

  /** Reads the result of {@link jsonValue}. */
  static fromJson(json: TypeJson): StructField {
    return StructType.fromJson({ type: "struct", fields: [json] }).fields[0];
  }

  /** Such as `"age:int"`. */
  simpleString(): string {
    return `${this.name}:${this.dataType.simpleString()}`;
  }

  /** The field in Spark's JSON form. */
  jsonValue(): TypeJson {
    return { name: this.name, type: this.dataType.jsonValue(), nullable: this.nullable, metadata: this.metadata };
  }

  /** The text of {@link jsonValue}. */
  json(): string {
    return sortedJson(this.jsonValue());
  }

  /** The field as PySpark prints it. */
  toString(): string {
    return `StructField('${this.name}', ${this.dataType}, ${pythonFlag(this.nullable)})`;
  }
}

/**
 * Named fields: the type of a nested record, and the schema of a DataFrame.
 * @example
 * ```ts
 * const { schema } = spark.createDataFrame([["Ana", 31]], "name string, age int");
 * console.log(schema.fieldNames(), schema.get("age").dataType.simpleString());
 * ```
 */
export class StructType extends DataType {
  /** The fields, in order. */
  readonly fields: StructField[];

  constructor(fields: readonly StructField[] = []) {
    super();
    if (!Array.isArray(fields) || !fields.every((field) => field instanceof StructField)) {
      throw new plan.DataTypeError(`A StructType takes an array of StructFields, not ${plan.describeValue(fields)}.`);
    }
    this.fields = [...fields];
  }

  /** Reads the result of {@link jsonValue}. */
  static fromJson(json: TypeJson): StructType {
    return requireStruct(typeFromJson(json));
  }

  /** Reads text such as `"name string, age int"`. */
  static fromDDL(ddl: string): StructType {
    return requireStruct(typeObject(internalType(ddl)));
  }

  /** @internal */
  get [INNER](): plan.StructType {
    return plan.structOf(
      this.fields.map(({ name, dataType, nullable }) => plan.fieldOf(name, dataType[INNER], nullable)),
    );
  }

  /** The fields' names. */
  get names(): string[] {
    return this.fields.map(({ name }) => name);
  }

  /** How many fields there are. */
  get length(): number {
    return this.fields.length;
  }

  /** The fields' names. */
  fieldNames(): string[] {
    return this.names;
  }

  /** Appends a field to this type, and gives the type back. */
  add(
    field: StructField | string,
    data_type?: DataType | string,
    nullable?: boolean | FieldOptions,
    metadata?: Record<string, unknown>,
  ): this {
    const type = typeof data_type === "string" ? typeObject(internalType(data_type)) : data_type;
    this.fields.push(field instanceof StructField ? field : new StructField(field, type!, nullable, metadata));
    return this;
  }

  /** The field with this name, or at this position. */
  get(key: string | number): StructField {
    const field = typeof key === "number" ? this.fields.at(key) : this.fields.find(({ name }) => name === key);
    if (field) return field;
    throw new plan.ValueError(`There is no field ${plan.describeValue(key)} among ${this.names.join(", ")}.`);
  }

  /** The fields, in order. */
  [Symbol.iterator](): Iterator<StructField> {
    return this.fields[Symbol.iterator]();
  }

  /** The text that `printSchema` prints, down to `maxDepth` levels. */
  treeString(maxDepth = Infinity): string {
    return treeText(this[INNER], maxDepth > 0 ? maxDepth : Infinity);
  }

  /** The same fields, of which every part at every depth may be null. */
  toNullable(): StructType {
    return new StructType(
      this.fields.map(({ name, dataType, metadata }) => new StructField(name, allowingNulls(dataType), { metadata })),
    );
  }

  /** Text that {@link fromDDL} reads back. */
  toDDL(): string {
    return ddlText(this[INNER]);
  }

  override jsonValue(): TypeJson {
    return { type: "struct", fields: this.fields.map((field) => field.jsonValue()) };
  }

  override toString(): string {
    return `StructType([${this.fields.join(", ")}])`;
  }
}

function requireStruct(type: DataType): StructType {
  if (type instanceof StructType) return type;
  throw new plan.DataTypeError(`Expected a list of fields, got the type ${type.simpleString()}.`);
}
