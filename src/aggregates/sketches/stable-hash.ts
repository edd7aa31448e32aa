// The same in every process, unlike `hashValue`, since sketches from different ones are merged.
// Every constant here is part of the stored format.
import { badArgument } from '../../errors/checks.ts';
import { type Equatable, hash, isObject, kindOf } from '../../values/value-kinds.ts';
import { deeper } from '../building/nesting.ts';

const NAME = 'approxDistinct';
const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Takes one word into a state, so that each bit of either can change each bit of the result. */
function mix(state: number, word: number): number {
  let bits = (Math.imul(state, 0x9e3779b1) + word) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

function hashText(text: string, seed: number): number {
  let state = seed;
  for (let i = 0; i < text.length; i++) {
    state = Math.imul(state ^ text.charCodeAt(i), 0x9e3779b1);
    state ^= state >>> 15;
  }
  return mix(state, text.length);
}

function hashNumber(number: number, seed: number): number {
  if (Number.isNaN(number)) return seed;
  // Adding 0 turns -0 into 0.
  float.setFloat64(0, number + 0);
  return mix(mix(seed, float.getInt32(0)), float.getInt32(4));
}

function hashList(items: ArrayLike<unknown>, seed: number, depth: number): number {
  let state = mix(seed, 5);
  for (let i = 0; i < items.length; i++) state = mix(state, stableHash(items[i], seed, depth));
  return mix(state, items.length);
}

function hashInAnyOrder(members: Iterable<unknown>, seed: number, depth: number): number {
  let sum = 0;
  for (const member of members) sum = (sum + stableHash(member, seed, depth)) | 0;
  return sum;
}

/** A 32-bit hash that is the same for values that are equal. Each `seed` gives another. */
export function stableHash(value: unknown, seed: number, depth = 0): number {
  if (typeof value === 'string') return hashText(value, mix(seed, 1));
  if (typeof value === 'number') return hashNumber(value, mix(seed, 2));
  if (typeof value === 'bigint') return hashText(value.toString(16), mix(seed, 3));
  if (typeof value === 'boolean' || value === null || value === undefined) {
    return hashText(String(value), mix(seed, 4));
  }
  const inner = deeper(NAME, depth);
  switch (isObject(value) ? kindOf(value) : 'opaque') {
    case 'array':
      return hashList(value as unknown[], seed, inner);
    case 'typed': {
      const type = (value as Uint8Array)[Symbol.toStringTag];
      return hashText(type, hashList(value as Uint8Array, seed, inner));
    }
    case 'record':
      return mix(hashInAnyOrder(Object.entries(value), seed, depth), 6);
    case 'map':
      return mix(hashInAnyOrder(value as Map<unknown, unknown>, seed, depth), 7);
    case 'set':
      return mix(hashInAnyOrder(value as Set<unknown>, seed, inner), 8);
    case 'date':
      return hashNumber((value as Date).getTime(), mix(seed, 9));
    case 'custom':
      return mix(stableHash((value as Equatable)[hash](), seed, inner), 10);
    default:
      throw badArgument(NAME, 'the values', 'data that compares by value, such as an id', value);
  }
}
