// Curves through some points that are not B-splines. `xs` must rise.

export type Curve = (x: number) => number | null;

const stepsOf = (values: readonly number[]): number[] => values.slice(1).map((value, i) => value - values[i]);

function chordSlopes(xs: readonly number[], ys: readonly number[]): number[] {
  const widths = stepsOf(xs);
  return stepsOf(ys).map((rise, i) => rise / widths[i]);
}

/** The cubic pieces that have these slopes at the points. The outer pieces go on past them. */
function hermite(xs: readonly number[], ys: readonly number[], slopes: readonly number[]): Curve {
  return (x) => {
    let [piece, past] = [0, xs.length - 1];
    while (past - piece > 1) {
      const middle = (piece + past) >> 1;
      if (xs[middle] <= x) piece = middle;
      else past = middle;
    }
    const [width, along] = [xs[past] - xs[piece], x - xs[piece]];
    const chord = (ys[past] - ys[piece]) / width;
    const square = (3 * chord - 2 * slopes[piece] - slopes[past]) / width;
    const cube = (slopes[piece] + slopes[past] - 2 * chord) / width ** 2;
    return ys[piece] + along * (slopes[piece] + along * (square + along * cube));
  };
}

/** From the two chords at an end, the outer one first, and held back where the curve would overshoot. */
function endSlope([width, nextWidth]: readonly number[], [chord, next]: readonly number[]): number {
  const slope = ((2 * width + nextWidth) * chord - width * next) / (width + nextWidth);
  if (Math.sign(slope) !== Math.sign(chord)) return 0;
  return Math.sign(chord) !== Math.sign(next) && Math.abs(slope) > 3 * Math.abs(chord) ? 3 * chord : slope;
}

/** PCHIP: it rises and falls only where the points do. */
export function monotoneThrough(xs: readonly number[], ys: readonly number[]): Curve {
  const [widths, chords] = [stepsOf(xs), chordSlopes(xs, ys)];
  if (chords.length === 1) return hermite(xs, ys, [chords[0], chords[0]]);
  const inner = chords.slice(1).map((after, i) => {
    const [early, late] = [2 * widths[i + 1] + widths[i], widths[i + 1] + 2 * widths[i]];
    return Math.sign(chords[i]) * Math.sign(after) > 0 ? (early + late) / (early / chords[i] + late / after) : 0;
  });
  return hermite(xs, ys, [endSlope(widths, chords), ...inner, endSlope(widths.toReversed(), chords.toReversed())]);
}

/** Akima's curve: each slope leans toward the side on which the chords change less. It is null outside the points. */
export function akimaThrough(xs: readonly number[], ys: readonly number[]): Curve {
  const own = chordSlopes(xs, ys);
  const beyond = ([last, before = last]: readonly number[]): number[] => [2 * last - before, 3 * last - 2 * before];
  const chords = [...beyond(own).toReversed(), ...own, ...beyond(own.toReversed())];
  const changes = stepsOf(chords).map(Math.abs);
  const totals = xs.map((_, i) => changes[i] + changes[i + 2]);
  const negligible = 1e-9 * totals.reduce((most, total) => Math.max(most, total));
  const slopes = totals.map((total, i) =>
    total > negligible
      ? (changes[i + 2] * chords[i + 1] + changes[i] * chords[i + 2]) / total
      : (chords[i] + chords[i + 3]) / 2,
  );
  const curve = hermite(xs, ys, slopes);
  return (x) => (x < xs[0] || x > xs.at(-1)! ? null : curve(x));
}
