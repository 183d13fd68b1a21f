// What may travel with a job that uses the library. It must give on an executor just what it would give here.
import { LIBRARY_FILES, LIBRARY_VARIABLE, type LibraryEntry } from "../library.js";
import type { FunctionSource } from "./function-source.js";
import type { AnyFunction, Inspector } from "./internals.js";
import { knownValues, nameValues } from "./known-values.js";

const FOLDER = new URL(".", import.meta.url).href;

const OUTSIDE_MODULES = /^require\("node:(child_process|dgram|fs|http|net|os|readline|tls|worker_threads)/;
const SESSIONS = /^\$library\[\d\]\.SparkSession\b/;
const OUTSIDE_GLOBALS = /^(globalThis|global|process|fetch)$/;
const PROCESS_IDS = ["pid", "ppid"];
const OUTSIDE = "reaches outside the function, to what is different on an executor";

export class LibraryRules {
  private readonly names: ReadonlyMap<unknown, string>;
  private readonly entry: LibraryEntry;

  private constructor(modules: readonly object[]) {
    const exports = modules.flatMap((module, i) =>
      Object.entries(module).map(([name, value]) => [value, `${LIBRARY_VARIABLE}[${i}].${name}`] as const),
    );
    this.names = nameValues(exports, new Map(knownValues()));
    this.entry = modules[0] as LibraryEntry;
  }

  static async load(): Promise<LibraryRules> {
    return new LibraryRules(await Promise.all(LIBRARY_FILES.map((file) => import(FOLDER + file))));
  }

  /** The code that names a value on an executor, if it has that value already. */
  nameOf(value: unknown): string | undefined {
    return this.names.get(value);
  }

  /** The code that makes one of the library's own values again. */
  codeOf(value: object): string | undefined {
    const packed = this.entry.packLibraryValue(value);
    return packed && `${LIBRARY_VARIABLE}[0].unpack(${JSON.stringify(packed)})`;
  }

  /** Why a value with this name on an executor is not the same there. */
  objectionToName(name: string): string | undefined {
    const root = /^(?:globalThis\.)?(\w*)/.exec(name)![1];
    return OUTSIDE_MODULES.test(name) || SESSIONS.test(name) || OUTSIDE_GLOBALS.test(root) ? OUTSIDE : undefined;
  }

  /** A copy of a frame, or of code inside the library, would not work with the executor's installation. */
  objectionToCopy(value: object, inspector: Inspector): string | undefined {
    const isOurs = (fn: unknown): boolean =>
      typeof fn === "function" && inspector.urlOf(fn as AnyFunction).startsWith(FOLDER);
    if (isOurs(value)) return "was made by koalas-ts in this process";
    for (let parent = Object.getPrototypeOf(value); parent; parent = Object.getPrototypeOf(parent)) {
      if (isOurs(parent.constructor)) return `is a ${value.constructor.name} of this process`;
    }
    return undefined;
  }

  objectionToSource({ variables, expression }: FunctionSource): string | undefined {
    const assigned = variables.find(({ isAssigned }) => isAssigned);
    if (assigned) return `assigns to \`${assigned.name}\`, and only the executor's copy would change`;
    const outside = variables.find(
      ({ name, properties }) =>
        OUTSIDE_GLOBALS.test(name) && !(name === "process" && properties?.every((key) => PROCESS_IDS.includes(key))),
    );
    if (outside) return `uses \`${outside.name}\`, and so ${OUTSIDE}`;
    return /\bimport\s*\(/.test(expression) ? `uses \`import()\`, and so ${OUTSIDE}` : undefined;
  }
}
