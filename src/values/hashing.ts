import { GraphHasher } from './graph-hasher.ts';
import { hashAtom, hashNode } from './hash-node.ts';
import { isObject } from './value-kinds.ts';

// Past either bound a value may be cyclic or share its parts, and goes to the graph hasher.
const MAX_DEPTH = 32;
const MAX_PARTS = 100_000;
/** Far below zero, which a long run of primitives, harmless in itself, can reach too. */
const GIVEN_UP = -1e9;

let depth = 0;
let partsLeft = 0;

function hashSmall(value: unknown): number {
  partsLeft--;
  if (!isObject(value)) return hashAtom(value);
  if (partsLeft < 0 || depth >= MAX_DEPTH) {
    partsLeft = GIVEN_UP;
    return 0;
  }
  depth++;
  const result = hashNode(value, hashSmall);
  depth--;
  return result;
}

/**
 * A 32-bit hash that is the same for values that `deepEqual` finds equal. It is seeded anew in
 * each process, so do not store it. Cycles and any depth are safe.
 *
 * @example
 * ```ts
 * import { hashValue } from 'iterloom/collections';
 *
 * hashValue({ a: 1, b: [2] }) === hashValue({ b: [2], a: 1 }); // => true
 * ```
 */
export function hashValue(value: unknown): number {
  // A user's `hash` method may call back in.
  const outerDepth = depth;
  const outerLeft = partsLeft;
  depth = 0;
  partsLeft = MAX_PARTS;
  try {
    const result = hashSmall(value);
    return partsLeft <= GIVEN_UP ? new GraphHasher().hash(value) : result;
  } finally {
    depth = outerDepth;
    partsLeft = outerLeft;
  }
}
