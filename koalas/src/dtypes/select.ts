import { ValueError } from "@koalas-ts/core";
import type { Frame } from "../model/frame.js";
import { type Dtype, isNumber } from "./dtype.js";
import { dtypeName, parseDtype } from "./names.js";

/** A dtype's name or a family's, such as `"number"`, or a list of them. */
export type DtypeChoice = string | readonly string[] | null;

type Test = (dtype: Dtype) => boolean;

const isKind =
  (kind: Dtype["kind"]): Test =>
  (dtype) =>
    dtype.kind === kind;
const isNaive: Test = (dtype) => dtype.kind === "datetime" && dtype.zone === null;
const isZoned: Test = (dtype) => dtype.kind === "datetime" && dtype.zone !== null;
const isNamed =
  (...names: string[]): Test =>
  (dtype) =>
    names.includes(dtypeName(dtype));

const FAMILIES: ReadonlyMap<string, Test> = new Map<string, Test>([
  // NumPy counts a timedelta as an integer.
  ["number", (dtype) => isNumber(dtype) || dtype.kind === "timedelta"],
  ["integer", (dtype) => dtype.kind === "int" || dtype.kind === "timedelta"],
  ["floating", isKind("float")],
  ["int", isNamed("int32", "int64")],
  ["float", isKind("float")],
  ["datetime", isNaive],
  ["datetime64", isNaive],
  ["datetimetz", isZoned],
  ["timedelta", isKind("timedelta")],
]);

function testFor(name: string): Test {
  // Text counts as objects too, as it did before pandas 3 gave it a dtype.
  if (name === "object" || name === "O") return isNamed("object", "str");
  const family = FAMILIES.get(name);
  return family ? (dtype) => !dtype.asObject && family(dtype) : isNamed(dtypeName(parseDtype(name)));
}

/** The columns whose dtype is among `include`, if that is given, and not among `exclude`. */
export function selectDtypes(frame: Frame, include?: DtypeChoice, exclude?: DtypeChoice): Frame {
  const [included, excluded] = [include, exclude].map((names) => [names ?? []].flat());
  if (!included.length && !excluded.length) throw new ValueError("At least one dtype must be included or excluded.");
  const both = included.find((name) => excluded.includes(name));
  if (both) throw new ValueError(`The dtype '${both}' is both included and excluded.`);
  const [wanted, unwanted] = [included, excluded].map((names) => names.map(testFor));
  const isKept: Test = (dtype) =>
    (!wanted.length || wanted.some((test) => test(dtype))) && !unwanted.some((test) => test(dtype));
  return { ...frame, columns: frame.columns.filter(({ dtype }) => isKept(dtype)) };
}
