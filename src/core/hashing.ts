import { GraphHasher } from './graph-hasher.ts';
import { hashAtom, hashNode } from './hash-node.ts';
import { isObject } from './value-kinds.ts';

// Past either bound a value may be cyclic or share its parts, and goes to the graph hasher.
const MAX_DEPTH = 32;
const MAX_OBJECTS = 4096;

let depth = 0;
let objectsLeft = 0;

function hashSmall(value: unknown): number {
  if (!isObject(value)) return hashAtom(value);
  if (depth >= MAX_DEPTH) objectsLeft = 0;
  if (--objectsLeft < 0) return 0;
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
  const outerLeft = objectsLeft;
  depth = 0;
  objectsLeft = MAX_OBJECTS;
  try {
    const result = hashSmall(value);
    return objectsLeft < 0 ? new GraphHasher().hash(value) : result;
  } finally {
    depth = outerDepth;
    objectsLeft = outerLeft;
  }
}
