import { types } from "node:util";
import { ClosureError } from "../../errors.js";
import { isCache, isPlanBuilder } from "./left-behind.js";
import { type FreeVariable, type FunctionSource, PARENT, sourceOf } from "./function-source.js";
import { type AnyFunction, Inspector, type Scope } from "./internals.js";
import { isModule, isObject, isUsersGlobal, knownValues } from "./known-values.js";
import type { LibraryRules } from "./library-rules.js";
import { primitiveCode, shellCode, wholeObjectCode } from "./shells.js";

export { ARROW_VARIABLE } from "./known-values.js";
export { LibraryRules } from "./library-rules.js";

/**
 * Statements that rebuild a value, with every function in it and all that those capture, and the code that names the
 * copy. What is shared or cyclic stays so. Throws a {@link ClosureError} that names whatever cannot be copied.
 * With `library`, the executor has the library, whose parts are then named. The list `$copies` holds all that is copied.
 */
export function serialize(value: object, library?: LibraryRules): { statements: string; result: string } {
  using inspector = new Inspector();
  const writer = new Writer(inspector, library);
  const result = writer.codeOf(value, []);
  writer.finish();
  return { statements: ["const $copies = [];", ...writer.statements].join("\n"), result };
}

/** The captured variables that lead to a value, outermost first, each with the properties followed from it. */
type Path = readonly string[];

const into = (path: Path, step: string): Path => (path.length ? [...path.slice(0, -1), path.at(-1) + step] : path);

function refuse(path: Path, reason: string): never {
  const subject = path.length ? `It captures \`${path.at(-1)}\`, which` : "It";
  const route = path.length > 1 ? ` The variables that lead there: ${path.join(" > ")}.` : "";
  throw new ClosureError(`This function cannot be sent to Spark's executors. ${subject} ${reason}.${route}`);
}

function refuseIf(path: Path, objection: string | undefined): void {
  if (objection) refuse(path, objection);
}

const NO_PLANS = `(() => { throw new Error("A function on values cannot work with frames or columns."); })`;

const FUNCTION_PROPERTIES: readonly PropertyKey[] = ["length", "name", "prototype", "arguments", "caller"];

class Writer {
  readonly statements: string[] = [];
  private readonly names = new Map<unknown, string>();
  /** Filling objects in is put off, so that cycles need no care and long chains no deep recursion. */
  private readonly unfilled: (() => void)[] = [];
  private readonly weakCollections = new Map<WeakMap<object, unknown> | WeakSet<object>, Path>();
  private readonly variableUses = new Map<string, { scope: Scope; isAssigned: boolean }[]>();

  constructor(
    private readonly inspector: Inspector,
    private readonly library?: LibraryRules,
  ) {}

  codeOf(value: unknown, path: Path): string {
    if (!isObject(value) && typeof value !== "symbol") return primitiveCode(value);
    if (this.names.has(value)) return this.names.get(value)!;
    const known = this.library?.nameOf(value) ?? knownValues().get(value);
    if (known) {
      refuseIf(path, this.library?.objectionToName(known));
      return known;
    }
    if (typeof value === "symbol") {
      const maker = Symbol.keyFor(value) === undefined ? "Symbol" : "Symbol.for";
      return this.define(value, `${maker}(${primitiveCode(value.description)})`);
    }
    if (types.isProxy(value)) refuse(path, "is a Proxy");
    const remade = this.library?.codeOf(value);
    if (remade) return this.define(value, remade);
    refuseIf(path, this.library?.objectionToCopy(value, this.inspector));
    if (isPlanBuilder(value)) return NO_PLANS;
    return typeof value === "function" ? this.copyFunction(value as AnyFunction, path) : this.copyObject(value, path);
  }

  finish(): void {
    const copied = new Map([...this.weakCollections.keys()].map((collection) => [collection, new Set<unknown>()]));
    do {
      this.fill();
      // A weak collection cannot be listed, but only the entries of keys that travel can ever be asked for.
      for (const [collection, path] of this.weakCollections) {
        const done = copied.get(collection) ?? copied.set(collection, new Set()).get(collection)!;
        for (const [key, name] of this.names) {
          if (!collection.has(key as object) || done.has(key)) continue;
          done.add(key);
          this.unfilled.push(() => {
            const entry = types.isWeakMap(collection)
              ? `set(${name}, ${this.codeOf((collection as WeakMap<object, unknown>).get(key as object), path)})`
              : `add(${name})`;
            this.statements.push(`${this.names.get(collection)}.${entry};`);
          });
        }
      }
    } while (this.unfilled.length);
  }

