import { ValueError } from "@koalas-ts/interop";
import { valuesOf } from "../../analysis/relation.js";
import { oneOf } from "../../arguments.js";
import { bind } from "../../plan/attributes.js";
import { project } from "../../plan/relations.js";
import { mergeProjects } from "../../plan/rewrites/merge-projects.js";
import { pruneColumns } from "../../plan/rewrites/prune-columns.js";
import { usingCache } from "../../session/cache.js";
import { type Dataset, resultPlan } from "../frame/dataset.js";
import { planText } from "./plan-text.js";

/** The options of `explain`. */
export interface ExplainOptions {
  /** True prints the plan as it was written too. Text is a `mode`. */
  extended?: boolean | string | null;
  /** `simple`, `extended`, or `formatted`, which prints what `simple` does. */
  mode?: string | null;
}

export async function explainText(dataset: Dataset, { extended, mode }: ExplainOptions): Promise<string> {
  if ((extended ?? null) !== null && mode) throw new ValueError("explain() takes 'extended' or 'mode', not both.");
  const given = extended === true ? "extended" : extended || mode || "simple";
  const isExtended = oneOf("mode", given, ["simple", "extended", "formatted"]) === "extended";
  const written = project(dataset.plan, valuesOf(dataset.columns).map(bind));
  const sections = [
    ...(isExtended ? [["Analyzed Logical Plan", planText(pruneColumns(written), written)]] : []),
    ["Optimized Logical Plan", planText(mergeProjects(pruneColumns(usingCache(written))), written)],
    [
      "Physical Plan",
      (await (await dataset.session.engine()).explain(resultPlan(dataset))).replace("== Physical Plan ==\n", ""),
    ],
  ];
  return sections.map(([title, text]) => `== ${title} ==\n${text.trimEnd()}\n`).join("\n");
}
