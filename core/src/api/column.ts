import { DataTypeError, isPlainObject, ValueError } from "@koalas-ts/interop";
import { expressionText } from "../analysis/column-name.js";
import { dropFieldSyntax, withFieldSyntax } from "../analysis/struct-fields.js";
import type { Syntax } from "../analysis/syntax.js";
import { readOptions } from "../arguments.js";
import { FALSE } from "../plan/expressions.js";
import { inSubquerySyntax, isFrame, outerSyntax } from "./frame/subqueries.js";
import type { DataFrame } from "./data-frame.js";
import { INNER } from "./internal.js";
import { applyTo, requireColumn, requireText, valueSyntax } from "./operands.js";
import { internalType } from "./types/convert.js";
import type { DataType } from "./types/data-type.js";
import { WindowSpec } from "./window.js";

export { applyTo, columnSyntax, invoke, valueSyntax } from "./operands.js";

/** A column, or the name of one. */
export type ColumnOrName = Column | string;

/** The options of {@link Column.alias}. */
export interface AliasOptions {
  /** Notes to keep with the column. They show in its `StructField`. */
  metadata?: Record<string, unknown>;
}

/**
 * An expression over the columns of a DataFrame. Its operators take another Column or a plain value.
 * @example
 * ```ts
 * await spark.range(5).filter(F.col("id").mod(2).eq(0)).select(F.col("id").mul(10).alias("tens")).show();
 * ```
 */
export class Column {
  /** @internal */
  readonly [INNER]: Syntax;

  /** @internal */
  constructor(syntax: Syntax) {
    this[INNER] = syntax;
  }

  /** `this + other`. */
  add(other: unknown): Column {
    return applyTo("+", this, other);
  }

  /** `other + this`. */
  radd(other: unknown): Column {
    return applyTo("+", other, this);
  }

  /** `this - other`. */
  sub(other: unknown): Column {
    return applyTo("-", this, other);
  }

  /** `other - this`. */
  rsub(other: unknown): Column {
    return applyTo("-", other, this);
  }

  /** `this * other`. */
  mul(other: unknown): Column {
    return applyTo("*", this, other);
  }

  /** `other * this`. */
  rmul(other: unknown): Column {
    return applyTo("*", other, this);
  }

  /** `this / other`. Whole numbers give a double. */
  div(other: unknown): Column {
    return applyTo("/", this, other);
  }

  /** `other / this`. */
  rdiv(other: unknown): Column {
    return applyTo("/", other, this);
  }

  /** `this % other`. The result has the sign of the left side. */
  mod(other: unknown): Column {
    return applyTo("%", this, other);
  }

  /** `other % this`. */
  rmod(other: unknown): Column {
    return applyTo("%", other, this);
  }

  /** `this ** other`. */
  pow(other: unknown): Column {
    return applyTo("power", this, other);
  }

  /** `other ** this`. */
  rpow(other: unknown): Column {
    return applyTo("power", other, this);
  }

  /** `-this`. */
  neg(): Column {
    return applyTo("negative", this);
  }

  /** `this == other`, which is null when either is. */
  eq(other: unknown): Column {
    return applyTo("=", this, other);
  }

  /** `this != other`, which is null when either is. */
  ne(other: unknown): Column {
    return applyTo("!=", this, other);
  }

  /** `this < other`. */
  lt(other: unknown): Column {
    return applyTo("<", this, other);
  }

  /** `this <= other`. */
  le(other: unknown): Column {
    return applyTo("<=", this, other);
  }

  /** `this > other`. */
  gt(other: unknown): Column {
    return applyTo(">", this, other);
  }

  /** `this >= other`. */
  ge(other: unknown): Column {
    return applyTo(">=", this, other);
  }

  /** Equality in which two nulls are equal. It is never null. */
  eqNullSafe(other: unknown): Column {
    return applyTo("<=>", this, other);
  }

  /** True where both are true. */
  and(other: unknown): Column {
    return applyTo("and", this, other);
  }

