// Stars that leave columns out or replace them.
import { quoted, requireColumn } from "../../analysis/look-up.js";
import { expandStars } from "../../analysis/resolve.js";
import { aliasSyntax, knownColumn, type StarSyntax, type Syntax } from "../../analysis/syntax.js";
import { AnalysisException } from "../../errors.js";
import type { Scope } from "../../analysis/relation.js";
import type { Expr } from "../../plan/expr.js";

export const STAR: StarSyntax = { kind: "star", qualifier: [] };

function wholeColumn(parts: readonly string[], scope: Scope): Expr {
  const { column, fields } = requireColumn(parts, scope);
  if (!fields.length) return column.value;
  throw new AnalysisException(
    "UNSUPPORTED_FEATURE",
    `Only a whole column can be left out, not the field ${quoted(...parts)}.`,
  );
}

/** `* EXCEPT (names)` */
export function starExcept(star: StarSyntax, names: readonly (readonly string[])[]): StarSyntax {
  const expand = (scope: Scope): Syntax[] => {
    const items = expandStars([star], scope);
    // Each gets a stand-in of its own, since two columns may hold one and the same value.
    const columns = items.map((item, id) => {
      const { name, value, source } = item as Syntax & { kind: "resolved" };
      const standIn: Expr = { kind: "column", id, type: value.type, nullable: true };
      return { name, qualifier: source?.qualifier ?? [], value: standIn };
    });
    const dropped = new Set(names.map((parts) => wholeColumn(parts, { columns })));
    return items.filter((_, i) => !dropped.has(columns[i].value));
  };
  return { ...star, expand };
}

/** All the columns, one of them with a new value. */
export function starReplacing(name: string, value: Syntax): StarSyntax {
  const expand = ({ columns }: Scope): Syntax[] => {
    const target = requireColumn([name], { columns }).column;
    return columns.map((column) => (column === target ? aliasSyntax(value, name) : knownColumn(column)));
  };
  return { ...STAR, expand };
}
