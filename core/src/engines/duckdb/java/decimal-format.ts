// `format_number`, which is Java's DecimalFormat.
import { Decimal } from "@koalas-ts/interop";
import { unsupported } from "../bridges/bridge.js";
import { roundDecimal } from "./decimal-math.js";

interface Pattern {
  readonly prefix: string;
  readonly suffix: string;
  /** 0 for no commas. */
  readonly groupSize: number;
  readonly leastDigits: number;
  readonly leastPlaces: number;
  readonly mostPlaces: number;
}

const AFFIX = "[^#0,.;'%‰¤E]*";
const PATTERN = new RegExp(`^(${AFFIX})([#,]*[0,]*)(?<!,)(?:\\.(?=[0#])(0*)(#*))?(${AFFIX})$`);

function patternOf(format: number | string): Pattern {
  if (typeof format === "number" || format === "") {
    const places = Number(format);
    return { prefix: "", suffix: "", groupSize: 3, leastDigits: 1, leastPlaces: places, mostPlaces: places };
  }
  const [, prefix, whole, zeros = "", optional = "", suffix] = PATTERN.exec(format) ?? [];
  if (!whole && !zeros && !optional) throw unsupported(`format_number() with the pattern '${format}'`);
  // With no 0 anywhere, the digit next to the point is always written.
  const isImplied = !whole.includes("0") && !zeros && optional !== "";
  return {
    prefix,
    suffix,
    groupSize: whole.includes(",") ? whole.length - whole.lastIndexOf(",") - 1 : 0,
    leastDigits: isImplied && whole ? 1 : whole.split("0").length - 1,
    leastPlaces: isImplied && !whole ? 1 : zeros.length,
    mostPlaces: zeros.length + optional.length,
  };
}

const MAX_EXACT_DIGITS = 100;

/** A double is written with its shortest digits, but whether it is at a half is judged from its exact value. */
function rounded(value: number | bigint | Decimal, places: number): Decimal {
  const shortest = Decimal.from(value);
  const looksHalf = typeof value === "number" && shortest.scale === places + 1 && shortest.unscaled % 5n === 0n;
  return roundDecimal(looksHalf ? Decimal.from(value.toPrecision(MAX_EXACT_DIGITS)) : shortest, places, "halfEven");
}

export function formatNumber(value: number | bigint | Decimal, format: number | string): string | null {
  if (typeof format === "number" && format < 0) return null;
  if (Number.isNaN(value)) return "NaN";
  const { prefix, suffix, groupSize, leastDigits, leastPlaces, mostPlaces } = patternOf(format);
  const sign = Number(value) < 0 || Object.is(value, -0) ? "-" : "";
  if (value === Infinity || value === -Infinity) return `${sign}${prefix}∞${suffix}`;
  const [, whole, fraction = ""] = /^-?0*(\d*)(?:\.(\d*?)0*)?$/.exec(rounded(value, mostPlaces).toString())!;
  const places = fraction.padEnd(leastPlaces, "0");
  const digits = whole.padStart(Math.max(leastDigits, places ? 0 : 1), "0");
  const grouped = groupSize ? digits.replace(new RegExp(`\\B(?=(\\d{${groupSize}})+$)`, "g"), ",") : digits;
  return `${sign}${prefix}${grouped}${places && `.${places}`}${suffix}`;
}
