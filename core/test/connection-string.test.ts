import { expect, test } from "vitest";
import { headersOf, parseConnectionString } from "../src/engines/spark/connect/connection-string.js";

const parse = (url: string, environment = {}) => parseConnectionString(url, environment);

test("every parameter is read, and unknown ones become headers", () => {
  const id = "550e8400-e29b-41d4-a716-446655440000";
  const connection = parse(
    `sc://spark.example:443/;token=a%3Bb=;user_id=ana;user_agent=etl;session_id=${id};grpc_keepalive_time_ms=5;X-Pool=7`,
  );
  expect(connection).toMatchObject({
    address: "spark.example:443",
    userId: "ana",
    userAgent: expect.stringMatching(/^etl /),
    sessionId: id,
    keepAlive: { everyMillis: 5, timeoutMillis: 20_000 },
  });
  expect(headersOf(connection)).toEqual({ "x-pool": "7", authorization: "Bearer a;b=" });
});

test.each([
  ["sc://spark.example", false],
  ["sc://spark.example/;use_ssl=TRUE", true],
  ["sc://spark.example/;token=t", true],
  ["sc://127.0.0.1.example/;token=t", true],
  ["sc://localhost/;token=t", false],
  ["sc://[::1]:15002/;token=t", false],
])("%s uses TLS: %s", (url, usesTls) => {
  expect(parse(url).usesTls).toBe(usesTls);
});

test("a token from the environment turns TLS on too", () => {
  const connection = parse("sc://spark.example", { SPARK_CONNECT_AUTHENTICATE_TOKEN: "t" });
  expect(connection).toMatchObject({ address: "spark.example:15002", token: "t", usesTls: true });
});

test.each([
  ["http://host/;token=SECRET", "sc://host:port"],
  ["sc://host/path;token=SECRET", "sc://host:port"],
  ["sc://host:99999/;token=SECRET", "port"],
  ["sc://host/;SECRET", "name=value"],
  ["sc://host/;token=SECRET%", "%25"],
  ["sc://host/;token=SECRET%0A", "ASCII"],
  ["sc://host/;token=SECRET;use_ssl=false", "unencrypted"],
  ["sc://host/;use_ssl=SECRET", "true or false"],
  ["sc://host/;session_id=SECRET", "UUID"],
])("%s is refused without being quoted", (url, reason) => {
  expect(() => parse(url)).toThrow(reason);
  expect(() => parse(url)).not.toThrow("SECRET");
});
