import type { PathLike } from "../io/paths.js";
import { mixIn } from "../mixins.js";
import { activeSession, Session } from "../session/session.js";
import { sparkVersion } from "../session/version.js";
import { INNER } from "./internal.js";
import { addJars } from "./io/artifacts.js";
import { DataFrameReader } from "./io/reader.js";
import { SparkContext } from "./rdd/spark-context.js";
import { Builder } from "./session/builder.js";
import { RuntimeConfig } from "./session/runtime-config.js";
import { SessionSources } from "./session/sources.js";
import { TableValuedFunction } from "./session/table-functions.js";
import { UDFRegistration } from "./udf/registration.js";
import { explainGaps, SESSION_GAPS } from "./unsupported.js";
import { SessionQueries } from "./session/queries.js";

export interface SparkSession extends SessionQueries {}
export interface SparkSession extends SessionSources {}

/**
 * The way into the PySpark API.
 * @example
 * ```ts
 * spark.conf.set("spark.sql.session.timeZone", "UTC");
 * await spark.range(3).show();
 * ```
 */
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

  /** The session that `getOrCreate` gives and that the pandas API runs on. */
  static active(): SparkSession {
    return sparkSessionOf(activeSession());
  }

  /** Another name for {@link active}. A session starts its engine on first use, so there always is one. */
  static getActiveSession(): SparkSession {
    return SparkSession.active();
  }

  /** The session's settings. */
  get conf(): RuntimeConfig {
    return new RuntimeConfig(this[INNER]);
  }

  /** Opens files and database tables as frames. */
  get read(): DataFrameReader {
    return new DataFrameReader(this[INNER]);
  }

  /** The server's version of Spark. With no server, it is the version whose behaviour the embedded engine follows. */
  get version(): Promise<string> {
    return sparkVersion(this[INNER]);
  }

  /** Makes RDDs. */
  get sparkContext(): SparkContext {
    return new SparkContext(this[INNER]);
  }

  /** Functions that give a frame, such as `explode`. */
  get tvf(): TableValuedFunction {
    return new TableValuedFunction(this);
  }

  /** Names JS functions for use in SQL text. */
  get udf(): UDFRegistration {
    return new UDFRegistration(this[INNER]);
  }

  /** Sends jars, such as a JDBC driver, to the server for this session. The embedded engine needs none, and only checks that they exist. */
  addArtifacts(...paths: PathLike[]): Promise<void> {
    return addJars(this[INNER], paths);
  }

  /** Another name for {@link addArtifacts}. */
  addArtifact(...paths: PathLike[]): Promise<void> {
    return this.addArtifacts(...paths);
  }

  /** A session on the same engine or server, with its own settings and temporary views. */
  newSession(): SparkSession {
    return sparkSessionOf(new Session(this[INNER].remote));
  }

  /** Ends the session, and releases what its engine holds. */
  stop(): Promise<void> {
    return this[INNER].stop();
  }
}

mixIn(SparkSession, [SessionQueries, SessionSources]);
explainGaps(SparkSession, SESSION_GAPS);

const wrappers = new WeakMap<Session, SparkSession>();

/** The one public object for a session. */
export function sparkSessionOf(session: Session): SparkSession {
  if (!wrappers.has(session)) wrappers.set(session, new SparkSession(session));
  return wrappers.get(session)!;
}
