import { inferType, tableFromColumns, TIMESTAMP } from "@koalas-ts/interop";
import { relationOf } from "../analysis/relation.js";
import { local, range } from "../plan/sources.js";
import { activate, activeSession, Session } from "../session/session.js";
import { DataFrame } from "./data-frame.js";
import { INNER } from "./internal.js";

/** The way into the PySpark API. */
export class SparkSession {
  /** @internal */
  readonly [INNER]: Session;

  /** @internal */
  constructor(session: Session) {
    this[INNER] = session;
  }

  /** Starts to describe a session. */
  static get builder(): Builder {
    return new Builder();
  }

  /** One column, `id`, from 0 up to `end`. */
  range(end: number): DataFrame {
    return new DataFrame({ session: this[INNER], ...relationOf(range(0, end), ["id"]) });
  }

  /** A frame of local rows. */
  createDataFrame(rows: readonly (readonly unknown[])[], names: readonly string[]): DataFrame {
    const columns = names.map((_, i) => rows.map((row) => row[i]));
    const table = tableFromColumns(
      columns.map((values) => inferType(values, TIMESTAMP)),
      columns,
      rows.length,
    );
    return new DataFrame({ session: this[INNER], ...relationOf(local(table), names) });
  }

  /** Ends the session, and releases what its engine holds. */
  stop(): Promise<void> {
    return this[INNER].stop();
  }
}

/** Describes a session. */
export class Builder {
  private url: string | undefined;

  /** Runs on the Spark Connect server at `sc://host:port`. */
  remote(url: string): this {
    this.url = url;
    return this;
  }

  /** The current session, or a new one that becomes current. */
  getOrCreate(): SparkSession {
    if (this.url && this.url !== activeSession().remote) activate(new Session(this.url));
    return new SparkSession(activeSession());
  }

  /** A new session. */
  create(): SparkSession {
    return new SparkSession(new Session(this.url));
  }
}
