import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export default defineConfig({
  root: fromRoot("."),
  test: {
    include: ["test/cluster/*.test.ts"],
    globalSetup: ["test/cluster/start-cluster.js"],
    // The tests take over both workers, and kill executors.
    fileParallelism: false,
    testTimeout: 600_000,
    env: { SPARK_REMOTE: "" },
    server: { deps: { external: [/\/dist\//] } },
  },
  resolve: {
    alias: [
      { find: /^koalas-ts$/, replacement: fromRoot("dist/index.js") },
      { find: /^koalas-ts\/sql$/, replacement: fromRoot("dist/sql.js") },
    ],
  },
});
