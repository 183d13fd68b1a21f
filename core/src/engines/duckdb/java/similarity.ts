// How alike two texts are, by code points. DuckDB's own functions compare bytes.

/** -1 when the distance is past `threshold`. */
export function levenshtein(left: string, right: string, threshold = Infinity): number {
  const target = [...right];
  let above = Array.from({ length: target.length + 1 }, (_, j) => j);
  for (const character of left) {
    const row = [above[0] + 1];
    target.forEach((other, j) =>
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(character !== other))),
    );
    above = row;
  }
  return above[target.length] > threshold ? -1 : above[target.length];
}

const MAX_PREFIX = 4;
const PREFIX_WEIGHT = 0.1;

/** Spark compares UTF-16 units here, and rewards a common start however unlike the rest is. */
export function jaroWinkler(left: string, right: string): number {
  if (left === right) return 1;
  const reach = Math.max(Math.floor(Math.max(left.length, right.length) / 2) - 1, 0);
  const isTaken = new Array<boolean>(right.length).fill(false);
  const leftMatches = left.split("").filter((unit, i) => {
    const j = isTaken.findIndex((taken, at) => !taken && Math.abs(at - i) <= reach && right[at] === unit);
    return j >= 0 && (isTaken[j] = true);
  });
  const count = leftMatches.length;
  if (count === 0) return 0;
  const swaps =
    right
      .split("")
      .filter((_, j) => isTaken[j])
      .filter((unit, i) => unit !== leftMatches[i]).length / 2;
  const jaro = (count / left.length + count / right.length + (count - swaps) / count) / 3;
  let prefix = 0;
  while (prefix < MAX_PREFIX && left[prefix] === right[prefix]) prefix++;
  return jaro + prefix * PREFIX_WEIGHT * (1 - jaro);
}

const SOUNDS = ["BFPV", "CGJKQSXZ", "DT", "L", "MN", "R"];

/** Text that does not start with an ASCII letter is given back as it is. */
export function soundex(text: string): string {
  if (!/^[a-zA-Z]/.test(text)) return text;
  const [first, ...others] = text.replace(/[^a-zA-Z]/g, "A").toUpperCase();
  // H and W do not part two equal sounds, as vowels do.
  const sounds = [first, ...others.filter((letter) => letter !== "H" && letter !== "W")].map(
    (letter) => SOUNDS.findIndex((letters) => letters.includes(letter)) + 1,
  );
  const changes = sounds.filter((sound, i) => i > 0 && sound !== 0 && sound !== sounds[i - 1]);
  return `${first}${changes.join("")}000`.slice(0, 4);
}
