import { columnsOfTable } from "@koalas-ts/interop";
import { local, storedTable } from "../../../plan/sources.js";
import { columnNamer } from "../../column-names.js";
import type { NamedPlan, SqlRequest, SqlResponse, SqlServer } from "../../server.js";
import { lowerExpr } from "../lower-expr.js";
import { quoteName } from "../messages.js";
import type { Message } from "../protocol.js";
import { HIDDEN_PREFIX, hiddenName, type SqlLink } from "./link.js";
import { namedTable } from "./lower-table.js";
import { ServerMetastore } from "./metastore.js";

/** Runs SQL text on a Spark Connect server. */
export class SparkSqlServer implements SqlServer {
  readonly metastore: ServerMetastore;

  constructor(private readonly link: SqlLink) {
    this.metastore = new ServerMetastore(link);
  }

  run(request: SqlRequest): Promise<SqlResponse> {
    return this.link.inDatabase(request.database, async () => {
      const lent = new Map<string, Disposable>();
      try {
        for (const [name, view] of request.views ?? []) {
          const query = await this.link.named(view);
          lent.set(name, query);
          await this.link.createView(name, query.relation);
        }
        return await this.runWith(request, lent);
      } finally {
        for (const [name, query] of lent) {
          query[Symbol.dispose]();
          await this.link.dropView(name);
        }
      }
    });
  }

  private async runWith(request: SqlRequest, lent: ReadonlyMap<string, unknown>): Promise<SqlResponse> {
    const sql = sqlMessage(request);
    const createdViews = new Map<string, NamedPlan>();
    const outcome = await this.link.execute(sql);
    if (!outcome) return { result: await this.freeze({ sql }, lent), isCommand: false, createdViews };

    for (const name of await this.temporaryViews()) {
      if (lent.has(name) && !isDefinedBy(request.text, name)) continue;
      createdViews.set(name, await this.freeze(namedTable(quoteName(name)), lent));
    }
    for (const name of createdViews.keys()) if (!lent.has(name)) await this.link.dropView(name);
    const { fields, table } = await this.link.fetch(outcome);
    const plan = local(
      table,
      fields.map(({ nullable }) => nullable),
    );
    return { result: { plan, names: fields.map(({ name }) => name) }, isCommand: true, createdViews };
  }

  /** A view under a name of its own holds the analysed query, which later changes to other views leave alone. */
  private async freeze(input: Message, reads: object): Promise<NamedPlan> {
    const fields = await this.link.fieldsOf(input);
    const numbered = fields.map((field, i) => ({ ...field, name: `c${i}` }));
    const name = hiddenName();
    await this.link.createView(name, { to_df: { input, column_names: numbered.map((field) => field.name) } });
    return { plan: storedTable(name, numbered, { reads }), names: fields.map((field) => field.name) };
  }

  private async temporaryViews(): Promise<string[]> {
    const [, names, areTemporary] = columnsOfTable((await this.link.fetch({ sql: { query: "SHOW VIEWS" } })).table);
    return (names as string[]).filter((name, i) => areTemporary[i] && !name.startsWith(HIDDEN_PREFIX));
  }
}

function isDefinedBy(text: string, view: string): boolean {
  const [, plain, quoted] = /\b(?:TEMP(?:ORARY)?|ALTER)\s+VIEW\s+(?:(\w+)|`([^`]+)`)/i.exec(text) ?? [];
  return (plain ?? quoted)?.toLowerCase() === view;
}

function sqlMessage({ text, parameters = new Map() }: SqlRequest): Message {
  const refer = (): never => {
    throw new Error("A parameter cannot hold a subquery.");
  };
  const values = [...parameters].map(
    ([key, value]) => [key, lowerExpr(value, { nameOf: columnNamer(), refer })] as const,
  );
  return {
    query: text,
    named_arguments: Object.fromEntries(values.filter(([key]) => typeof key === "string")),
    pos_arguments: values.filter(([key]) => typeof key === "number").map(([, value]) => value),
  };
}