  /** True where either is true. */
  or(other: unknown): Column {
    return applyTo("or", this, other);
  }

  /** The bits that are set in both. */
  bitwiseAND(other: unknown): Column {
    return applyTo("&", this, other);
  }

  /** The bits that are set in either. */
  bitwiseOR(other: unknown): Column {
    return applyTo("|", this, other);
  }

  /** The bits that are set in exactly one. */
  bitwiseXOR(other: unknown): Column {
    return applyTo("^", this, other);
  }

  /** Whether the text has `other` in it. */
  contains(other: unknown): Column {
    return applyTo("contains", this, other);
  }

  /** Whether the text begins with `other`. */
  startswith(other: unknown): Column {
    return applyTo("startswith", this, other);
  }

  /** Whether the text ends with `other`. */
  endswith(other: unknown): Column {
    return applyTo("endswith", this, other);
  }

  /** Whether the text matches a pattern in which `%` is any run of characters and `_` is one. */
  like(other: unknown): Column {
    return applyTo("like", this, other);
  }

  /** {@link like}, ignoring case. */
  ilike(other: unknown): Column {
    return applyTo("ilike", this, other);
  }

  /** Whether a Java regular expression matches somewhere in the text. */
  rlike(other: unknown): Column {
    return applyTo("rlike", this, other);
  }

  /** True where this is false. */
  not(): Column {
    return applyTo("not", this);
  }

  /** Whether the value is null. */
  isNull(): Column {
    return applyTo("isnull", this);
  }

  /** Whether there is a value. */
  isNotNull(): Column {
    return applyTo("isnotnull", this);
  }

  /** Whether the value is NaN, which a null is not. */
  isNaN(): Column {
    return applyTo("isnan", this);
  }

  /** A rising sort key, with nulls first. */
  asc(): Column {
    return sortKey(this, { descending: false, nullsFirst: true });
  }

  /** A rising sort key, with nulls first. */
  asc_nulls_first(): Column {
    return sortKey(this, { descending: false, nullsFirst: true });
  }

  /** A rising sort key, with nulls last. */
  asc_nulls_last(): Column {
    return sortKey(this, { descending: false, nullsFirst: false });
  }

  /** A falling sort key, with nulls last. */
  desc(): Column {
    return sortKey(this, { descending: true, nullsFirst: false });
  }

  /** A falling sort key, with nulls first. */
  desc_nulls_first(): Column {
    return sortKey(this, { descending: true, nullsFirst: true });
  }

  /** A falling sort key, with nulls last. */
  desc_nulls_last(): Column {
    return sortKey(this, { descending: true, nullsFirst: false });
  }

  /** Whether the value lies between the two bounds, both included. */
  between(lowerBound: unknown, upperBound: unknown): Column {
    return this.ge(lowerBound).and(this.le(upperBound));
  }

  /** Whether the value is among these values, or among the rows of a DataFrame. */
  isin(...values: unknown[]): Column {
    if (values.length === 1 && isFrame(values[0]))
      return new Column(inSubquerySyntax(this[INNER], values[0] as DataFrame));
    const [first] = values;
    const items = values.length === 1 && (Array.isArray(first) || first instanceof Set) ? [...first] : values;
    return items.length
      ? new Column({ kind: "function", name: "in", args: [this, ...items].map(valueSyntax) })
      : new Column(amongNothing(this[INNER]));
  }

  /** `length` characters from `startPos`, which counts from 1. */
  substr(startPos: number | Column, length: number | Column): Column {
    return applyTo("substr", this, startPos, length);
  }

  /** An array's item, counting from 0, or a map's value for a key. */
  getItem(key: unknown): Column {
    return new Column({ kind: "extract", operand: this[INNER], key: valueSyntax(key) });
  }

  /** A field of a struct. */
  getField(name: string | Column): Column {
    return this.getItem(name);
  }

