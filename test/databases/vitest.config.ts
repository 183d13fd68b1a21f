import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export default defineConfig({
  root: fromRoot("."),
  test: {
    include: ["test/databases/*.test.ts"],
    testTimeout: 600_000,
    // Each test chooses its engine. A zone other than UTC shows up any time that passes through the local one.
    env: { SPARK_REMOTE: "", SPARK_SERVER: process.env.SPARK_REMOTE, TZ: "America/Lima" },
    server: { deps: { external: [/\/dist\//] } },
  },
  resolve: {
    alias: [
      { find: /^koalas-ts$/, replacement: fromRoot("dist/index.js") },
      { find: /^koalas-ts\/sql$/, replacement: fromRoot("dist/sql.js") },
    ],
  },
});
