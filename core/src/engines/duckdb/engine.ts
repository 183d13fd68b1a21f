import { type Batch, STRING } from "@koalas-ts/interop";
import { checkUnchanged } from "../../io/local-files.js";
import { ascending } from "../../plan/attributes.js";
import type { Checkpoint, Local, Plan } from "../../plan/plan.js";
import { select, sort } from "../../plan/relations.js";
import type { PlanLimits } from "../../plan/rewrites/bound-complexity.js";
import { optimize } from "../../plan/rewrites/optimize.js";
import { checkpoint } from "../../plan/sources.js";
import { plansOf } from "../../plan/walk-plan.js";
import type { Engine, FileRequest, FileTarget, NamedRows, OrderedRows, Settings } from "../engine.js";
import { keepsLastKey, timeZoneOf } from "../../session/settings.js";
import { keepAlive } from "../held-data.js";
import { execute, queryColumns, queryCount } from "./database.js";
import { inlineFirstUses } from "./deferred.js";
import { dropGuards } from "./drop-guards.js";
import { dropTieBreaks } from "./drop-tie-breaks.js";
import { lowerPlan, type QueryContext } from "./lower-plan.js";
import { applyMemoryLimit, memoryLimitOf } from "./memory-limit.js";
import { runMappers } from "./mappers.js";
import { useNaturalOrder } from "./natural-order.js";
import { positionRandomCalls } from "./position-random-calls.js";
import { openTables } from "./open-tables.js";
import { streamQuery } from "./stream.js";
import { type StoredTable, type TableOf, tableOfCheckpoint, tableOfRows } from "./tables.js";
import { splitIntoBlocks } from "./windows/blocks.js";
import { type GroupedPass, groupsFit } from "./windows/group-memory.js";
import { hideNullsFromQuantiles } from "./windows/running-quantiles.js";
import { SeededPasses } from "./windows/seeded-passes.js";
import type { GroupPolicy } from "./windows/stream-windows.js";

const LIMITS: PlanLimits = { height: 100, nodes: 5000 };

type Query = Disposable & { readonly sql: string };

const optimizeFor = (plan: Plan, mayKeepGroups: GroupPolicy): Plan =>
  optimize(plan, LIMITS, [hideNullsFromQuantiles, (layered) => useNaturalOrder(layered, mayKeepGroups)]);

const ownerOf = (node: Local | Checkpoint): object => (node.kind === "local" ? node.table : node.kept);
const isLarge = ({ blockStarts }: StoredTable): boolean => blockStarts.length > 1;

/** Runs plans in this process. */
export class DuckDBEngine implements Engine {
  constructor(private readonly settings: Settings) {}

  get memoryLimit(): number {
    return memoryLimitOf(this.settings);
  }

  async *run(plan: Plan): AsyncGenerator<Batch> {
    using query = await this.compile(plan);
    yield* streamQuery(
      query.sql,
      plan.output.map(({ type }) => type),
    );
  }

  async explain(plan: Plan): Promise<string> {
    using query = await this.compile(plan);
    const [, texts] = await queryColumns(`EXPLAIN ${query.sql}`, [STRING, STRING]);
    return texts.join("\n");
  }

  async open(request: FileRequest): Promise<NamedRows> {
    return (await import("./files/open.js")).openFiles(this, request, timeZoneOf(this.settings));
  }

  async snapshot({ plan, columns, order }: OrderedRows): Promise<OrderedRows> {
    const copy = checkpoint(select(sort(plan, order), columns));
    await this.tableOf(copy);
    return { plan: copy, columns: copy.columns, order: [ascending(copy.position)], position: copy.position };
  }

  async write(plan: Plan, target: FileTarget): Promise<void> {
    return (await import("./files/save.js")).saveFiles(this, plan, target);
  }

  async close(): Promise<void> {}

  async execute(plan: Plan, statement: (query: string) => string): Promise<void> {
    using query = await this.compile(plan);
    await execute(statement(query.sql));
  }

  private async compile(plan: Plan): Promise<Query> {
    await applyMemoryLimit(this.settings);
    const mapped = await runMappers(inlineFirstUses(await openTables(plan)), (input) => this.run(input));
    const prepared = positionRandomCalls(mapped);
    const grouped: GroupedPass[] = [];
    const optimized = optimizeFor(prepared, (windows, input) => (grouped.push({ windows, input }), true));
    if (!grouped.length) return this.lower(optimized);
    const fits = await groupsFit(grouped, this.memoryLimit, {
      ask: (...question) => this.ask(...question),
      rowsOf: async (source) => (await this.tableOf(source)).rows,
    });
    return this.lower(fits ? optimized : optimizeFor(prepared, () => false));
  }

  private async ask(plan: Plan, statement: (query: string) => string): Promise<number> {
    using query = await this.lower(optimizeFor(plan, () => false));
    return await queryCount(statement(query.sql));
  }

  private async lower(optimized: Plan): Promise<Query> {
    const tables = new Map<object, StoredTable>();
    for (const node of plansOf(optimized)) {
      if (node.kind === "scan") node.source.files?.forEach(checkUnchanged);
      if (node.kind === "local" || node.kind === "checkpoint") tables.set(ownerOf(node), await this.tableOf(node));
    }
    const tableOf: TableOf = (node) => tables.get(ownerOf(node))!;
    if (![...tables.values()].some(isLarge)) return (await this.prepare(optimized, tableOf))!;
    const bare = dropTieBreaks(dropGuards(optimized, tableOf));
    return (await this.prepare(splitIntoBlocks(bare, tableOf), tableOf)) ?? (await this.prepare(bare, tableOf))!;
  }

  /** Undefined if the plan has windows in blocks, and they cannot be seeded. */
  private async prepare(plan: Plan, tableOf: TableOf): Promise<Query | undefined> {
    const [seededPasses, alive] = [new SeededPasses(), keepAlive(plan)];
    const release = (): void => [seededPasses, alive].forEach((held) => held[Symbol.dispose]());
    const context: QueryContext = {
      timeZone: timeZoneOf(this.settings),
      keepsLastKey: keepsLastKey(this.settings),
      memoryLimit: this.memoryLimit,
      seededPasses,
      tableOf,
    };
    let isReady = false;
    try {
      const draft = lowerPlan(plan, context);
      if (!(await seededPasses.prepare())) return undefined;
      const sql = seededPasses.isEmpty ? draft : lowerPlan(plan, context);
      isReady = true;
      return { sql, [Symbol.dispose]: release };
    } finally {
      if (!isReady) release();
    }
  }

  private tableOf(node: Local | Checkpoint): Promise<StoredTable> {
    if (node.kind === "local") return tableOfRows(node.table);
    return tableOfCheckpoint(node, (statement) => this.execute(node.kept.plan, statement));
  }
}
