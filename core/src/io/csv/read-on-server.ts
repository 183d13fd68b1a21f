import { columnsOfTable, fieldOf, NotImplementedError, STRING } from "@koalas-ts/interop";
import type { NamedRows } from "../../engines/engine.js";
import { not, or, text } from "../../functions/build.js";
import { call } from "../../functions/registry.js";
import type { Expr } from "../../plan/expr.js";
import { when } from "../../plan/expressions.js";
import type { LocalFile, Scan } from "../../plan/plan.js";
import { aggregate, limit, select } from "../../plan/relations.js";
import { scan } from "../../plan/sources.js";
import type { Session } from "../../session/session.js";
import { encodingName, UTF8 } from "../encoding.js";
import { ParserError } from "../errors.js";
import { rowsOfScan } from "../scan-rows.js";
import { findLayout, type Layout } from "./layout.js";
import type { CsvOptions, Header } from "./options.js";
import { type PlainLayout, textFields } from "./plain-csv.js";
import { type CsvRows, lookAtFiles, plainLayoutOf } from "./read-local.js";
import { surveyFiles } from "./survey.js";
import { columnPlanOf } from "./text-table.js";
import { escapeRegExp } from "./tokenizer.js";
import { convertedRows, inferredRows } from "./typed-rows.js";

const SAMPLE_LINES = 1000;

function scanOnServer(
  paths: readonly string[],
  { separator, quote, hasHeader }: PlainLayout,
  { width }: Header,
  isMultiLine = false,
): NamedRows {
  const options = {
    ...{ sep: separator, quote, escape: quote, header: String(hasHeader) },
    ...(isMultiLine && { multiLine: "true", mode: "FAILFAST", unescapedQuoteHandling: "RAISE_ERROR" }),
  };
  return rowsOfScan(scan({ format: "csv", paths, options }, textFields(width)));
}

/** For files that this machine has too. One pass over them here spares the server two, which are far slower. */
export async function readSharedCsv(
  session: Session,
  paths: readonly string[],
  files: readonly LocalFile[],
  options: CsvOptions,
): Promise<CsvRows> {
  const { layout, header, columns } = await lookAtFiles(files, options);
  // Spark would skip a row of nothing but tabs.
  const { spellings, complete } =
    layout && layout.separator > " " ? await surveyFiles({ files, layout }, header.width, columns) : {};
  if (!spellings) return readCsvOnServer(session, paths, options);
  return { ...convertedRows({ ...columns, rows: scanOnServer(paths, layout!, header) }, spellings), complete, header };
}

/** A lazy scan of files that the Spark server has. It takes UTF-8 whose header, if any, is the first line. */
export async function readCsvOnServer(
  session: Session,
  paths: readonly string[],
  options: CsvOptions,
): Promise<CsvRows> {
  const name = paths.join(", ");
  const lines = scan({ format: "text", paths, options: {} }, [fieldOf("value", STRING)]);
  const [first] = columnsOfTable(await session.collect(select(limit(lines, SAMPLE_LINES), lines.columns)));
  const sample = { name, text: `${first.join("\n")}\n`, isWhole: first.length < SAMPLE_LINES };
  const layout = findLayout(sample, options);
  const plain = layout && plainLayoutOf(layout, options);
  const isUtf8 = encodingName(options.encoding ?? UTF8) === UTF8 && !/[\0\ufffd]/.test(sample.text);
  if (!plain || !isUtf8 || plain.separator.length > 1 || (options.onBadLines ?? "error") !== "error") {
    throw new NotImplementedError(
      `${name} is on the Spark server, where read_csv() takes regular UTF-8 files of several columns, with no rows to ` +
        "skip. Use spark.read.csv(), or copy the file to this machine.",
    );
  }

  const isMultiLine = await hasBrokenLines(session, lines, layout, plain);
  const rows = scanOnServer(paths, plain, layout.header, isMultiLine);
  // Spark counts a row's fields only when it reads all of them.
  if (isMultiLine)
    await session.collect(
      aggregate(
        rows.plan,
        [],
        rows.columns.map((column) => call("count", column)),
      ),
    );
  const table = { ...columnPlanOf(name, layout, options), rows };
  // The lines came from any of the files, so a later file's header may be among them.
  const data = table.sample.filter((fields) => fields.join() !== layout.header.rows[0]?.join());
  return { ...(await inferredRows(session, { ...table, sample: data })), header: layout.header };
}

/** Whether some line is not a whole row. If none is, Spark may split the files at any line break. */
async function hasBrokenLines(session: Session, lines: Scan, { header }: Layout, plain: PlainLayout): Promise<boolean> {
  const [separator, quote] = [plain.separator, plain.quote].map(escapeRegExp);
  const quoted = quote && `${quote}[^${quote}]*(?:${quote}${quote}[^${quote}]*)*${quote}|`;
  const field = `(?:${quoted}(?:[^${separator}${quote}][^${separator}]*)?)`;
  const [line] = lines.columns;
  const matches = (pattern: string): Expr => call("rlike", line, text(pattern));
  const isWhole = matches(`^\ufeff?${field}(?:${separator}${field}){0,${header.width - 1}}$`);
  // Line by line, Spark would also skip a row of nothing but tabs.
  const isBroken = plain.separator > " " ? not(isWhole) : or(not(isWhole), matches("^\\s+$"));
  const quotes = call("-", call("length", line), call("length", call("replace", line, text(plain.quote), text(""))));
  const questions = [when(isBroken, line), when(matches("\ufffd"), line)].map((value) => call("min", value));
  const answers = aggregate(lines, [], [...questions, call("sum", quotes)]);
  const [[broken], [damaged], [quoteCount]] = columnsOfTable(await session.collect(answers));
  const name = lines.source.paths.join(", ");
  if (damaged !== null) throw new ParserError(`${name} has text that is not valid UTF-8: ${String(damaged)}`);
  if (broken !== null && Number(quoteCount) % 2)
    throw new ParserError(`${name}: a quote is opened and never closed, near: ${String(broken)}`);
  return broken !== null;
}