  private fill(from = 0): void {
    while (this.unfilled.length > from) this.unfilled.pop()!();
  }

  private define(value: unknown, code: string): string {
    const name = `$copies[${this.names.size}]`;
    this.names.set(value, name);
    this.statements.push(`${name} = ${code};`);
    return name;
  }

  private copyObject(value: object, path: Path): string {
    const owner: unknown = Object.getOwnPropertyDescriptor(value, "constructor")?.value;
    if (typeof owner === "function" && owner.prototype === value) return `${this.codeOf(owner, path)}.prototype`;
    const whole = wholeObjectCode(value);
    if (whole) return this.define(value, whole);
    const kind = value.constructor?.name ?? "object";
    const shell = shellCode(value) ?? refuse(path, `is a ${kind} and exists only in this process`);
    for (let parent = Object.getPrototypeOf(value); parent; parent = Object.getPrototypeOf(parent)) {
      const source = typeof parent.constructor === "function" && sourceOf(parent.constructor);
      if (isObject(source) && source.hasPrivateFields) refuse(path, `is a ${kind} with private fields`);
    }
    if (types.isWeakMap(value) || types.isWeakSet(value)) this.weakCollections.set(value, path);
    const name = this.define(value, shell);
    this.unfilled.push(() => this.fillObject(value, name, path));
    return name;
  }

  private fillObject(value: object, name: string, path: Path): void {
    const listOf = (items: Iterable<unknown>): string =>
      `[${Array.from(items, (item) => this.codeOf(item, into(path, "[…]"))).join()}]`;
    if (Array.isArray(value)) this.statements.push(`for (const item of ${listOf(value)}) ${name}.push(item);`);
    if (types.isSet(value)) this.statements.push(`for (const item of ${listOf(value)}) ${name}.add(item);`);
    if (types.isMap(value) && !isCache(value)) {
      const [keys, items] = [listOf(value.keys()), listOf(value.values())];
      this.statements.push(`{ const items = ${items}; ${keys}.forEach((key, i) => ${name}.set(key, items[i])); }`);
    }
    const isItem = (key: PropertyKey): boolean => typeof key === "string" && /^(\d+|length)$/.test(key);
    this.copyProperties(value, name, path, (key) => !Array.isArray(value) || !isItem(key));
    const parent: unknown = Object.getPrototypeOf(value);
    if (parent !== Object.prototype && parent !== Array.prototype) {
      this.statements.push(`Object.setPrototypeOf(${name}, ${this.codeOf(parent, path)});`);
    }
  }

  private copyProperties(value: object, name: string, path: Path, isWanted: (key: PropertyKey) => boolean): void {
    const entries = Reflect.ownKeys(value)
      .filter(isWanted)
      .map((key) => {
        // A bundler's module objects hold their exports behind getters, and V8 an error's stack.
        const isRead = isModule(value) || (key === "stack" && types.isNativeError(value));
        const descriptor = isRead
          ? { value: Reflect.get(value, key), enumerable: true }
          : Object.getOwnPropertyDescriptor(value, key)!;
        const step = into(path, `.${String(key)}`);
        const parts = Object.entries(descriptor).map(([part, item]) => `${part}:${this.codeOf(item, step)}`);
        return `[${this.codeOf(key, path)}]:{${parts.join()}}`;
      });
    if (entries.length) this.statements.push(`Object.defineProperties(${name}, {${entries.join()}});`);
  }

