import { inspect } from "node:util";
import * as ks from "koalas-ts";
import mysql from "mysql2/promise";
import pg from "pg";
import { describe, expect, test } from "vitest";
import { databaseSuite } from "../engines/files/database-suite.js";
import { shapeOf } from "../engines/files/support.js";

const { POSTGRES_URL, MYSQL_URL } = process.env as Record<string, string>;

async function postgresClients() {
  const client = new pg.Client(POSTGRES_URL);
  await client.connect();
  return [client, new pg.Pool({ connectionString: POSTGRES_URL, max: 1 })];
}

const mysqlClients = async () => [
  await mysql.createConnection(MYSQL_URL),
  mysql.createPool({ uri: MYSQL_URL, connectionLimit: 1 }),
];

describe.each([
  { name: "PostgreSQL", url: POSTGRES_URL, placeholder: "$1", clients: postgresClients },
  { name: "MariaDB", url: MYSQL_URL, placeholder: "?", clients: mysqlClients },
])("$name", ({ url, placeholder, clients }) => {
  databaseSuite(url, placeholder);

  test("the user's own client, transaction and pool are used and left open", async () => {
    const [client, pool] = await clients();
    const append = (con) => new ks.DataFrame({ n: [1] }).to_sql("shared", con, { if_exists: "append" });
    await append(pool);
    await client.query("BEGIN");
    await append(client);
    expect(await (await ks.read_sql("shared", client)).len()).toBe(2);
    await client.query("ROLLBACK");
    expect(await (await ks.read_sql("shared", pool)).len()).toBe(1);
    await Promise.all([client.end(), pool.end()]);
  });

  test("writers that append at once lose nothing", async () => {
    await ks.range(1).to_sql("appended", url);
    await Promise.all(
      [1, 2, 3].map(() => ks.range(2000).to_sql("appended", url, { if_exists: "append", chunksize: 100 })),
    );
    expect(await (await ks.read_sql("appended", url)).len()).toBe(6001);
  });

  test.each(["wrong-secret", "mal/formed-secret"])("the password %s shows in no error", async (password) => {
    const error = await ks.read_sql("t", url.replace(new URL(url).password, password)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ks.KoalasError);
    expect(inspect(error, { depth: 10 })).not.toContain("secret");
  });
});

test("PostgreSQL's own types", async () => {
  const query = `SELECT 1::int2 AS small, ARRAY[1, NULL] AS ids, ARRAY['a,"b', 'NULL'] AS words, '{"a": 1}'::jsonb AS doc,
    'NaN'::float8 AS nan, 1.25::numeric AS any, '1 mon -2 days 00:00:01'::interval AS span, '10:30'::time AS clock`;
  const frame = await ks.read_sql(query, POSTGRES_URL);
  await frame.to_sql("own", POSTGRES_URL, { index: false, schema: "public" });
  const wanted = [1, [1, null], ['a,"b', "NULL"], '{"a": 1}', null, 1.25, "28 days 00:00:01", "10:30:00"];
  expect((await shapeOf(ks.read_sql("own", POSTGRES_URL))).values).toEqual(wanted.map((value) => [value]));
});

test("MariaDB's own types", async () => {
  const client = await mysql.createConnection(MYSQL_URL);
  await client.query(
    "CREATE TABLE own (big BIGINT UNSIGNED, flag BIT(1), size ENUM('s', 'm'), year YEAR, ratio FLOAT, doc JSON)",
  );
  await client.query(`INSERT INTO own VALUES (18446744073709551615, 1, 'm', 2024, 0.5, '{"a": 1}')`);
  await client.end();
  const { values } = await shapeOf(ks.read_sql("own", MYSQL_URL));
  expect(values).toEqual(["18446744073709551615", true, "m", 2024, 0.5, '{"a": 1}'].map((value) => [value]));
});
