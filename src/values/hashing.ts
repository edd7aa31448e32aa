import { GraphHasher } from './graph-hasher.ts';
import { hashAtom, hashNode, hashTuple } from './hash-node.ts';
import { isObject, isPlainArray } from './value-kinds.ts';

// Past either bound a value may be cyclic or share its parts, and goes to the graph hasher.
const MAX_DEPTH = 32;
const MAX_PARTS = 100_000;
/** Far below zero, which a long run of primitives, harmless in itself, can reach too. */
const GIVEN_UP = -1e9;

let depth = 0;
let partsLeft = 0;
let readsSymbols = true;

function hashSmall(value: unknown): number {
  partsLeft--;
  if (!isObject(value)) return hashAtom(value);
  if (partsLeft < 0 || depth >= MAX_DEPTH) {
    partsLeft = GIVEN_UP;
    return 0;
  }
  depth++;
  const result = hashNode(value, hashSmall, readsSymbols);
  depth--;
  return result;
}

function hashNested(value: unknown, withSymbols: boolean): number {
  // A user's `hash` method may call back in.
  const outerDepth = depth;
  const outerLeft = partsLeft;
  const outerReadsSymbols = readsSymbols;
  depth = 0;
  partsLeft = MAX_PARTS;
  readsSymbols = withSymbols;
  try {
    const result = hashSmall(value);
    return partsLeft <= GIVEN_UP ? new GraphHasher(withSymbols).hash(value) : result;
  } finally {
    depth = outerDepth;
    partsLeft = outerLeft;
    readsSymbols = outerReadsSymbols;
  }
}

/** Like `hashValue`, but it can skip the properties under symbols, which are slow to look for. */
export function hashKey(value: unknown, withSymbols: boolean): number {
  return (isPlainArray(value) ? hashTuple(value) : undefined) ?? hashNested(value, withSymbols);
}

/**
 * A 32-bit hash that is the same for values that `deepEqual` finds equal. It is seeded anew in
 * each process, so do not store it. Cycles and any depth are safe.
 *
 * Memory: up to the size of the value, while it runs.
 *
 * @throws Only what a value's own code throws, such as a getter or a `hash` method.
 *
 * @example
 * ```ts
 * import { hashValue } from 'iterloom/collections';
 *
 * hashValue({ a: 1, b: [2] }) === hashValue({ b: [2], a: 1 }); // => true
 * ```
 */
export function hashValue(value: unknown): number {
  return hashKey(value, true);
}