  private copyFunction(fn: AnyFunction, path: Path): string {
    const internals = this.inspector.internalsOf(fn);
    if (internals["[[TargetFunction]]"]) {
      const { "[[TargetFunction]]": target, "[[BoundThis]]": receiver, "[[BoundArgs]]": args = [] } = internals;
      const [callee, ...bound] = [target, receiver, ...Array.from(args)].map((part) => this.codeOf(part, path));
      return this.define(fn, `${callee}.bind(${bound.join()})`);
    }
    const source = sourceOf(fn);
    if (typeof source === "string") refuse(path, source);
    refuseIf(path, this.library?.objectionToSource(source));
    const scopes = [
      { description: "Class", object: { [PARENT]: Object.getPrototypeOf(fn) } },
      ...Array.from(internals["[[Scopes]]"] ?? []),
    ];
    const captured = source.variables.flatMap((variable) => this.capture(variable, scopes, path));
    const variables = captured.map(({ name }) => name).join();
    const valuesOf = (wanted: (variable: FreeVariable) => boolean): string =>
      captured.map((variable) => (wanted(variable) ? variable.write() : "undefined")).join();

    // A class reads some variables while it is being defined, so those must be whole before it.
    const pending = this.unfilled.length;
    const early = valuesOf(({ isReadAtOnce }) => isReadAtOnce);
    if (captured.some(({ isReadAtOnce }) => isReadAtOnce)) this.fill(pending);
    if (this.names.has(fn)) return this.names.get(fn)!;
    const setter = `$copies[${-this.names.size - 1}]`;
    const maker = `(${variables}) => (${setter} = ($values) => ([${variables}] = $values), ${source.expression})`;
    const name = this.define(fn, `(${maker})(${early})`);
    this.unfilled.push(() => {
      this.statements.push(`${setter}([${valuesOf(() => true)}]);`);
      this.statements.push(`Object.defineProperty(${name}, "name", { value: ${primitiveCode(String(fn.name))} });`);
      this.fillFunction(fn, name, source, path);
    });
    return name;
  }

  /** What was attached to a function or its prototype. The methods that a class declares come with its source. */
  private fillFunction(fn: AnyFunction, name: string, { isClass, expression }: FunctionSource, path: Path): void {
    const isDeclared = (owner: object, key: PropertyKey): boolean => {
      const { value, get, set } = Object.getOwnPropertyDescriptor(owner, key)!;
      const member: unknown = value ?? get ?? set;
      return isClass && typeof member === "function" && expression.includes(Function.prototype.toString.call(member));
    };
    this.copyProperties(fn, name, path, (key) => !FUNCTION_PROPERTIES.includes(key) && !isDeclared(fn, key));
    const prototype: unknown = fn.prototype;
    if (!isObject(prototype) || types.isGeneratorFunction(fn)) return;
    if (!isClass && Object.getOwnPropertyDescriptor(prototype, "constructor")?.value !== fn) {
      this.statements.push(`${name}.prototype = ${this.codeOf(prototype, path)};`);
      return;
    }
    this.copyProperties(
      prototype,
      `${name}.prototype`,
      path,
      (key) => key !== "constructor" && !isDeclared(prototype, key),
    );
    this.statements.push(
      `Object.setPrototypeOf(${name}.prototype, ${this.codeOf(Object.getPrototypeOf(prototype), path)});`,
    );
  }

  /** Nothing for a global that executors have too. */
  private capture(
    variable: FreeVariable,
    scopes: readonly Scope[],
    path: Path,
  ): (FreeVariable & { write(): string })[] {
    const { name, properties } = variable;
    const scope = scopes.find(({ description, object }) =>
      description === "Global" ? isUsersGlobal(name) : Object.hasOwn(object, name),
    );
    if (!scope && variable.isReadAtOnce && !(name in globalThis))
      refuse(path, `is a class with a key computed from ${name}`);
    if (!scope) return [];
    const [value, here] = [scope.object[name], [...path, name]];
    this.checkSharing(variable, scope, here);
    // Of a whole module, only the exports that are used travel.
    const exportsCode = (module: Record<string, unknown>, names: readonly string[]): string =>
      `{${names.map((key) => `${key}:${this.codeOf(module[key], into(here, `.${key}`))}`).join()}}`;
    const write = (): string =>
      properties && isModule(value) ? exportsCode(value, properties) : this.codeOf(value, here);
    return [{ ...variable, write }];
  }

  /** Each function gets variables of its own, so one would not see what another assigns. */
  private checkSharing({ name, isAssigned }: FreeVariable, scope: Scope, path: Path): void {
    const uses = this.variableUses.get(name) ?? [];
    const layoutOf = ({ description, object }: Scope): string => [description, ...Object.keys(object)].join();
    if (uses.some((use) => (isAssigned || use.isAssigned) && layoutOf(use.scope) === layoutOf(scope))) {
      refuse(path, "is assigned by one function and used by another (keep it in an object that both capture)");
    }
    this.variableUses.set(name, [...uses, { scope, isAssigned }]);
  }
}
