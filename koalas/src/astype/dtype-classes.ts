// pandas' classes for dtypes. Every dtype here can hold missing values, so each stands for the dtype of its name.
import { INNER, oneOf, type Optional, OptionError, readArguments } from "@koalas-ts/core";
import type { DtypeLike } from "../classes/types.js";
import { DescribedDtype, dtypeName, parseDtype } from "../dtypes/names.js";
import { toZone } from "../time/calendar/zones.js";
import { type ClosedOptions, type IntervalClosed, toClosed } from "../values/interval.js";

/** A dtype that is made by a class, and goes wherever its name can. */
export abstract class ExtensionDtype extends DescribedDtype {
  /** The dtype's name. */
  get name(): string {
    return dtypeName(this[INNER]);
  }
}

const classOf = (name: string): new () => ExtensionDtype =>
  class extends ExtensionDtype {
    constructor(...args: unknown[]) {
      super();
      readArguments({ name: new.target.name }, args);
      this[INNER] = parseDtype(name);
    }
  };

/** The same as `"int8"`. */
export class Int8Dtype extends classOf("int8") {}
/** The same as `"int16"`. */
export class Int16Dtype extends classOf("int16") {}
/** The same as `"int32"`. */
export class Int32Dtype extends classOf("int32") {}
/** The same as `"int64"`. */
export class Int64Dtype extends classOf("int64") {}
/** The same as `"uint8"`. */
export class UInt8Dtype extends classOf("uint8") {}
/** The same as `"uint16"`. */
export class UInt16Dtype extends classOf("uint16") {}
/** The same as `"uint32"`. */
export class UInt32Dtype extends classOf("uint32") {}
/** The same as `"uint64"`. */
export class UInt64Dtype extends classOf("uint64") {}
/** The same as `"float32"`. */
export class Float32Dtype extends classOf("float32") {}
/** The same as `"float64"`. */
export class Float64Dtype extends classOf("float64") {}
/** The same as `"bool"`. */
export class BooleanDtype extends classOf("bool") {}
/** The same as `"str"`. */
export class StringDtype extends classOf("str") {}

/** The options of `new DatetimeTZDtype`. */
export interface DatetimeTZDtypeOptions {
  /** Whichever is named, times are held to the microsecond, as they are under a dtype's name. */
  unit?: "s" | "ms" | "us" | "ns";
  /** The name of the time zone. */
  tz?: string;
}

/** The dtype of times in a zone. */
export class DatetimeTZDtype extends ExtensionDtype {
  constructor(...args: Optional<[unit: DatetimeTZDtypeOptions["unit"], tz: string], DatetimeTZDtypeOptions>) {
    super();
    const { unit = "us", tz } = readArguments<DatetimeTZDtypeOptions>(
      { name: "DatetimeTZDtype", positional: ["unit", "tz"] },
      args,
    );
    oneOf("unit", unit, ["s", "ms", "us", "ns"]);
    if (!tz) throw new OptionError("DatetimeTZDtype() needs 'tz'.");
    this[INNER] = { kind: "datetime", zone: toZone(tz) };
  }
}

/** The dtype of periods of one length, such as `"M"`. */
export class PeriodDtype extends ExtensionDtype {
  constructor(freq: string | { freq: string }) {
    super();
    this[INNER] = parseDtype(
      `period[${readArguments<{ freq: string }>({ name: "PeriodDtype", positional: ["freq"] }, [freq]).freq}]`,
    );
  }
}

/** The options of `new IntervalDtype`. */
export interface IntervalDtypeOptions extends ClosedOptions {
  /** The dtype of the bounds. The default is float64. */
  subtype?: DtypeLike;
}

/** The dtype of intervals. */
export class IntervalDtype extends ExtensionDtype {
  constructor(...args: Optional<[subtype: DtypeLike, closed: IntervalClosed], IntervalDtypeOptions>) {
    super();
    const { subtype = "float64", closed } = readArguments<IntervalDtypeOptions>(
      { name: "IntervalDtype", positional: ["subtype", "closed"] },
      args,
    );
    this[INNER] = { kind: "interval", bounds: parseDtype(subtype), closed: toClosed(closed) };
  }
}
