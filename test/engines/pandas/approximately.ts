import * as ks from "koalas-ts";
import { expect } from "vitest";

/** Plain data with each number cut to ten digits, since engines add in different orders. */
export function rounded(value) {
  if (typeof value === "number") return Number(value.toPrecision(10)) + 0;
  if (Array.isArray(value)) return value.map(rounded);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, rounded(item)]));
}

async function expectTogether(cases, options, expected): Promise<void> {
  const frame = new ks.DataFrame(Object.fromEntries(cases.map(([result], i) => [`case ${i}`, result])), options);
  expect(rounded(Object.values(await frame.to_dict("list")))).toEqual(expected);
}

/** Checks Series over the same rows, each beside its expected values, in one query. */
export function expectColumns(cases): Promise<void> {
  return expectTogether(
    cases,
    {},
    cases.map(([, values]) => values),
  );
}

/** Checks lazy scalars, each beside its expected value, in one query. */
export function expectScalars(cases): Promise<void> {
  return expectTogether(
    cases,
    { index: [0] },
    cases.map(([, value]) => [value]),
  );
}
