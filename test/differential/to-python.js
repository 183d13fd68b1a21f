// Each operation is written once, in JavaScript. This applies the table of syntax in docs/coming-from-pandas.md backwards.
import { parse } from "acorn";

const NAMES = { ks: "pd", Infinity: "np.inf", NaN: "np.nan" };
const PATHS = { "pd.np": "np", "pd.slice": "slice" };
// pandas' `a.mod(b)` and `a.floordiv(b)` give 0 for a zero divisor where its operators do not. Ours stand for the operators.
const INFIX = { and: "&", or: "|", xor: "^", mod: "%", floordiv: "//" };
const REVERSED = { rmod: "%", rfloordiv: "//" };
const PREFIX = { not: "~", neg: "-" };
const INDEXERS = new Set(["get", "loc", "iloc", "at", "iat"]);

const list = (nodes) => nodes.map(python).join(", ");

function constant({ value, raw }) {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  return typeof value === "bigint" ? String(value) : raw;
}

/** An object holds options, since operations write a dict as a Map. */
const options = ({ properties }) => properties.map(({ key, value }) => `${key.name}=${python(value)}`).join(", ");

function assignment(target, args) {
  return `${python(target)}[${list(args.slice(0, -1))}] = ${python(args.at(-1))}`;
}

function call({ callee, arguments: args }) {
  if (callee.name === "Map")
    return `{${args[0].elements.map((pair) => pair.elements.map(python).join(": ")).join(", ")}}`;
  const name = callee.property.name;
  const owner = python(callee.object);
  if (name === "tuple") return `(${list(args)},)`;
  if (name === "set") return assignment(callee.object, args);
  if (name === "slice" && owner === "pd" && !args.length) return "slice(None)";
  if (name === "len" && !owner.endsWith(".str")) return `len(${owner})`;
  if (name in INFIX) return `(${owner} ${INFIX[name]} ${list(args)})`;
  if (name in REVERSED) return `((${list(args)}) ${REVERSED[name]} ${owner})`;
  if (name in PREFIX) return `(${PREFIX[name]}${owner})`;
  if (INDEXERS.has(name)) return `${owner}${name === "get" ? "" : `.${name}`}[${list(args)}]`;
  return `${python(callee)}(${list(args)})`;
}

function member({ object, property, computed }) {
  const path = computed ? `${python(object)}[${python(property)}]` : `${python(object)}.${property.name}`;
  return PATHS[path] ?? path;
}

const TRANSLATIONS = {
  Program: ({ body }) => body.map(python).join("; "),
  ExpressionStatement: ({ expression }) => python(expression),
  AssignmentExpression: ({ left, right }) => `${python(left)} = ${python(right)}`,
  AwaitExpression: ({ argument }) => python(argument),
  ArrowFunctionExpression: ({ params, body }) => `lambda ${list(params)}: ${python(body)}`,
  UnaryExpression: ({ operator, argument }) => `${operator}${python(argument)}`,
  BinaryExpression: ({ left, operator, right }) => `(${python(left)} ${operator} ${python(right)})`,
  ArrayExpression: ({ elements }) => `[${list(elements)}]`,
  Identifier: ({ name }) => NAMES[name] ?? name,
  Literal: constant,
  ObjectExpression: options,
  MemberExpression: member,
  CallExpression: call,
  NewExpression: call,
};

function python(node) {
  return TRANSLATIONS[node.type](node);
}

/** The Python that means what this line of JavaScript means. */
export const toPython = (line) => python(parse(line, { ecmaVersion: 2023, sourceType: "module" }));
