import { DataTypeError, describeValue } from "@koalas-ts/interop";
import { readArguments } from "../../arguments.js";
import { SparkError } from "../../errors.js";
import { allSettings, defaultSetting, isModifiable, setSetting, unsetSetting } from "../../session/configure.js";
import type { Session } from "../../session/session.js";
import { INNER } from "../internal.js";
import { requireText } from "../operands.js";

/** The value of a setting. It is kept as text. */
export type SettingValue = string | number | boolean;

export function settingText(key: string, value: unknown): string {
  if (["string", "number", "bigint", "boolean"].includes(typeof value)) return String(value);
  throw new DataTypeError(`The setting ${key} takes text, a number or a boolean, not ${describeValue(value)}.`);
}

/** A session's settings, as `spark.conf`. */
export class RuntimeConfig {
  /** @internal */
  readonly [INNER]: Session;

  /** @internal */
  constructor(session: Session) {
    this[INNER] = session;
  }

  /** Sets one for later queries. A setting that would change results and cannot be honoured is an error. */
  set(key: string, value: SettingValue): void {
    setSetting(this[INNER], requireText(key, "key"), settingText(key, value));
  }

  /** A setting's value. One that is not set gives `default` if there is one. */
  async get(key: string, fallback?: string | null | { default?: string | null }): Promise<string | null> {
    const options = readArguments<{ default?: string | null }>({ name: "get", positional: ["default"] }, [fallback]);
    const value =
      allSettings(this[INNER]).get(key) ??
      (options.default === undefined ? defaultSetting(this[INNER], key) : options.default);
    if (value !== undefined) return value;
    throw new SparkError("SQL_CONF_NOT_FOUND", `The setting ${key} is not set on this session.`);
  }

  /** Every setting that has been set. */
  get getAll(): Promise<Record<string, string>> {
    return Promise.resolve(Object.fromEntries(allSettings(this[INNER])));
  }

  /** Puts a setting back to its default. */
  unset(key: string): void {
    unsetSetting(this[INNER], key);
  }

  /** Whether this is one of Spark's settings that {@link set} may change. */
  async isModifiable(key: string): Promise<boolean> {
    return isModifiable(key);
  }
}
