import { type Field, type LocalTable, LONG, STRING, ValueError } from "@koalas-ts/interop";
import { newAttribute } from "./attributes.js";
import type { Checkpoint, FileSource, Local, Plan, Range, Scan, Storage, Table } from "./plan.js";

export function range(start: number | bigint, end: number | bigint, step: number | bigint = 1): Range {
  if (BigInt(step) === 0n) throw new ValueError("The step of a range cannot be 0.");
  return {
    kind: "range",
    start: BigInt(start),
    end: BigInt(end),
    step: BigInt(step),
    output: [newAttribute(LONG, false)],
  };
}

export function rangeLength({ start, end, step }: Range): bigint {
  const length = (end - start + step - (step > 0n ? 1n : -1n)) / step;
  return length > 0n ? length : 0n;
}

/** One row, to select constants from. */
export const singleRow = (): Range => range(0, 1);

export function local(table: LocalTable, nullable: readonly boolean[] = []): Local {
  const columns = table.types.map((type, i) => newAttribute(type, nullable[i]));
  const position = newAttribute(LONG, false);
  return { kind: "local", table, columns, position, output: [...columns, position] };
}

/** Keeps the attributes of `plan`, so expressions over it stay valid over the checkpoint. */
export function checkpoint(plan: Plan, storage?: Storage): Checkpoint {
  const position = newAttribute(LONG, false);
  return {
    kind: "checkpoint",
    kept: { plan, storage },
    columns: plan.output,
    position,
    output: [...plan.output, position],
  };
}

/** A checkpoint that an engine may put off until the rows are read a second time. */
export const deferredCheckpoint = (plan: Plan): Checkpoint => ({
  ...checkpoint(plan),
  kept: { plan, isDeferred: true },
});

export function scan(source: FileSource, fields: readonly Field[]): Scan {
  const columns = fields.map(({ type }) => newAttribute(type));
  const [file, block, row] = [STRING, LONG, LONG].map((type) => newAttribute(type, false));
  return {
    kind: "scan",
    source,
    fields,
    columns,
    location: { file, block, row },
    output: [...columns, file, block, row],
  };
}

export function storedTable(name: string, fields: readonly Field[], access: Pick<Table, "open" | "reads"> = {}): Table {
  const output = fields.map(({ type, nullable }) => newAttribute(type, nullable));
  return { kind: "table", name, fields, output, ...access };
}
