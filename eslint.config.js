import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";

const forbid = (files, ...group) => ({
  files,
  rules: {
    "no-restricted-imports": ["error", { patterns: [{ group, message: "See the layers in docs/architecture.md." }] }],
  },
});

const ENGINES = ["**/engines/duckdb/**", "**/engines/spark/**", "@duckdb/*", "@grpc/*"];
const ABOVE_CORE = ["@koalas-ts/koalas", "**/koalas/**"];

export default ts.config(
  { ignores: ["dist", ".bench", ".spark", ".python", "docs/api", ".examples"] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["*/src/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
      // A wide class is a class and an interface of one name, joined by `mixIn`.
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
      // An interface that adds a family to a class must repeat the type parameter of that class.
      "@typescript-eslint/no-unused-vars": [
        "error",
        { varsIgnorePattern: "^(Row|Item|Single)$", ignoreUsingDeclarations: true },
      ],
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "always" }],
      "max-lines": ["error", { max: 300, skipBlankLines: true, skipComments: true }],
    },
  },
  forbid(["interop/**"], "@koalas-ts/*", "**/core/**", "**/koalas/**", ...ENGINES),
  forbid(["core/src/**"], ...ABOVE_CORE, ...ENGINES),
  forbid(["core/src/engines/**"], ...ABOVE_CORE, "**/api/**"),
  forbid(["koalas/src/**"], "@koalas-ts/interop", "**/core/src/**", "**/interop/src/**", ...ENGINES),
);
