// The patterns of Java's DateTimeFormatter, as far as Spark allows them.
import { QueryError } from "../errors.js";

/** A run of one letter, text that stands for itself, or a bracket around an optional section. */
export type Token = { readonly letter: string; readonly width: number } | { readonly text: string } | "[" | "]";

const WIDEST: Readonly<Record<string, number>> = {
  ...{ G: 4, y: 6, M: 4, L: 4, Q: 4, q: 4, D: 3, d: 2, E: 4, F: 1 },
  ...{ a: 1, H: 2, h: 2, K: 2, k: 2, m: 2, s: 2, S: 9 },
  ...{ V: 2, z: 4, O: 4, X: 5, x: 5, Z: 5 },
};

export const badPattern = (pattern: string, reason: string): QueryError =>
  new QueryError("INVALID_DATETIME_PATTERN", `The pattern '${pattern}' cannot be used: ${reason}.`);

export function tokensOf(pattern: string): Token[] {
  let depth = 0;
  return (pattern.match(/'(?:[^']|'')*'|([A-Za-z])\1*|./gs) ?? []).map((piece): Token => {
    if (piece === "[" || piece === "]") {
      depth += piece === "[" ? 1 : -1;
      if (depth < 0) throw badPattern(pattern, "a ] has no [ before it");
      return piece;
    }
    if (piece === "'") throw badPattern(pattern, "a quote is not closed");
    if (piece.startsWith("'")) return { text: piece.slice(1, -1).replaceAll("''", "'") || "'" };
    if ("{}#".includes(piece)) throw badPattern(pattern, `${piece} is reserved, so it must be quoted`);
    if (!/^[A-Za-z]/.test(piece)) return { text: piece };
    const [letter, width] = [piece[0], piece.length];
    if (!(width <= WIDEST[letter]) || ["V", "OO", "OOO"].includes(piece)) {
      throw badPattern(pattern, `Spark has no field ${piece}`);
    }
    return { letter, width };
  });
}

/** Remembers what was made of the patterns in use. A column of patterns cannot grow it without bound. */
export function byPattern<T>(compile: (pattern: string) => T): (pattern: string) => T {
  const compiled = new Map<string, T>();
  return (pattern) => {
    if (compiled.size > 1000) compiled.clear();
    if (!compiled.has(pattern)) compiled.set(pattern, compile(pattern));
    return compiled.get(pattern)!;
  };
}
