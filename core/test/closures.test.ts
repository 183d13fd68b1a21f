import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { Socket } from "node:net";
import { expect, test } from "vitest";
import { serialize } from "../src/callbacks/closures/serialize.js";

/** The function as an executor would have it, with none of this file's variables in reach. */
function copyOf<Fn extends object>(fn: Fn): Fn {
  const { statements, result } = serialize(fn);
  return new Function("require", `${statements}\nreturn ${result};`)(createRequire(import.meta.url));
}

test("what is shared or cyclic stays so, and the copy is its own", () => {
  const node = { calls: 0, next: null as unknown };
  node.next = node;
  const alias = new Map([[node, new Set([1n])]]);
  const copy = copyOf(() => [++node.calls, node.next === node, alias.get(node)]);
  expect([copy(), node.calls]).toEqual([[1, true, new Set([1n])], 0]);
});

test("functions that call each other, bound functions, subclasses and Node's modules travel", () => {
  const isEven = (n: number): boolean => n === 0 || isOdd(n - 1);
  const isOdd = (n: number): boolean => n !== 0 && isEven(n - 1);
  const atLeastFive = Math.max.bind(null, 5);
  class Shape {
    get label(): string {
      return "shape";
    }
  }
  class Square extends Shape {
    static sides = 4;
    override get label(): string {
      return `${super.label} of ${Square.sides}`;
    }
  }
  const square = new Square();
  const work = () => [isEven(7), atLeastFive(2), square.label, createHash("md5").update("").digest("hex").slice(0, 8)];
  expect(copyOf(work)()).toEqual([false, 5, "shape of 4", "d41d8cd9"]);
});

test("captured text stays text", () => {
  const odd = { "`${1}`\u2028*/": '"); throw 1; //', ["__proto__"]: 1 };
  expect(Object.entries(copyOf(() => odd)())).toEqual(Object.entries(odd));
});

test.each([
  ["a socket", new Socket()],
  ["a promise", Promise.resolve()],
  ["a Proxy", new Proxy({}, {})],
  ["a running generator", (function* () {})()],
])("%s is refused by its name", (_, held) => {
  const settings = { held };
  expect(() => serialize(() => settings)).toThrow("`settings.held`");
});
