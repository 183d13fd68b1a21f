const caches = new WeakSet<object>();

/** A Map of things that can be worked out again, so a function that captures it takes an empty one to the executors. */
export function cacheMap<Key, Value>(): Map<Key, Value> {
  const cache = new Map<Key, Value>();
  caches.add(cache);
  return cache;
}

export const isCache = (value: object): boolean => caches.has(value);
