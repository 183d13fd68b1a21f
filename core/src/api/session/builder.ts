import { checkSetting, setSetting } from "../../session/configure.js";
import { activate, activeSession, Session } from "../../session/session.js";
import { type ByName, entriesOf } from "../frame/arguments.js";
import { requireText } from "../operands.js";
import { type SparkSession, sparkSessionOf } from "../spark-session.js";
import { settingText, type SettingValue } from "./runtime-config.js";

/** Describes a session. `SparkSession.builder` gives one. */
export class Builder {
  private url: string | undefined;
  private readonly settings = new Map<string, string>();

  /** Runs on the Spark Connect server at `sc://host:port`. */
  remote(url: string): this {
    this.url = requireText(url, "url");
    return this;
  }

  /** Names the application. */
  appName(name: string): this {
    return this.config("spark.app.name", name);
  }

  /** Takes `local`, `local[n]` or `local[*]`. A cluster is reached through {@link remote}. */
  master(master: string): this {
    return this.config("spark.master", master);
  }

  /** Sets one setting, or several from an object, a Map or `{ map }`. */
  config(key: string | ByName<SettingValue> | { map: ByName<SettingValue> }, value?: SettingValue): this {
    if (typeof key !== "string") {
      const settings = ("map" in key && typeof key.map === "object" ? key.map : key) as ByName<SettingValue>;
      return entriesOf(settings, "config").reduce((builder, entry) => builder.config(...entry), this);
    }
    if (key === "spark.remote") return this.remote(settingText(key, value));
    checkSetting(key, settingText(key, value), false);
    this.settings.set(key, settingText(key, value));
    return this;
  }

  /** The current session with these settings applied, or a new one that becomes current. */
  getOrCreate(): SparkSession {
    if (this.url && this.url !== activeSession().remote) activate(new Session(this.url));
    return this.configured(activeSession());
  }

  /** A new session with its own settings and temporary views. The current one stays current. */
  create(): SparkSession {
    return this.configured(new Session(this.url));
  }

  private configured(session: Session): SparkSession {
    for (const [key, value] of this.settings) setSetting(session, key, value);
    return sparkSessionOf(session);
  }
}
