import { isIPv4 } from "node:net";
import { ConnectionError } from "../../../errors.js";

/** What an `sc://host:port/;name=value;…` string says. */
export interface Connection {
  /** `host:port` */
  readonly address: string;
  readonly isLoopback: boolean;
  readonly usesTls: boolean;
  readonly token: string | undefined;
  readonly userId: string;
  readonly userAgent: string;
  /** A session to join, which others may be using too. */
  readonly sessionId: string | undefined;
  readonly keepAlive: { everyMillis: number; timeoutMillis: number; whileIdle: boolean } | undefined;
  /** The parameters that mean nothing to the client. They go with every request, for a proxy to read. */
  readonly headers: Readonly<Record<string, string>>;
}

const DEFAULT_PORT = 15002;
const MAX_USER_AGENT_LENGTH = 2048;
const SHAPE = /^sc:\/\/(\[[\da-f:.]+\]|[\w.-]+)(?::(\d{1,5}))?(?:\/(?:;(.*))?)?$/is;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const HEADER_TEXT = /^[ -~]*$/;

// No message quotes the string, since any part of a mistyped one could be the token.
function refuse(reason: string): never {
  throw new ConnectionError(`The Spark Connect address is not valid: ${reason}.`);
}

export function parseConnectionString(url: string, environment = process.env): Connection {
  const [, host, port = DEFAULT_PORT, rest = ""] =
    SHAPE.exec(url) ?? refuse("it should look like sc://host:port, or sc://host:port/;name=value;name=value");
  if (Number(port) < 1 || Number(port) > 65535) refuse("the port must be from 1 to 65535");
  const parameters = new Parameters(rest);
  const isLoopback = /^(localhost|\[::1\])$/i.test(host) || (isIPv4(host) && host.startsWith("127."));

  const token = parameters.text("token") ?? (environment.SPARK_CONNECT_AUTHENTICATE_TOKEN || undefined);
  if (token !== undefined && !(token && HEADER_TEXT.test(token))) refuse("the token must be printable ASCII text");
  const needsTls = token !== undefined && !isLoopback;
  const usesTls = parameters.flag("use_ssl", needsTls);
  if (needsTls && !usesTls) refuse("with use_ssl=false, the token would cross the network unencrypted");

  const sessionId = parameters.text("session_id");
  if (sessionId !== undefined && !UUID.test(sessionId)) refuse("session_id must be a UUID");
  const agent = parameters.text("user_agent") ?? environment.SPARK_CONNECT_USER_AGENT ?? "koalas-ts";
  if (encodeURIComponent(agent).length > MAX_USER_AGENT_LENGTH) refuse("user_agent is over 2048 characters long");
  const keepAlive = {
    everyMillis: parameters.millis("grpc_keepalive_time_ms", 60_000),
    timeoutMillis: parameters.millis("grpc_keepalive_timeout_ms", 20_000),
    whileIdle: parameters.flag("grpc_keepalive_without_calls", true),
  };
  return {
    address: `${host}:${port}`,
    isLoopback,
    usesTls,
    token,
    userId: parameters.text("user_id") ?? environment.SPARK_USER ?? environment.USER ?? "koalas-ts",
    userAgent: `${agent} os/${process.platform} node/${process.versions.node}`,
    sessionId,
    keepAlive: parameters.flag("grpc_keepalive_enabled", true) ? keepAlive : undefined,
    headers: parameters.unread(),
  };
}

class Parameters {
  private readonly values = new Map<string, string>();

  constructor(text: string) {
    for (const part of text.split(";").filter(Boolean)) {
      const [, name, value] = /^([\w.-]+)=(.*)$/s.exec(part) ?? refuse("each parameter must be written name=value");
      try {
        this.values.set(name, decodeURIComponent(value));
      } catch {
        refuse("a % in a value must be written %25");
      }
    }
  }

  text(name: string): string | undefined {
    const value = this.values.get(name);
    this.values.delete(name);
    return value;
  }

  flag(name: string, fallback: boolean): boolean {
    const value = this.text(name)?.toLowerCase() ?? String(fallback);
    return value === "true" || (value !== "false" && refuse(`${name} must be true or false`));
  }

  millis(name: string, fallback: number): number {
    const value = this.text(name) ?? String(fallback);
    return /^[1-9]\d*$/.test(value) ? Number(value) : refuse(`${name} must be a whole number of milliseconds`);
  }

  unread(): Record<string, string> {
    if (![...this.values.values()].every((value) => HEADER_TEXT.test(value))) refuse("a header must be ASCII text");
    return Object.fromEntries([...this.values].map(([name, value]) => [name.toLowerCase(), value]));
  }
}

/** The headers of every request. */
export const headersOf = ({ headers, token }: Connection): Record<string, string> =>
  token === undefined ? headers : { ...headers, authorization: `Bearer ${token}` };
