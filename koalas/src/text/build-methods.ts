import * as core from "@koalas-ts/core";
import { INNER, type Optional, readArguments, readOptions } from "@koalas-ts/core";
import { likeHost, oneColumn } from "../classes/one-column.js";
import { bringTo } from "../classes/operands.js";
import type { Scalar } from "../classes/scalar.js";
import type { Labels, Untyped } from "../classes/types.js";
import { asIndex, asScalar } from "../classes/wrap.js";
import { indexFrom } from "../construct/labels.js";
import { STR } from "../dtypes/dtype.js";
import { mapColumns } from "../model/frame.js";
import type { Over } from "../time/methods/host.js";
import { concatenateAll, type ConcatenateOptions, concatenateRows } from "./concatenate.js";
import { decode, encode, type EncodingOptions } from "./encodings.js";
import { mapText, mapValues, nativeValues, TextHost, textIn } from "./host.js";
import { WRAP_DEFAULTS, wrapLines, type WrapOptions } from "./wrap.js";

function repeating(host: TextHost, repeats: number | Labels): Untyped {
  const given = typeof repeats === "number" ? repeats : asIndex(indexFrom(repeats));
  const [series, counts] = bringTo(oneColumn(host[INNER]), given);
  if (counts.dtype.kind !== "int")
    throw new core.DataTypeError("'repeats' must be a whole number, or one for each value.");
  const times = core.cast(counts.expr, core.INT);
  return likeHost(
    host[INNER],
    mapColumns(series, (values) => ({ expr: core.call("repeat", textIn(values), times), dtype: STR })),
  );
}

function wrapping(host: TextHost, width: number, options?: WrapOptions): Untyped {
  const given = Object.entries(readOptions("wrap", options, Object.keys(WRAP_DEFAULTS) as (keyof WrapOptions)[]));
  const chosen = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  const style = { ...WRAP_DEFAULTS, ...chosen, width: core.wholeNumber("width", width, 1) };
  const wrap = (content: string | null): string | null => content && wrapLines(content, style).join("\n");
  return mapText(host, (value) => core.callJs(wrap, [value], core.STRING));
}

const encodingOptions = (name: string, args: readonly unknown[]): EncodingOptions =>
  readArguments<EncodingOptions>({ name, positional: ["errors"] }, args);

/** Builds longer text, and converts between text and bytes. */
export abstract class BuildMethods<Host> extends TextHost {
  /** All the values as one text. */
  cat(options?: Pick<ConcatenateOptions, "sep" | "na_rep"> & { others?: null }): Scalar<string>;
  /**
   * Each value joined to those of `others`.
   * @example
   * ```ts
   * const df = new ks.DataFrame({ city: ["Oslo", "Lima"], country: ["Norway", "Peru"] });
   * await df.get("city").str.cat(df.get("country"), { sep: ", " }).print();
   * ```
   */
  cat(...args: Optional<[others: object, sep: string], ConcatenateOptions>): Over<Host, string>;
  cat(...args: unknown[]): Untyped {
    const options = readArguments<ConcatenateOptions>(
      { name: "cat", positional: ["others", "sep"], named: ["na_rep", "join"] },
      args,
    );
    const series = oneColumn(this[INNER]);
    if ((options.others ?? null) === null) return asScalar(concatenateAll(series, options));
    return likeHost(this[INNER], concatenateRows(series, options));
  }

  /** Each text several times over: one count for all, or one for each by position. */
  repeat(repeats: number | Labels): Over<Host, string> {
    return repeating(this, repeats);
  }

  /** With line breaks, so that no line is longer than `width`. It runs as a JS function on the values. */
  wrap(width: number, options?: WrapOptions): Over<Host, string> {
    return wrapping(this, width, options);
  }

  /** As bytes in ASCII, Latin-1, UTF-8, UTF-16LE or UTF-16BE. */
  encode(
    encoding: string,
    ...args: Optional<[errors: EncodingOptions["errors"]], EncodingOptions>
  ): Over<Host, Uint8Array> {
    return mapValues(this, (values) => nativeValues(encode(textIn(values), encoding, encodingOptions("encode", args))));
  }

  /** The reverse of {@link encode}. */
  decode(
    encoding: string,
    ...args: Optional<[errors: EncodingOptions["errors"]], EncodingOptions>
  ): Over<Host, string> {
    return mapValues(this, ({ expr }) => ({
      expr: decode(expr, encoding, encodingOptions("decode", args)),
      dtype: STR,
    }));
  }
}
