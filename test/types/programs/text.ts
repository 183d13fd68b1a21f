// Compiled against the built declarations, and never run.
import * as ks from "koalas-ts";

const words = new ks.Series(["a b"]);
export const lengths: number[] = await words.str.len().to_list();
export const whole: string = await words.str.cat({ sep: "," });
export const parts: Promise<ks.DataFrame> = words.str.split(" ", { expand: true });
export const groups: ks.DataFrame = words.str.extract("(a)");
export const labels: ks.Index = words.index.astype("str").str.upper();
export const codes: ks.Series<number> = words.astype("category").cat.codes;
export const bins: ks.Series = await ks.cut(await ks.to_numeric(words), 3);
export const edges: number[] = (await ks.qcut([1, 2], 2, { retbins: true }))[1];
words.str.replace(/a/, (match) => match.group().toUpperCase());

// @ts-expect-error The columns depend on the data.
words.str.split(" ", { expand: true }).head();
