import * as plan from "@koalas-ts/interop";
import { oneOf, readArguments, wholeNumber } from "../../arguments.js";
import { INNER } from "../internal.js";
import { DataType } from "./data-type.js";

/** The base of the number types. */
export abstract class NumericType extends DataType {}

/** The base of the whole-number types. */
export abstract class IntegralType extends NumericType {}

/** The base of the floating-point and decimal types. */
export abstract class FractionalType extends NumericType {}

/** The type of a column that holds only nulls. */
export class NullType extends DataType {
  /** @internal */
  get [INNER](): plan.DataType {
    return plan.NULL;
  }
}

/** True or false. */
export class BooleanType extends DataType {
  /** @internal */
  get [INNER](): plan.DataType {
    return plan.BOOLEAN;
  }
}

/** A whole number of 8 bits. */
export class ByteType extends IntegralType {
  /** @internal */
  get [INNER](): plan.DataType {
    return plan.BYTE;
  }
}

/** A whole number of 16 bits. */
export class ShortType extends IntegralType {
  /** @internal */
  get [INNER](): plan.DataType {
    return plan.SHORT;
  }
}

/** A whole number of 32 bits. */
export class IntegerType extends IntegralType {
  /** @internal */
  get [INNER](): plan.DataType {
    return plan.INT;
  }
}

/** A whole number of 64 bits. */
export class LongType extends IntegralType {
  /** @internal */
  get [INNER](): plan.DataType {
    return plan.LONG;
  }
}

/** A floating-point number of 32 bits. */
export class FloatType extends FractionalType {
  /** @internal */
  get [INNER](): plan.DataType {
    return plan.FLOAT;
  }
}

/** A floating-point number of 64 bits. */
export class DoubleType extends FractionalType {
  /** @internal */
  get [INNER](): plan.DataType {
    return plan.DOUBLE;
  }
}

/** Text. */
export class StringType extends DataType {
  /** Only the default collation, `UTF8_BINARY`, is supported. */
  constructor(collation = "UTF8_BINARY") {
    super();
    oneOf("collation", collation, ["UTF8_BINARY"]);
  }

  /** @internal */
  get [INNER](): plan.DataType {
    return plan.STRING;
  }
}

/** Bytes, as a `Uint8Array`. */
export class BinaryType extends DataType {
  /** @internal */
  get [INNER](): plan.DataType {
    return plan.BINARY;
  }
}

/** A day, as a `Date` at midnight UTC. */
export class DateType extends DataType {
  /** @internal */
  get [INNER](): plan.DataType {
    return plan.DATE;
  }
}

/** An instant, shown in the session's time zone. */
export class TimestampType extends DataType {
  /** @internal */
  get [INNER](): plan.DataType {
    return plan.TIMESTAMP;
  }
}

/** A date and a time of day with no time zone. */
export class TimestampNTZType extends DataType {
  /** @internal */
  get [INNER](): plan.DataType {
    return plan.TIMESTAMP_NTZ;
  }
}

/** The size of a {@link DecimalType}. */
export interface DecimalOptions {
  /** How many digits in all, up to 38. The default is 10. */
  precision?: number;
  /** How many of them follow the point. The default is 0. */
  scale?: number;
}

/** An exact decimal number. */
export class DecimalType extends FractionalType {
  /** How many digits in all. */
  readonly precision: number;
  /** How many of them follow the point. */
  readonly scale: number;

  constructor(precision?: number | DecimalOptions, scale?: number | DecimalOptions) {
    super();
    const size = readArguments<DecimalOptions>({ name: "DecimalType", positional: ["precision", "scale"] }, [
      precision,
      scale,
    ]);
    this.precision = wholeNumber("precision", size.precision ?? 10, 1);
    this.scale = wholeNumber("scale", size.scale ?? 0, 0);
    if (this.precision > plan.MAX_PRECISION || this.scale > this.precision) {
      throw new plan.ValueError(
        `A decimal has at most ${plan.MAX_PRECISION} digits, and no more than those after the point.`,
      );
    }
  }

  /** @internal */
  get [INNER](): plan.DataType {
    return plan.decimalOf(this.precision, this.scale);
  }

  override jsonValue(): string {
    return this.simpleString();
  }

  override toString(): string {
    return `DecimalType(${this.precision},${this.scale})`;
  }
}
