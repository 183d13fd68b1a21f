import { type AnyNode, type Node, parse, type Property } from "acorn";
import { analyze } from "eslint-scope";

/** A variable that a function uses and does not declare. */
export interface FreeVariable {
  readonly name: string;
  readonly isAssigned: boolean;
  /** It is read while a class is being defined: as its parent, or in a computed key. */
  readonly isReadAtOnce: boolean;
  /** The properties that are read, where the variable is only ever used as `name.property`. */
  readonly properties: readonly string[] | null;
}

export interface FunctionSource {
  /** An expression that makes the function. A class comes without its static fields. */
  readonly expression: string;
  readonly isClass: boolean;
  readonly hasPrivateFields: boolean;
  readonly variables: readonly FreeVariable[];
}

function parseExpression(expression: string): AnyNode | undefined {
  try {
    return parse(expression, { ecmaVersion: "latest", ranges: true });
  } catch {
    return undefined;
  }
}

/** A method, a getter or a setter as a plain function. */
function methodAsFunction(source: string): string | undefined {
  const literal = `({${source}})`;
  const program = parseExpression(literal);
  const method = program && nodesUnder(program).find((node): node is Property => node.type === "Property")?.value;
  if (method?.type !== "FunctionExpression") return undefined;
  return `(${method.async ? "async " : ""}function${method.generator ? "*" : ""} ${literal.slice(method.start, method.end)})`;
}

const isNode = (value: unknown): value is AnyNode => typeof (value as Node | null)?.type === "string";

function nodesUnder(root: AnyNode, enters: (node: AnyNode) => boolean = () => true): AnyNode[] {
  const nodes = [root];
  for (const node of nodes) {
    if (enters(node)) for (const child of Object.values(node).flat()) if (isNode(child)) nodes.push(child);
  }
  return nodes;
}

const bindsThis = ({ type }: AnyNode): boolean =>
  ["FunctionExpression", "FunctionDeclaration", "ClassBody"].includes(type);

/** Gives the reason as text when the function cannot be made again from its source. */
function readSource(source: string): FunctionSource | string {
  if (/\{\s*\[native code\]\s*\}$/.test(source)) return "is native code";
  const parsed = parseExpression(`(${source})`);
  const expression = parsed ? withoutDefinitionCode(`(${source})`, parsed) : methodAsFunction(source);
  const program = expression && parseExpression(expression);
  if (!program) return "uses `import.meta`, `super` or a private member, which only work where they were written";
  if (nodesUnder(program, (node) => !bindsThis(node)).some(({ type }) => type === "ThisExpression")) {
    return "uses the `this` of the code around it (copy what it needs into a constant first)";
  }
  const nodes = nodesUnder(program);
  const isClass = nodes[2].type === "ClassExpression";
  const variables = freeVariables(program, nodes);
  if (variables.some(({ name }) => name === "arguments")) return "uses the `arguments` of the function around it";
  const privateMembers = isClass ? nodes.filter(isPrivate) : [];
  if (privateMembers.some(isStaticField)) return "is a class with a private static field";
  return { expression, isClass, hasPrivateFields: privateMembers.length > 0, variables };
}

const isPrivate = (node: AnyNode): boolean => "key" in node && node.key.type === "PrivateIdentifier";
const isStaticField = (node: AnyNode): boolean => node.type === "PropertyDefinition" && node.static;

/** The variable that stands for the class that a class extends. */
export const PARENT = "$parent";

/** V8 does not keep the variables that a class read while it was defined, so what they gave is copied instead. */
function withoutDefinitionCode(source: string, program: AnyNode): string {
  const [, , root] = nodesUnder(program);
  if (root.type !== "ClassExpression") return source;
  const statics = root.body.body.filter(
    (node) => node.type === "StaticBlock" || (isStaticField(node) && !isPrivate(node)),
  );
  const replace = (text: string, { start, end }: Node, by: string): string =>
    text.slice(0, start) + by + text.slice(end);
  const bare = statics.reduceRight((text, node) => replace(text, node, ";"), source);
  return root.superClass ? replace(bare, root.superClass, ` ${PARENT}`) : bare;
}

function freeVariables(program: AnyNode, nodes: readonly AnyNode[]): FreeVariable[] {
  const propertyRead = new Map<unknown, string>();
  for (const node of nodes) {
    if (node.type === "MemberExpression" && !node.computed && node.property.type === "Identifier") {
      propertyRead.set(node.object, node.property.name);
    }
  }
  const { through } = analyze(program as Parameters<typeof analyze>[0], {
    ecmaVersion: 2025,
    fallback: "iteration",
  }).globalScope!;
  const runsLater = (node: AnyNode): boolean =>
    node.type.includes("Function") || (node.type === "PropertyDefinition" && !node.static && !node.computed);
  const readAtOnce = new Set<unknown>(nodesUnder(program, (node) => !runsLater(node)));
  return [...new Set(through.map(({ identifier }) => identifier.name))].map((name) => {
    const uses = through.filter(({ identifier }) => identifier.name === name);
    const properties = uses.map(({ identifier }) => propertyRead.get(identifier));
    return {
      name,
      isAssigned: uses.some((use) => use.isWrite()),
      isReadAtOnce: uses.some(({ identifier }) => readAtOnce.has(identifier)),
      properties: properties.includes(undefined) ? null : [...new Set(properties as string[])],
    };
  });
}

const sources = new WeakMap<object, FunctionSource | string>();

export function sourceOf(fn: object): FunctionSource | string {
  if (!sources.has(fn)) sources.set(fn, readSource(Function.prototype.toString.call(fn)));
  return sources.get(fn)!;
}
