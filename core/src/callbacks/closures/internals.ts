import { Session } from "node:inspector";

export type AnyFunction = (...args: never[]) => unknown;

/** The variables of one scope around a function. */
export interface Scope {
  readonly description: string;
  readonly object: Readonly<Record<string, unknown>>;
}

/** What V8 keeps of a function and JavaScript does not show. */
export interface Internals {
  /** Innermost first. */
  readonly "[[Scopes]]"?: readonly Scope[];
  readonly "[[FunctionLocation]]"?: { readonly scriptId: string };
  readonly "[[TargetFunction]]"?: AnyFunction;
  readonly "[[BoundThis]]"?: unknown;
  readonly "[[BoundArgs]]"?: readonly unknown[];
}

const SLOT = "koalas-ts.closure";

/** Reads functions through this process's own inspector. It opens no port, and its replies come at once. */
export class Inspector implements Disposable {
  private readonly session = new Session();
  private readonly slot: { subject?: AnyFunction; found: Record<string, unknown> } = { found: {} };
  private readonly slotId: string;
  private scriptUrls: Map<string, string> | undefined;
  private readonly urls = new Map<AnyFunction, string>();

  constructor() {
    this.session.connect();
    Reflect.set(globalThis, Symbol.for(SLOT), this.slot);
    const expression = `globalThis[Symbol.for("${SLOT}")]`;
    this.slotId = this.post("Runtime.evaluate", { expression }).result.objectId!;
    Reflect.deleteProperty(globalThis, Symbol.for(SLOT));
  }

  internalsOf(subject: AnyFunction): Internals {
    Object.assign(this.slot, { subject, found: {} });
    const { objectId } = this.callOnSlot("function () { return this.subject; }", []);
    const { internalProperties = [] } = this.post("Runtime.getProperties", { objectId, ownProperties: true });
    for (const { name, value } of internalProperties) {
      const { objectId: id, value: primitive, unserializableValue } = value;
      const args = [{ value: name }, { objectId: id, value: primitive, unserializableValue }];
      this.callOnSlot("function (name, value) { this.found[name] = value; }", args);
    }
    return this.slot.found;
  }

  /** The URL of the file in which a function was written, or "" if there is none. */
  urlOf(subject: AnyFunction): string {
    if (!this.urls.has(subject)) {
      const scriptId = this.internalsOf(subject)["[[FunctionLocation]]"]?.scriptId ?? "";
      this.urls.set(subject, (this.scriptUrls ??= this.listScripts()).get(scriptId) ?? "");
    }
    return this.urls.get(subject)!;
  }

  [Symbol.dispose](): void {
    this.session.disconnect();
  }

  /** A debugger is told of every script as it starts. */
  private listScripts(): Map<string, string> {
    const urls = new Map<string, string>();
    this.session.on("Debugger.scriptParsed", ({ params }) => urls.set(params.scriptId, params.url));
    this.post("Debugger.enable", {});
    this.post("Debugger.disable", {});
    return urls;
  }

  private callOnSlot(functionDeclaration: string, args: readonly object[]): RemoteObject {
    return this.post("Runtime.callFunctionOn", { objectId: this.slotId, functionDeclaration, arguments: args }).result;
  }

  private post(method: string, parameters: object): Reply {
    let outcome: [Error | null, object | undefined] | undefined;
    this.session.post(method, parameters, (error, reply) => (outcome = [error, reply]));
    if (!outcome || outcome[0]) throw outcome?.[0] ?? new Error("The inspector did not answer.");
    return outcome[1] as Reply;
  }
}

interface RemoteObject {
  readonly objectId?: string;
  readonly value?: unknown;
  readonly unserializableValue?: string;
}

interface Reply {
  readonly result: RemoteObject;
  readonly internalProperties?: readonly { readonly name: string; readonly value: RemoteObject }[];
}
