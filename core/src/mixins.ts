/** Copies the methods and accessors of each family onto a class, so that a wide class can be written a family a file. */
export function mixIn(
  target: { readonly prototype: object },
  families: readonly { readonly prototype: object }[],
): void {
  for (const { prototype } of families) {
    for (const key of Reflect.ownKeys(prototype)) {
      if (key === "constructor") continue;
      if (Object.hasOwn(target.prototype, key)) throw new Error(`${String(key)} is defined twice.`);
      Object.defineProperty(target.prototype, key, Object.getOwnPropertyDescriptor(prototype, key)!);
    }
  }
}
