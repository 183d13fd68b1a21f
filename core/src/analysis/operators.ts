import { bind, bindNew } from "../plan/attributes.js";
import { asCondition } from "../plan/expressions.js";
import { filter, project } from "../plan/relations.js";
import { columnName } from "./column-name.js";
import { type Relation, relationOf } from "./relation.js";
import { expandStars, resolve } from "./resolve.js";
import type { Syntax } from "./syntax.js";

export function selectFrom(relation: Relation, given: readonly Syntax[]): Relation {
  const items = expandStars(given, relation);
  const bindings = items.map((item) => (item.kind === "alias" ? bindNew : bind)(resolve(item, relation)));
  return relationOf(
    project(relation.plan, bindings),
    items.map(columnName),
    bindings.map(({ attribute }) => attribute),
  );
}

export function filterBy(relation: Relation, condition: Syntax): Relation {
  return { ...relation, plan: filter(relation.plan, asCondition(resolve(condition, relation), "A filter")) };
}
