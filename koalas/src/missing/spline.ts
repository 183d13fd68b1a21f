// The spline through some points, with the knots that SciPy picks.

/** The ends are repeated, and the inner knots are the points, or for an even degree the middles between them. */
function knotsFor(xs: readonly number[], degree: number): number[] {
  const candidates = degree % 2 ? xs : xs.slice(1).map((x, i) => (x + xs[i]) / 2);
  const dropped = Math.ceil(degree / 2);
  const end = (x: number): number[] => Array<number>(degree + 1).fill(x);
  return [...end(xs[0]), ...candidates.slice(dropped, -dropped), ...end(xs.at(-1)!)];
}

/** The B-splines that are not zero at `x`: the number of the first, and their values. */
function basisAt(knots: readonly number[], degree: number, x: number): { first: number; values: number[] } {
  let [span, past] = [degree, knots.length - degree - 1];
  while (past - span > 1) {
    const middle = (span + past) >> 1;
    if (knots[middle] <= x) span = middle;
    else past = middle;
  }
  let values = [1];
  for (let level = 1; level <= degree; level++) {
    const raised = Array<number>(level + 1).fill(0);
    values.forEach((value, i) => {
      const [left, right] = [knots[span + i + 1 - level], knots[span + i + 1]];
      raised[i] += (value * (right - x)) / (right - left);
      raised[i + 1] += (value * (x - left)) / (right - left);
    });
    values = raised;
  }
  return { first: span - degree, values };
}

/** Gaussian elimination within the band. Such a matrix is totally positive, so it needs no pivoting. */
function coefficientsFor(
  knots: readonly number[],
  degree: number,
  xs: readonly number[],
  ys: readonly number[],
): number[] {
  const rows = xs.map((x) => basisAt(knots, degree, x));
  const solution = [...ys];
  const entry = (row: number, column: number): number => rows[row].values[column - rows[row].first] ?? 0;
  rows.forEach(({ first, values }, row) => {
    for (let pivot = first; pivot < row; pivot++) {
      const factor = entry(row, pivot) / entry(pivot, pivot);
      for (let i = pivot - first; i <= degree; i++) values[i] -= factor * entry(pivot, first + i);
      solution[row] -= factor * solution[pivot];
    }
  });
  for (let row = rows.length - 1; row >= 0; row--) {
    for (let column = row + 1; column <= rows[row].first + degree; column++)
      solution[row] -= entry(row, column) * solution[column];
    solution[row] /= entry(row, row);
  }
  return solution;
}

/** `xs` must rise, and be more than `degree`. The outer pieces go on past them. */
export function splineThrough(xs: readonly number[], ys: readonly number[], degree: number): (x: number) => number {
  const knots = knotsFor(xs, degree);
  const coefficients = coefficientsFor(knots, degree, xs, ys);
  return (x) => {
    const { first, values } = basisAt(knots, degree, x);
    return values.reduce((total, value, i) => total + value * coefficients[first + i], 0);
  };
}
