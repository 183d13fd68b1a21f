import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const built = (name: string): string => fileURLToPath(new URL(`dist/${name}.js`, import.meta.url));

// No test is about speed, so a busy machine must not fail one.
const PATIENCE = { testTimeout: 600_000, hookTimeout: 600_000 };

/** Tests of the built package, as a user imports it. SPARK_REMOTE chooses the engine. */
const onBuiltPackage = (name: string, isolate: boolean) => ({
  test: {
    name,
    include: [`test/${name}/**/*.test.ts`],
    isolate,
    ...PATIENCE,
    server: { deps: { external: [/\/dist\//] } },
  },
  resolve: {
    alias: [
      { find: /^koalas-ts$/, replacement: built("index") },
      { find: /^koalas-ts\/sql$/, replacement: built("sql") },
    ],
  },
});

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["{interop,core,koalas}/test/**/*.test.ts"], isolate: false, ...PATIENCE } },
      { test: { name: "types", include: ["test/types/*.test.ts"], ...PATIENCE } },
      onBuiltPackage("engines", false),
      onBuiltPackage("docs", true),
    ],
  },
});