  /** The struct with a field added or replaced. A dotted name reaches a nested one. */
  withField(fieldName: string, col: Column): Column {
    return new Column(
      withFieldSyntax(this[INNER], requireText(fieldName, "fieldName"), requireColumn(col, "withField")),
    );
  }

  /** The struct without these fields. A name that it lacks changes nothing. */
  dropFields(...fieldNames: string[]): Column {
    return new Column(fieldNames.map((name) => requireText(name, "fieldNames")).reduce(dropFieldSyntax, this[INNER]));
  }

  /** The same column under another name. A generator that gives several columns takes as many names. */
  alias(...names: string[] | [name: string, options: AliasOptions]): Column {
    const options = isPlainObject(names.at(-1)) ? (names.pop() as AliasOptions) : {};
    const { metadata } = readOptions("alias", options, ["metadata"]);
    if (!names.length) throw new ValueError("alias() needs a name.");
    const own = this[INNER];
    const operand = own.kind === "alias" ? own.operand : own;
    return new Column({ kind: "alias", operand, names: names.map((name) => requireText(name, "alias")), metadata });
  }

  /** Another name for {@link alias}. */
  name(...names: string[] | [name: string, options: AliasOptions]): Column {
    return this.alias(...names);
  }

  /** The values as another type, such as `"int"` or `new DateType()`. One that does not convert fails the query. */
  cast(dataType: DataType | string): Column {
    return new Column({ kind: "cast", operand: this[INNER], type: internalType(dataType), lenient: false });
  }

  /** Like {@link cast}, but a value that does not convert becomes null. */
  try_cast(dataType: DataType | string): Column {
    return new Column({ kind: "cast", operand: this[INNER], type: internalType(dataType), lenient: true });
  }

  /** Another name for {@link cast}. */
  astype(dataType: DataType | string): Column {
    return this.cast(dataType);
  }

  /** Adds a branch to the result of `F.when`. */
  when(condition: Column, value: unknown): Column {
    const { branches } = openCase(this[INNER], "when");
    return new Column({
      kind: "case",
      branches: [...branches, [requireColumn(condition, "when"), valueSyntax(value)]],
    });
  }

  /** Ends the result of `F.when` with the value for the rows that no branch takes. */
  otherwise(value: unknown): Column {
    return new Column({ ...openCase(this[INNER], "otherwise"), otherwise: valueSyntax(value) });
  }

  /** Computes this aggregate or window function over a window. */
  over(window: WindowSpec): Column {
    if (!(window instanceof WindowSpec))
      throw new DataTypeError("over() takes a window, such as Window.partitionBy(…).");
    return new Column({ kind: "over", operand: this[INNER], window: window[INNER] });
  }

  /** `f(this)`, to keep a chain of calls going. */
  transform(f: (column: Column) => Column): Column {
    return f(this);
  }

  /** In a subquery, marks this as a column of the query around it. */
  outer(): Column {
    return new Column(outerSyntax(this[INNER]));
  }

  /** The expression as text. */
  toString(): string {
    return `Column<'${expressionText(this[INNER])}'>`;
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.toString();
    throw new DataTypeError("JavaScript's operators do not work on a Column. Use its methods, such as add, gt and eq.");
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

function sortKey({ [INNER]: syntax }: Column, direction: { descending: boolean; nullsFirst: boolean }): Column {
  return new Column({ kind: "sort", operand: syntax.kind === "sort" ? syntax.operand : syntax, ...direction });
}

/** False even for a null. The registry's `in` needs at least one item, as SQL does. */
const amongNothing = (operand: Syntax): Syntax => ({
  kind: "custom",
  args: [operand],
  build: () => FALSE,
  spell: ([value]) => `(${value} IN ())`,
});

function openCase(syntax: Syntax, method: string): Syntax & { kind: "case" } {
  if (syntax.kind === "case" && !syntax.otherwise) return syntax;
  throw new ValueError(`${method}() follows F.when(), and cannot follow otherwise().`);
}
