import { hashAtom, hashNode } from './hash-node.ts';
import { isObject } from './value-kinds.ts';

/** How many levels into its cyclic part a value's hash looks. */
const CYCLIC_DEPTH = 6;

interface GraphNode {
  value: object;
  /** Kept, since a getter or a `hash` method may give a new object each time. */
  children: unknown[];
  visited: number;
  /** Set once the node is known to reach no cycle. */
  hash: number | undefined;
  /** For a node that reaches a cycle, its hash by how many levels it looks. */
  unrolled: number[];
}

/** Hashes values of any depth, with shared parts and cycles, visiting each object once. */
export class GraphHasher {
  private readonly nodes = new Map<object, GraphNode>();
  private readonly readsSymbols: boolean;

  constructor(readsSymbols = true) {
    this.readsSymbols = readsSymbols;
  }

  hash(value: unknown): number {
    if (isObject(value) && !this.nodes.has(value)) this.explore(value);
    return this.unroll(value, CYCLIC_DEPTH);
  }

  private explore(root: object): void {
    const path = [this.enter(root)];
    for (let node; (node = path.at(-1));) {
      if (node.visited < node.children.length) {
        const child = node.children[node.visited++];
        if (isObject(child) && !this.nodes.has(child)) path.push(this.enter(child));
        continue;
      }
      path.pop();
      const isFinite = node.children.every(
        (child) => !isObject(child) || this.nodes.get(child)?.hash !== undefined,
      );
      if (isFinite) node.hash = this.combine(node, 0);
    }
  }

  private enter(value: object): GraphNode {
    const children: unknown[] = [];
    hashNode(value, (child) => children.push(child), this.readsSymbols);
    const node = { value, children, visited: 0, hash: undefined, unrolled: [] };
    this.nodes.set(value, node);
    return node;
  }

  /** Equal cycles may differ in length, so they are hashed as the tree they unroll to, cut off. */
  private unroll(value: unknown, depth: number): number {
    const node = isObject(value) ? this.nodes.get(value) : undefined;
    if (!node) return hashAtom(value);
    if (node.hash !== undefined) return node.hash;
    return depth === 0 ? 0 : (node.unrolled[depth] ??= this.combine(node, depth - 1));
  }

  private combine(node: GraphNode, depth: number): number {
    let index = 0;
    return hashNode(
      node.value,
      () => this.unroll(node.children[index++], depth),
      this.readsSymbols,
    );
  }
}
