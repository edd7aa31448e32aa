// V8 hashes a long string by its length alone, and a bigint by its low 64 bits. Many such keys
// crowd into one bucket of a native Map or Set, where each lookup then compares them all.

const LONGEST_HASHED = 16_383;

/** Whether a native Map or Set hashes only a part of this key. */
export function mayCrowd(key: unknown): key is string | bigint {
  return typeof key === 'string'
    ? key.length > LONGEST_HASHED
    : typeof key === 'bigint' && BigInt.asIntN(65, key) !== key;
}

/** The part that it hashes. */
export function crowdOf(key: string | bigint): number | bigint {
  return typeof key === 'string' ? key.length : BigInt.asUintN(64, key);
}
