import { randomUUID } from "node:crypto";
import { type Field, fieldsOfIpcStream, fromIpcStream, type LocalTable } from "@koalas-ts/interop";
import type { Plan } from "../../../plan/plan.js";
import type { NamedPlan } from "../../server.js";
import { quoteName } from "../messages.js";
import type { Message } from "../protocol.js";
import type { Requests } from "../requests.js";

export const HIDDEN_PREFIX = "_koalas_";

export const hiddenName = (): string => `${HIDDEN_PREFIX}${randomUUID().replaceAll("-", "")}`;

export type Compile = (plan: Plan) => Promise<Disposable & { relation: Message }>;

/** The steps that SQL text takes on a server. */
export class SqlLink {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly requests: Requests,
    private readonly compile: Compile,
  ) {}

  async fetch(relation: Message): Promise<{ fields: Field[]; table: LocalTable }> {
    const streams = [];
    for await (const bytes of this.requests.query(relation)) streams.push(bytes);
    const fields = streams.length ? fieldsOfIpcStream(streams[0]) : [];
    const types = fields.map(({ type }) => type);
    return { fields, table: { types, batches: streams.flatMap((bytes) => [...fromIpcStream(bytes, types)]) } };
  }

  async fieldsOf(input: Message): Promise<Field[]> {
    return (await this.fetch({ limit: { input, limit: 0 } })).fields;
  }

  /** Runs a command. For a query it only checks the text, and gives undefined. */
  async execute(sql: Message): Promise<Message | undefined> {
    const responses = await this.requests.command({ sql_command: { input: { sql } } });
    const { relation } = responses.find((response) => response.sql_command_result)!.sql_command_result!;
    return relation.sql ? undefined : relation;
  }

  /** The relation for a plan, under its names. The server keeps what it reads for as long as the result is reachable. */
  async named({ plan, names }: NamedPlan): Promise<Disposable & { relation: Message }> {
    const query = await this.compile(plan);
    return { ...query, relation: { to_df: { input: query.relation, column_names: names } } };
  }

  async createView(name: string, input: Message): Promise<void> {
    await this.requests.command({ create_dataframe_view: { input, name: quoteName(name), replace: true } });
  }

  async dropView(name: string): Promise<void> {
    await this.execute({ query: `DROP VIEW IF EXISTS ${quoteName(name)}` });
  }

  /** The current database and the names of temporary views belong to the whole session, so their users take turns. */
  inDatabase<Result>(database: string, work: () => Promise<Result>): Promise<Result> {
    const turn = this.queue.then(async () => {
      await this.execute({ query: `USE ${quoteName(database)}` });
      return work();
    });
    this.queue = turn.catch(() => undefined);
    return turn;
  }
}
