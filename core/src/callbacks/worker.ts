// What Node runs on an executor, once a partition. It gets there as any other closure does.
//
// Each line in is one row: its arguments as JSON, a tab, and a tail. Each line out is a JSON list of rows, or else
// FAILURE_MARK and a message, which the query raises as an error.
import type { Batch, DataType } from "@koalas-ts/interop";
import type { BatchMapper } from "../plan/plan.js";
import type { Callback } from "./builders.js";
import { describeFailure, evaluateCallback } from "./evaluate.js";
import { readLines, writeLine } from "./pipes.js";
import { columnFromWire, columnToWire, wireField, type WireStruct } from "./wire.js";

export const FAILURE_MARK = "!";

/** The tail of a group's first row. */
export const GROUP_START = "1";

const ROWS_PER_BATCH = 2048;
/** Long rows make a shorter batch, since a string can only be so long. */
const CHARACTERS_PER_BATCH = 2 ** 23;

export type Job =
  | {
      /** The arguments of all the callbacks come side by side. The tail holds the other columns, and is sent back. */
      readonly kind: "columns";
      readonly callbacks: readonly Callback[];
    }
  | {
      readonly kind: "partition" | "groups";
      readonly mapper: BatchMapper;
      readonly parameterTypes: readonly DataType[];
      readonly resultTypes: readonly DataType[];
    };

const tailOf = (line: string): string => line.slice(line.indexOf("\t") + 1);

/** The input, a batch of lines at a time. */
class Input {
  private readonly lines = readLines();
  private next = this.lines.next();

  get isDone(): boolean {
    return Boolean(this.next.done);
  }

  /** The next lines, up to the end of the input or to one that `stopsAt` accepts. */
  take(stopsAt: (line: string) => boolean = () => false): string[] {
    const taken: string[] = [];
    let characters = 0;
    const hasRoom = (): boolean => taken.length < ROWS_PER_BATCH && characters < CHARACTERS_PER_BATCH;
    while (!this.next.done && hasRoom() && !stopsAt(this.next.value)) {
      taken.push(this.next.value);
      characters += this.next.value.length;
      this.next = this.lines.next();
    }
    return taken;
  }
}

function batchOf(lines: readonly string[], types: readonly DataType[]): Batch {
  const rows = lines.map((line) => JSON.parse(line.slice(0, line.indexOf("\t"))) as WireStruct);
  const columnAt = (field: string, type: DataType): Batch["columns"][number] =>
    columnFromWire(
      rows.map((row) => row[field]),
      type,
    );
  return { length: rows.length, columns: types.map((type, i) => columnAt(wireField(i), type)) };
}

/** A failure is part of its row's result, so that it counts only where the query reads that result. */
async function addColumns(input: Input, callbacks: readonly Callback[]): Promise<void> {
  const types = callbacks.flatMap(({ parameterTypes }) => parameterTypes);
  while (!input.isDone) {
    const lines = input.take();
    const columns = [...batchOf(lines, types).columns];
    const fields = callbacks.map((callback, i) => {
      const args = { length: lines.length, columns: columns.splice(0, callback.parameterTypes.length) };
      const failures: string[] = [];
      const results = evaluateCallback(callback, args, (thrown, row) => (failures[row] = describeFailure(thrown)));
      return columnToWire(results, callback.resultType).map(
        (value, row) => `,"${wireField(i + 1)}":${JSON.stringify({ f0: value, f1: failures[row] })}`,
      );
    });
    const rows = lines.map((line, row) => `{"f0":${tailOf(line)}${fields.map((field) => field[row]).join("")}}`);
    await writeLine(`[${rows.join()}]`);
  }
}

async function mapRuns(input: Input, job: Job & { kind: "partition" | "groups" }): Promise<void> {
  // Small groups share a line, since each write costs more than a few rows do.
  const unsent: string[] = [];
  let characters = 0;
  const send = (): Promise<void> => {
    characters = 0;
    return writeLine(`[${unsent.splice(0).join()}]`);
  };
  while (!input.isDone) {
    let starts = 0;
    const isNextGroup = (line: string): boolean =>
      job.kind === "groups" && tailOf(line) === GROUP_START && starts++ > 0;
    const batches = function* (): Generator<Batch> {
      for (let lines = input.take(isNextGroup); lines.length; lines = input.take(isNextGroup)) {
        yield batchOf(lines, job.parameterTypes);
      }
    };
    for await (const { length, columns } of job.mapper(batches())) {
      const rows = Array.from({ length }, (): WireStruct => ({}));
      job.resultTypes.forEach((type, i) => {
        const field = wireField(i);
        columnToWire(columns[i], type).forEach((value, row) => (rows[row][field] = value));
      });
      for (const row of rows) {
        unsent.push(JSON.stringify(row));
        characters += unsent.at(-1)!.length;
        if (unsent.length === ROWS_PER_BATCH || characters >= CHARACTERS_PER_BATCH) await send();
      }
    }
    // A mapper need not read all of its rows.
    while (input.take(isNextGroup).length);
  }
  if (unsent.length) await send();
}

/** `check` is called after the last row, and fails the job if it throws. */
export async function runWorker(job: Job, check?: () => void): Promise<void> {
  const input = new Input();
  // Rows would be missing without a word if a function ended the process, or awaited something that never comes.
  let isFinished = false;
  process.on("exit", () => {
    if (isFinished) return;
    console.error("Node ended before the function had run on all of its rows.");
    process.exitCode ||= 1;
  });
  try {
    await (job.kind === "columns" ? addColumns(input, job.callbacks) : mapRuns(input, job));
    check?.();
  } catch (thrown) {
    await writeLine(FAILURE_MARK + JSON.stringify(describeFailure(thrown)));
    // Spark reports a broken pipe in place of our message unless its input is read to the end.
    while (input.take().length);
  }
  isFinished = true;
  process.exit(0);
}
