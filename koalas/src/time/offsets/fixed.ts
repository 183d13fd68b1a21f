// Offsets of a fixed length.
import { ValueError } from "@koalas-ts/core";
import { DAY, HOUR, MILLISECOND, MINUTE, SECOND } from "../calendar/days.js";
import { BaseOffset, type OffsetArguments, type OffsetOptions, readSteps } from "./base.js";
import { evenRule, type Rule } from "./rule.js";

const fixed =
  (code: string, length: bigint) =>
  ({ normalize }: OffsetOptions): Rule => {
    if (normalize) throw new ValueError("An offset of a fixed length cannot have 'normalize'.");
    return evenRule(code, length);
  };

/** Calendar days, which keep the time on the wall clock. The alias is `D`. */
export class Day extends BaseOffset {
  constructor(...args: OffsetArguments) {
    super(readSteps("Day", args, fixed("D", DAY)));
  }
}

/** Hours. The alias is `h`. */
export class Hour extends BaseOffset {
  constructor(...args: OffsetArguments) {
    super(readSteps("Hour", args, fixed("h", HOUR)));
  }
}

/** Minutes. The alias is `min`. */
export class Minute extends BaseOffset {
  constructor(...args: OffsetArguments) {
    super(readSteps("Minute", args, fixed("min", MINUTE)));
  }
}

/** Seconds. The alias is `s`. */
export class Second extends BaseOffset {
  constructor(...args: OffsetArguments) {
    super(readSteps("Second", args, fixed("s", SECOND)));
  }
}

/** Milliseconds. The alias is `ms`. */
export class Milli extends BaseOffset {
  constructor(...args: OffsetArguments) {
    super(readSteps("Milli", args, fixed("ms", MILLISECOND)));
  }
}

/** Microseconds. The alias is `us`. */
export class Micro extends BaseOffset {
  constructor(...args: OffsetArguments) {
    super(readSteps("Micro", args, fixed("us", 1n)));
  }
}
