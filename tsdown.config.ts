import { defineConfig } from "tsdown";

export default defineConfig({
  entry: {
    index: "koalas/src/index.ts",
    sql: "koalas/src/sql.ts",
    executor: "koalas/src/executor.ts",
    "blocking-worker": "core/src/session/blocking-worker.ts",
    "lines-worker": "core/src/io/csv/lines-worker.ts",
  },
  platform: "node",
  target: "node20",
  fixedExtension: false,
  dts: false,
  clean: ["dist/*.js"],
  logLevel: "warn",
  outputOptions: {
    // Both APIs have a class called DataFrame, and each should print under that name.
    keepNames: true,
    // The declarations carry the documentation. Here it would only slow the start.
    comments: { jsdoc: false },
  },
});
