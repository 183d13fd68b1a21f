/** Writes a call as it appears in a generated column name, given the text of its arguments. */
export type Spelling = (args: readonly string[], name: string) => string;

export const plainCall: Spelling = (args, name) => `${name}(${args.join(", ")})`;

/** The call under another name. */
export const named =
  (name: string): Spelling =>
  (args) =>
    plainCall(args, name);

/** The call with the arguments that were left out written in. `defaults` ends with the last parameter's. */
export function withDefaults(count: number, defaults: readonly string[], name?: string): Spelling {
  return (args, called) =>
    plainCall([...args, ...defaults.slice(Math.max(0, defaults.length - count + args.length))], name ?? called);
}

const upperCase: Spelling = (args, name) => plainCall(args, name.toUpperCase());
const infix: Spelling = (args, name) => `(${args.join(` ${name} `)})`;
const keyword: Spelling = (args, name) => infix(args, name.toUpperCase());
const pattern: Spelling = ([value, like], name) => `${value} ${name.toUpperCase()} ${like}`;

const each = (names: string, spelling: Spelling): [string, Spelling][] =>
  names.split(" ").map((name) => [name, spelling]);

/** The functions whose generated name is not `name(arguments)`. */
export const SPELLINGS: ReadonlyMap<string, Spelling> = new Map<string, Spelling>([
  ...each("+ - * / % & | ^ = < <= > >= <=> div", infix),
  ...each("and or", keyword),
  ["!=", (args) => `(NOT ${infix(args, "=")})`],
  ["not", ([value]) => `(NOT ${value})`],
  ["~", ([value]) => `~${value}`],
  ["isnull", ([value]) => `(${value} IS NULL)`],
  ["isnotnull", ([value]) => `(${value} IS NOT NULL)`],
  ["in", ([value, ...items]) => `(${value} IN (${items.join(", ")}))`],
  ["like", pattern],
  ...each("rlike sqrt exp power signum rank dense_rank percent_rank", upperCase),
  ["lag", withDefaults(3, ["1", "NULL"])],
  ["lead", withDefaults(3, ["1", "NULL"])],
]);
