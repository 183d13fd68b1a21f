// Windows whose rows have weights that follow a curve.
import * as core from "@koalas-ts/core";
import { call, double, type Expr } from "@koalas-ts/core";
import { floatOf } from "../dtypes/convert.js";
import type { Values } from "../model/frame.js";
import { observed, specOf, type WindowSource } from "./source.js";

const cosines =
  (...terms: number[]) =>
  (place: number, size: number): number =>
    terms.reduce((sum, term, i) => sum + term * Math.cos((2 * Math.PI * i * place) / (size - 1)), 0);

const fromMiddle = (place: number, size: number): number => Math.abs(place - (size - 1) / 2);

const CURVES = {
  boxcar: (): number => 1,
  triang: (place: number, size: number): number => 1 - (2 * fromMiddle(place, size)) / (size + (size % 2)),
  bartlett: (place: number, size: number): number => 1 - (2 * fromMiddle(place, size)) / (size - 1),
  hann: cosines(0.5, -0.5),
  hamming: cosines(0.54, -0.46),
  blackman: cosines(0.42, -0.5, 0.08),
  gaussian: (place: number, size: number, std: number): number => Math.exp(-0.5 * (fromMiddle(place, size) / std) ** 2),
};

/** The curve of a weighted window. */
export type WindowType = keyof typeof CURVES;

export const WINDOW_TYPES = Object.keys(CURVES) as WindowType[];

export interface Weighted {
  readonly source: WindowSource;
  readonly type: WindowType;
  readonly size: number;
  readonly center: boolean;
  readonly minPeriods: number;
}

export function weightedStatistic(
  { source, type, size, center, minPeriods }: Weighted,
  name: "sum" | "mean",
  std: number | undefined,
  values: Values,
): Values {
  if ((type === "gaussian") !== (std !== undefined))
    throw new core.OptionError("'std' goes with a gaussian window, which needs it.");
  const ahead = center ? Math.floor((size - 1) / 2) : 0;
  const value = observed(name, values);
  const rows = Array.from({ length: size }, (_, place) => ({
    weight: double(size === 1 ? 1 : CURVES[type](place, size, std!)),
    value: core.callOver("lag", [value, core.int(size - 1 - place - ahead)], specOf(source, null)),
  }));
  const total = (term: (row: (typeof rows)[number]) => Expr): Expr =>
    core.combine(
      "+",
      rows.map((row) => core.when(core.isNotNull(row.value), term(row), double(0))),
    );
  const sum = total((row) => call("*", row.weight, row.value));
  const isEnough = call(
    ">=",
    total(() => double(1)),
    double(Math.max(minPeriods, 1)),
  );
  return floatOf(
    core.when(
      isEnough,
      name === "sum"
        ? sum
        : call(
            "try_divide",
            sum,
            total(({ weight }) => weight),
          ),
    ),
  );
}
