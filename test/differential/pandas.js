import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import * as ks from "../../dist/index.js";
import { installPandas, PYTHON } from "../../scripts/python.js";
import { Code } from "./literal.js";
import { toPython } from "./to-python.js";

const DECODERS = {
  tuple: (items) => ks.tuple(...items),
  list: (items) => items,
  int: (digits) => (Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits)),
  float: Number,
  time: (millis) => new Date(millis),
  span: (micros) => ks.Timedelta(BigInt(micros), "us"),
  other: (text) => new Code(text),
};

function decode(_, value) {
  const [tag] = value?.constructor === Object ? Object.keys(value) : [];
  return tag in DECODERS ? DECODERS[tag](value[tag]) : value;
}

/** One process of real pandas. */
export class Pandas {
  #process = spawn(PYTHON, ["-B", fileURLToPath(new URL("pandas_process.py", import.meta.url))], {
    env: { ...process.env, ...installPandas("scipy") },
    stdio: ["pipe", "pipe", "inherit"],
  });
  #answers = createInterface({ input: this.#process.stdout })[Symbol.asyncIterator]();

  /**
   * Runs a line of JavaScript as Python. Gives `{ result }`, or `{ refusal }` and leaves the variables as they were.
   * With the name of an amendment, the line takes the place of the last one.
   */
  async run(line, amendment) {
    this.#process.stdin.write(`${JSON.stringify({ line: toPython(line), amendment })}\n`);
    const { value, done } = await this.#answers.next();
    if (done) throw new Error(`pandas ended while it ran: ${toPython(line)}`);
    return JSON.parse(value, decode);
  }

  close() {
    this.#process.stdin.end();
  }
}
