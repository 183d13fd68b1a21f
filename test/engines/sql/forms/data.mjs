// The tables that queries.sql reads. As a script, it prints them as JSON.
import { fileURLToPath } from "node:url";

export const tables = {
  staff: [
    "id int, name string, team string, pay int, boss int, skills array<string>",
    [
      [1, "Ana", "ops", 300, null, ["go", "sql"]],
      [2, "Ben", "ops", 200, 1, []],
      [3, "Cy", "dev", 200, 1, ["sql"]],
      [4, "Di", "dev", null, 3, null],
      [5, "Eve", null, 150, 3, ["c", "go", "sql"]],
      [6, "Fay", "dev", 500, 1, ["c"]],
    ],
  ],
  teams: [
    "team string, floor int",
    [
      ["ops", 1],
      ["dev", 2],
      ["law", 2],
    ],
  ],
};

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(JSON.stringify(tables));
