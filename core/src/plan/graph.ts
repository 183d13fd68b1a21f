/** Each node under `roots` once, children first. It uses no recursion, since a loop can build a very deep graph. */
export function postOrder<Node>(roots: readonly Node[], childrenOf: (node: Node) => readonly Node[]): Node[] {
  const order: Node[] = [];
  const seen = new Set<Node>();
  const stack = roots.map((node) => ({ node, expanded: false })).reverse();
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (top.expanded) order.push(top.node);
    else if (!seen.has(top.node)) {
      seen.add(top.node);
      stack.push({ node: top.node, expanded: true });
      for (const node of childrenOf(top.node).toReversed()) stack.push({ node, expanded: false });
    }
  }
  return order;
}

/** A property of a node that follows from those of its children, worked out once a node and remembered. */
export function derivedProperty<Node extends object, Property>(
  childrenOf: (node: Node) => readonly Node[],
  derive: (node: Node, ofChild: (child: Node) => Property) => Property,
): (node: Node) => Property {
  const known = new WeakMap<Node, Property>();
  const read = (node: Node): Property => known.get(node) as Property;
  return (root) => {
    if (known.has(root)) return read(root);
    for (const node of postOrder([root], (node) => childrenOf(node).filter((child) => !known.has(child)))) {
      known.set(node, derive(node, read));
    }
    return read(root);
  };
}

/** How many times each node is referred to, by `roots` or by one of `nodes`. */
export function countUses<Node>(
  roots: readonly Node[],
  nodes: readonly Node[],
  childrenOf: (node: Node) => readonly Node[],
): Map<Node, number> {
  const uses = new Map<Node, number>();
  for (const node of [...roots, ...nodes.flatMap(childrenOf)]) uses.set(node, (uses.get(node) ?? 0) + 1);
  return uses;
}
