import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const built = (name: string): string => fileURLToPath(new URL(`dist/${name}.js`, import.meta.url));

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["{interop,core,koalas}/test/**/*.test.ts"], isolate: false } },
      { test: { name: "types", include: ["test/types/*.test.ts"] } },
      {
        // The built package, as a user imports it. SPARK_REMOTE chooses the engine.
        test: {
          name: "engines",
          include: ["test/engines/**/*.test.ts"],
          isolate: false,
          testTimeout: 120_000,
          server: { deps: { external: [/\/dist\//] } },
        },
        resolve: {
          alias: [
            { find: /^koalas-ts$/, replacement: built("index") },
            { find: /^koalas-ts\/sql$/, replacement: built("sql") },
          ],
        },
      },
    ],
  },
});
