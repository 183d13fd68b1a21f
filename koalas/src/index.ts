export * from "@koalas-ts/core/errors";
