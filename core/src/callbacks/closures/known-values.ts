// The objects that an executor already has, which are named there and never copied.
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import * as arrow from "apache-arrow";

/** The variable under which a script finds apache-arrow. */
export const ARROW_VARIABLE = "$arrow";

const NODE_MODULES = `assert buffer child_process crypto dgram events fs fs/promises http https net os path perf_hooks
  querystring readline stream string_decoder timers timers/promises tls url util v8 vm worker_threads zlib`.split(
  /\s+/,
);

const NODE_GLOBALS = `global process Buffer URL URLSearchParams TextEncoder TextDecoder AbortController AbortSignal
  atob btoa structuredClone queueMicrotask fetch crypto performance navigator setTimeout setInterval setImmediate
  clearTimeout clearInterval clearImmediate`.split(/\s+/);

export const isObject = (value: unknown): value is object =>
  (typeof value === "object" && value !== null) || typeof value === "function";

/** Whether a global variable is one that the user's program made. */
export function isUsersGlobal(name: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(globalThis, name) && !NODE_GLOBALS.includes(name);
}

let known: Map<unknown, string> | undefined;

/** The code that names each of them. */
export function knownValues(): ReadonlyMap<unknown, string> {
  if (known) return known;
  const require = createRequire(import.meta.url);
  const standard = runInNewContext("Object.getOwnPropertyNames(globalThis)") as string[];
  const globals = [...standard, ...NODE_GLOBALS].filter((name) => name !== "globalThis" && name !== "global");
  const roots: Named[] = [
    ...globals.map((name) => [Reflect.get(globalThis, name), `globalThis.${name}`] as const),
    ...NODE_MODULES.map((name) => [require(`node:${name}`), `require("node:${name}")`] as const),
    ...Object.entries(arrow).map(([name, value]) => [value, `${ARROW_VARIABLE}.${name}`] as const),
  ];
  const table = new Map<unknown, string>([
    [globalThis, "globalThis"],
    [arrow, ARROW_VARIABLE],
    [process.stdout, "process.stdout"],
    [process.stderr, "process.stderr"],
  ]);
  return (known = nameValues(roots, table));
}

/** A value, and the code that names it. */
type Named = readonly [unknown, string];

/** Adds the roots and their members to the table, unless it has them. */
export function nameValues(roots: readonly Named[], table: Map<unknown, string>): Map<unknown, string> {
  let level = roots;
  // Three levels reach as far as `Object.prototype.hasOwnProperty` and `Intl.Collator.prototype`.
  for (let depth = 0; depth < 3; depth++) {
    const fresh = level.filter(([value, code]) => isNameable(value) && !table.has(value) && table.set(value, code));
    level = fresh.flatMap(([value, code]) => (isObject(value) ? membersOf(value, code) : []));
  }
  return table;
}

const isNameable = (value: unknown): boolean => isObject(value) || typeof value === "symbol";

// Test runners hand out modules behind a Proxy, which counts too.
export const isModule = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && Reflect.get(value, Symbol.toStringTag) === "Module";

/** A getter is not called, except that a bundler's module objects hold their exports behind them. */
function membersOf(owner: object, code: string): Named[] {
  return Object.entries(Object.getOwnPropertyDescriptors(owner))
    .filter(([name]) => !name.startsWith("_") && name !== "mainModule")
    .map(([name, { value }]) => [isModule(owner) ? owner[name] : value, `${code}[${JSON.stringify(name)}]`]);
}
