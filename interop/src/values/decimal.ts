import { ValueError } from "../errors.js";

const DECIMAL_TEXT = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;

/** An exact decimal number. `String(d)` is exact, and `Number(d)` is the nearest double. */
export class Decimal {
  constructor(
    /** The digits, without the decimal point. */
    readonly unscaled: bigint,
    /** How many of the digits follow the decimal point. */
    readonly scale: number,
  ) {}

  /** Reads a number or its text, such as `"12.50"`. */
  static from(value: Decimal | string | number | bigint): Decimal {
    if (value instanceof Decimal) return value;
    const [, sign, whole = "", fraction = "", exponent = "0"] = DECIMAL_TEXT.exec(String(value).trim()) ?? [];
    if (!whole && !fraction) throw new ValueError(`${JSON.stringify(String(value))} is not a decimal number.`);
    const scale = fraction.length - Number(exponent);
    return new Decimal(BigInt(sign + whole + fraction), scale).rescale(Math.max(scale, 0));
  }

  /** The count of digits that a decimal type needs to hold this value. */
  get precision(): number {
    return Math.max(String(this.unscaled).replace("-", "").length, this.scale);
  }

  /** The value with `scale` digits after the point, with halves rounded away from zero. */
  rescale(scale: number): Decimal {
    const factor = 10n ** BigInt(Math.abs(scale - this.scale));
    if (scale >= this.scale) return new Decimal(this.unscaled * factor, scale);
    const half = this.unscaled < 0n ? -factor / 2n : factor / 2n;
    return new Decimal((this.unscaled + half) / factor, scale);
  }

  /** The exact value as text. */
  toString(): string {
    const negative = this.unscaled < 0n;
    const digits = String(negative ? -this.unscaled : this.unscaled).padStart(this.scale + 1, "0");
    const point = digits.length - this.scale;
    return `${negative ? "-" : ""}${digits.slice(0, point)}${this.scale ? "." : ""}${digits.slice(point)}`;
  }

  /** The nearest double. */
  valueOf(): number {
    return Number(this.toString());
  }

  /** The exact value as text. */
  toJSON(): string {
    return this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Decimal('${this.toString()}')`;
  }
}
