/** The SQL of a row's position in a stored table, and the positions at which the table's blocks start. */
export interface BlockLayout {
  readonly position: string;
  readonly starts: readonly number[];
}

/** A value for each row, by its block. Blocks differ in size, so the SQL searches for it by halves. */
export function byBlock({ position, starts }: BlockLayout, sqlOf: (block: number) => string | number): string {
  const among = (first: number, end: number): string => {
    if (end - first === 1) return String(sqlOf(first));
    const middle = (first + end) >> 1;
    const [before, after] = [among(first, middle), among(middle, end)];
    return before === after ? before : `CASE WHEN ${position} < ${starts[middle]} THEN ${before} ELSE ${after} END`;
  };
  return among(0, starts.length);
}
