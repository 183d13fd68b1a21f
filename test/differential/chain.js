import { isDeepStrictEqual } from "node:util";
import { differenceInContent, differenceInDtype, familyOf, pairsOf, sameCells } from "./compare.js";
import {
  AMENDMENT_RULES,
  CONTENT_RULES,
  DTYPE_RULES,
  ERROR_RULES,
  GAP_RULES,
  RESULT_RULES,
  ruleFor,
} from "./excuses.js";
import { frameSource } from "./frames.js";
import { describe, runLine } from "./koalas.js";

const NO_INPUT = { kind: "nothing", index: [], columns: [], columnNames: [] };

/** The lines that make a program's frames. `other` is left out unless a step reads it. */
export function openingLines({ frames, steps }) {
  const usesOther = !steps || steps.some((line) => /\bother\b/.test(line));
  return [`${usesOther ? `other = ${frameSource(frames.other)}; ` : ""}x = ${frameSource(frames.x)}`];
}

/** A program that runs in both libraries, a line at a time, and is compared after each line. */
export class Chain {
  /** The names of the rules that excused a difference. */
  excuses = new Set();
  /** `{ kind, detail }` for the first difference that no rule excuses. */
  failure;
  /** The last result in both libraries, while another step can follow it. */
  results;
  #pandas;
  #frames;
  #variables = {};
  #inputs = [];
  #hadGaps = false;
  #previous = "";

  constructor(pandas, frames) {
    this.#frames = frames;
    this.#pandas = pandas;
  }

  /** Runs one more line. Gives false, and changes nothing, if pandas refuses it. */
  async step(line) {
    const { result: theirs } = await this.#pandas.run(line);
    if (!theirs) return false;
    const input = this.results?.theirs ?? NO_INPUT;
    this.results = undefined;
    const otherLength = this.#frames.other.columns[0].values.length;
    // `other` is compared only through the results that it goes into.
    const step = {
      line,
      previous: this.#previous,
      input,
      otherLength,
      hadGaps: this.#hadGaps || /\bother\b/.test(line),
    };
    this.#previous = line;
    let ours;
    try {
      this.#variables = await runLine(line, this.#variables);
      ours = await describe(this.#variables.x);
    } catch (error) {
      const rule = ruleFor(ERROR_RULES, error, theirs, step) ?? (await this.#amended(step, ({ refusal }) => refusal));
      this.#judge(rule, { kind: error.name, detail: error.message });
      return true;
    }
    this.#compare(ours, await this.#reference(ours, theirs, step), step);
    return true;
  }

  /** Reads each earlier result again, to see that no later step changed it. */
  async checkInputs() {
    for (const { x, before } of this.failure ? [] : this.#inputs.slice(0, -1)) {
      if (differenceInContent(await describe(x), before) || !isDeepStrictEqual(x.columns, before.labels))
        this.failure = { kind: "changed input", detail: "An earlier result reads differently after the last step." };
    }
  }

  /** The name of the first rule under whose amendment pandas' answer passes the test. */
  async #amended(step, passes) {
    for (const [name, amendmentFor] of Object.entries(AMENDMENT_RULES)) {
      const amendment = amendmentFor(step);
      if (amendment && passes(await this.#pandas.run(step.line, amendment))) return name;
    }
  }

  /** pandas' result, or the one that it gives under an amendment, if only that one fits. */
  async #reference(ours, theirs, step) {
    const fits = (result) => !differenceInContent(ours, result) || ruleFor(CONTENT_RULES, ours, result, step);
    if (fits(theirs)) return theirs;
    let amended;
    const rule = await this.#amended(step, ({ result }) => (amended = result) && fits(result));
    if (!rule) return theirs;
    this.excuses.add(rule);
    return amended;
  }

  #judge(rule, failure) {
    if (rule) this.excuses.add(rule);
    else this.failure ??= failure;
  }

  #compare(ours, theirs, step) {
    const difference = differenceInContent(ours, theirs);
    if (difference) return this.#judge(ruleFor(CONTENT_RULES, ours, theirs, step), difference);
    const pairs = pairsOf(ours, theirs);
    const resultRule = ruleFor(RESULT_RULES, theirs);
    if (resultRule) this.excuses.add(resultRule);
    let canGoOn = !resultRule && ours.kind !== "scalar";
    for (const [column, expected] of pairs) {
      if (familyOf(column.dtype) === familyOf(expected.dtype)) continue;
      const rule = ruleFor({ ...GAP_RULES, ...DTYPE_RULES }, column, expected, step);
      this.#judge(rule, differenceInDtype(column, expected));
      this.#hadGaps = true;
      canGoOn &&= rule in GAP_RULES;
    }
    const { x } = this.#variables;
    this.#inputs.push({ x, before: { ...ours, labels: x?.columns } });
    // Floats that differ in their last digits would rank, tie and round differently from here on.
    const isExact = pairs.every(([column, expected]) => sameCells(column.values, expected.values, true));
    if (isExact && canGoOn) this.results = { ours, theirs };
  }
}

/** The failure of a program that is already written, if it has one. */
export async function failureOf(pandas, program) {
  const chain = new Chain(pandas, program.frames);
  for (const line of [...openingLines(program), ...program.steps]) {
    if (!(await chain.step(line))) return undefined;
    if (!chain.results) break;
  }
  await chain.checkInputs();
  return chain.failure;
}
