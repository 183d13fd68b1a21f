import { sharedWork } from "./cancellation.js";

/** Data that an engine holds for an object of ours: stored on first use, and released once the object is unreachable. */
export class HeldData<Handle> {
  private readonly handles = new WeakMap<object, Promise<Handle>>();
  private readonly finalizer: FinalizationRegistry<Handle>;

  constructor(release: (handle: Handle) => Promise<unknown>) {
    // Nobody awaits a finalizer, and what it fails to release goes when the engine stops.
    this.finalizer = new FinalizationRegistry((handle) => void release(handle).catch(() => undefined));
  }

  hold(owner: object, store: () => Promise<Handle>): Promise<Handle> {
    return sharedWork(() => this.storeOnce(owner, store));
  }

  private storeOnce(owner: object, store: () => Promise<Handle>): Promise<Handle> {
    const held = this.handles.get(owner);
    if (held) return held;
    const stored = store();
    this.handles.set(owner, stored);
    stored.then(
      (handle) => this.finalizer.register(owner, handle),
      () => this.handles.delete(owner),
    );
    return stored;
  }
}

const inUse = new Set<object>();

/** Keeps a plan reachable, and so the data held for it, until its query is over. */
export function keepAlive(plan: object): Disposable {
  inUse.add(plan);
  return { [Symbol.dispose]: () => inUse.delete(plan) };
}
