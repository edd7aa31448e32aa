import { type Equatable, hash, isEnumerable, isObject, kindOf } from './value-kinds.ts';

// Random, so that input cannot be prepared to collide.
const SEED = /* @__PURE__ */ randomSeed();
const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const identities = /* @__PURE__ */ new WeakMap<WeakKey, number>();
let identityCount = 0;

function randomSeed(): number {
  return (Math.random() * 2 ** 32) | 0;
}

function mix(state: number, value: number): number {
  const product = Math.imul(state ^ value, 0x9e3779b1);
  const folded = Math.imul(product ^ (product >>> 15), 0x85ebca6b);
  return folded ^ (folded >>> 13);
}

function hashString(text: string): number {
  const { length } = text;
  let state = SEED ^ length;
  for (let i = 1; i < length; i += 2) {
    state = mix(state, text.charCodeAt(i - 1) | (text.charCodeAt(i) << 16));
  }
  return mix(state, length & 1 ? text.charCodeAt(length - 1) : 1);
}

function hashNumber(value: number): number {
  if ((value | 0) === value) return mix(SEED, value | 0);
  if (Number.isNaN(value)) return SEED;
  float.setFloat64(0, value);
  return mix(mix(SEED, float.getInt32(0)), float.getInt32(4));
}

function hashIdentity(value: WeakKey): number {
  let id = identities.get(value);
  if (id === undefined) identities.set(value, (id = ++identityCount));
  return mix(~SEED, id);
}

function hashSymbol(value: symbol): number {
  try {
    if (Symbol.keyFor(value) === undefined) return hashIdentity(value);
  } catch {
    // An older runtime cannot hold a symbol weakly, so there its description must do.
  }
  return ~hashString(String(value));
}

/** The hash of a primitive or a function. */
export function hashAtom(value: unknown): number {
  if (typeof value === 'number') return hashNumber(value);
  if (typeof value === 'string') return hashString(value);
  if (typeof value === 'boolean') return value ? 0x2f0b4c47 : 0x1b56c4e9;
  if (typeof value === 'function') return hashIdentity(value);
  if (typeof value === 'symbol') return hashSymbol(value);
  if (typeof value === 'bigint') return ~hashString(value.toString(32));
  return value === null ? 0x3c6ef372 : 0x510e527f;
}

function hashSequence(items: ArrayLike<unknown>, hashChild: (child: unknown) => number): number {
  let state = mix(SEED, ~items.length);
  for (let i = 0; i < items.length; i++) state = mix(state, hashChild(items[i]));
  return state;
}

/** What `hashNode` gives for an array of primitives, or `undefined` if it holds an object. */
export function hashTuple(items: unknown[]): number | undefined {
  let state = mix(SEED, ~items.length);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item === 'string') state = mix(state, hashString(item));
    else if (typeof item === 'number') state = mix(state, hashNumber(item));
    else if (isObject(item)) return undefined;
    else state = mix(state, hashAtom(item));
  }
  return state;
}

/** The hash of one object, given those of what it holds. Unordered parts are summed. */
export function hashNode(
  value: object,
  hashChild: (child: unknown) => number,
  readsSymbols = true,
): number {
  let sum = 0;
  switch (kindOf(value)) {
    case 'array':
      return hashSequence(value as unknown[], hashChild);
    case 'record':
      for (const key in value) {
        if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
        const child = (value as Record<string, unknown>)[key];
        sum = (sum + mix(Math.imul(hashString(key), 3), hashChild(child))) | 0;
      }
      if (readsSymbols) {
        for (const key of Object.getOwnPropertySymbols(value)) {
          if (!isEnumerable(value, key)) continue;
          const child = (value as Record<symbol, unknown>)[key];
          sum = (sum + mix(hashSymbol(key), hashChild(child))) | 0;
        }
      }
      return mix(sum, 2);
    case 'map':
      for (const [key, child] of value as Map<unknown, unknown>) {
        sum = (sum + mix(Math.imul(hashChild(key), 3), hashChild(child))) | 0;
      }
      return mix(sum, 3);
    case 'set':
      for (const child of value as Set<unknown>) sum = (sum + mix(hashChild(child), 4)) | 0;
      return mix(sum, 5);
    case 'date':
      return mix(hashNumber((value as Date).getTime()), 6);
    case 'typed':
      return mix(hashSequence(value as Uint8Array, hashAtom), 7);
    case 'custom':
      return mix(hashChild((value as Partial<Equatable>)[hash]?.()), 8);
    case 'opaque':
      return hashIdentity(value);
  }
}
