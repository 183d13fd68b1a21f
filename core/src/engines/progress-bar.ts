// One line on a terminal's stderr for the oldest query that has been running for a while.
const SHOWN_AFTER_MILLIS = 1000;
const REDRAW_MILLIS = 200;
const BAR_CELLS = 30;
const ERASE_LINE = "\r\x1b[K";

interface Work {
  readonly startedAt: number;
  /** From 0 to 1, or undefined while the engine cannot tell. */
  readonly fraction: () => number | undefined;
}

const works = new Set<Work>();
let timer: NodeJS.Timeout | undefined;
let restoreStreams: (() => void)[] = [];
let isDrawn = false;
let isMidLine = false;
let writeToTerminal: (text: string) => unknown;

export const showsProgress = (): boolean =>
  Boolean(process.stderr.isTTY) && process.env.TERM !== "dumb" && process.env.KOALAS_PROGRESS !== "false";

export function showProgress(fraction: Work["fraction"]): Disposable | undefined {
  if (!showsProgress()) return undefined;
  const work = { startedAt: Date.now(), fraction };
  if (!works.size) start();
  works.add(work);
  return {
    [Symbol.dispose]: () => {
      if (works.delete(work) && !works.size) stop();
    },
  };
}

function start(): void {
  writeToTerminal = process.stderr.write.bind(process.stderr);
  restoreStreams = [process.stdout, process.stderr].filter((stream) => stream.isTTY).map(eraseBeforeWrites);
  timer = setInterval(draw, REDRAW_MILLIS).unref();
}

function stop(): void {
  clearInterval(timer);
  eraseProgress();
  isMidLine = false;
  for (const restore of restoreStreams) restore();
}

/** What the program prints meanwhile must neither follow the bar on its line nor be drawn over. */
function eraseBeforeWrites(stream: NodeJS.WriteStream): () => void {
  const { write } = stream;
  const erasingWrite = (...args: unknown[]): boolean => {
    eraseProgress();
    isMidLine = !String(args[0]).endsWith("\n");
    return Reflect.apply(write, stream, args) as boolean;
  };
  stream.write = erasingWrite;
  return () => {
    if (stream.write === erasingWrite) stream.write = write;
  };
}

export function eraseProgress(): void {
  if (isDrawn) writeToTerminal(ERASE_LINE);
  isDrawn = false;
}

function draw(): void {
  const [{ startedAt, fraction }] = works;
  const elapsed = Date.now() - startedAt;
  if (elapsed < SHOWN_AFTER_MILLIS || isMidLine) return;
  const line = progressLine(fraction(), elapsed);
  writeToTerminal(ERASE_LINE + line.slice(0, (process.stderr.columns || line.length + 1) - 1));
  isDrawn = true;
}

function progressLine(fraction: number | undefined, elapsed: number): string {
  const seconds = `${Math.floor(elapsed / 1000)}s`;
  if (fraction === undefined) {
    const before = Math.floor(elapsed / REDRAW_MILLIS) % BAR_CELLS;
    return `${`${"░".repeat(before)}█`.padEnd(BAR_CELLS, "░")} ${seconds}`;
  }
  const done = Math.min(fraction, 1);
  return `${"█".repeat(done * BAR_CELLS).padEnd(BAR_CELLS, "░")} ${Math.floor(done * 100)}% ${seconds}`;
}
