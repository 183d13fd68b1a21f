// The formats of `to_number` and `to_char`, such as `S$9,999.00`.
import { decimalOf, type DecimalType, MAX_PRECISION } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";

export interface NumberFormat {
  /** `S`, `MI` or empty. */
  readonly leadingSign: string;
  readonly leadingDollar: boolean;
  /** The runs of `0` and `9` before the point, which commas separate. */
  readonly groups: readonly string[];
  readonly hasPoint: boolean;
  readonly scale: number;
  /** `S`, `MI`, `PR` or empty. */
  readonly trailingSign: string;
}

const FORMAT = /^(S|MI)?(\$)?([09]+(?:[,G][09]+)*)?(?:([.D])([09]*))?(S|MI|PR)?$/;

export const wholeDigitsOf = ({ groups }: NumberFormat): number => groups.join("").length;

export const typeOfFormat = (format: NumberFormat): DecimalType =>
  decimalOf(wholeDigitsOf(format) + format.scale, format.scale);

export function parseNumberFormat(text: string): NumberFormat {
  const [, leadingSign = "", dollar, whole, point, fraction = "", trailingSign = ""] =
    FORMAT.exec(text.toUpperCase()) ?? [];
  const format = {
    leadingSign,
    leadingDollar: Boolean(dollar),
    groups: whole?.split(/[,G]/) ?? [],
    hasPoint: Boolean(point),
    scale: fraction.length,
    trailingSign,
  };
  const digits = wholeDigitsOf(format) + format.scale;
  const repeatsSign = leadingSign !== "" && leadingSign === trailingSign;
  if (digits > 0 && digits <= MAX_PRECISION && !repeatsSign) return format;
  throw new AnalysisException(
    "INVALID_FORMAT.WRONG_NUM_TOKEN",
    `'${text}' is not a number format. In order it takes S or MI, $, digits (0 or 9) with commas, a point, digits, and S, MI or PR.`,
  );
}
