import { DATE, type DataType, decimalOf, DOUBLE, type Field, fieldOf, INT, LONG, STRING } from "@koalas-ts/interop";
import { AnalysisException } from "../errors.js";
import type { LocalFile } from "../plan/plan.js";

const NULL_FOLDER = "__HIVE_DEFAULT_PARTITION__";

function unescape(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escaped) => Buffer.from(escaped.replaceAll("%", ""), "hex").toString());
}

const escape = (text: string): string =>
  text.replace(
    /[^ -~\x80-\uffff]|["#%'*/:=?\\{[\]^]/g,
    (char) => `%${Buffer.from(char).toString("hex").toUpperCase()}`,
  );

/** The name of a partition's folder. No value can lead out of it. An empty value stands for null. */
export const partitionFolder = (name: string, value: string): string =>
  `${escape(name)}=${escape(value) || NULL_FOLDER}`;

/** The values that a file's `name=value` folders give it. */
export function partitionOf({ folders }: LocalFile): Map<string, string | null> {
  const pairs = folders.map((folder) => /^([^=]+)=(.*)$/s.exec(folder)).filter((pair) => pair !== null);
  return new Map(pairs.map(([, name, value]) => [unescape(name), value === NULL_FOLDER ? null : unescape(value)]));
}

const isWhole = (bits: number) => (text: string) =>
  /^[-+]?\d+$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text);

const TYPES: readonly (readonly [DataType, (text: string) => boolean])[] = [
  [INT, isWhole(32)],
  [LONG, isWhole(64)],
  [decimalOf(38, 0), (text) => /^[-+]?\d{1,38}$/.test(text)],
  [DOUBLE, (text) => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)],
  [DATE, (text) => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text)],
];

/** The columns that the files' folders stand for, typed from all their values. */
export function partitionFields(files: readonly LocalFile[]): Field[] {
  const partitions = files.map(partitionOf);
  const names = [...(partitions[0]?.keys() ?? [])];
  const odd = partitions.findIndex((partition) => [...partition.keys()].join("/") !== names.join("/"));
  if (odd >= 0) {
    const message = `${files[odd].name} is not in the same partition folders as ${files[0].name}.`;
    throw new AnalysisException("CONFLICTING_PARTITION_COLUMN_NAMES", message);
  }
  return names.map((name) => {
    const values = partitions.map((partition) => partition.get(name)!).filter((value) => value !== null);
    return fieldOf(name, (values.length && TYPES.find(([, fits]) => values.every(fits))?.[0]) || STRING);
  });
}
