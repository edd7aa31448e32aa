export type CsvFields = Record<string, unknown>;

/** Past this many properties V8 keeps an object as a hash table, which is slow to copy. */
const MAX_COPIED_KEYS = 1000;

/**
 * Gives a function that makes a plain object with these keys. No code is generated: each record is
 * a copy of a template. Since the copy owns its keys already, assigning to `__proto__` stores data.
 */
export function recordMaker(keys: readonly string[]): (values: readonly unknown[]) => CsvFields {
  const width = keys.length;
  if (width > MAX_COPIED_KEYS) {
    return (values) => Object.fromEntries(keys.map((key, at) => [key, values[at]]));
  }
  // JSON.parse sizes the object for its keys, so that a copy is one allocation.
  const blank = Object.fromEntries(keys.map((key) => [key, null]));
  const template = JSON.parse(JSON.stringify(blank)) as CsvFields;
  return (values) => {
    const record = { ...template };
    // An assignment that always sees the same key is several times as fast as one in a loop.
    if (width > 0) record[keys[0]] = values[0];
    if (width > 1) record[keys[1]] = values[1];
    if (width > 2) record[keys[2]] = values[2];
    if (width > 3) record[keys[3]] = values[3];
    if (width > 4) record[keys[4]] = values[4];
    if (width > 5) record[keys[5]] = values[5];
    if (width > 6) record[keys[6]] = values[6];
    if (width > 7) record[keys[7]] = values[7];
    for (let at = 8; at < width; at++) record[keys[at]] = values[at];
    return record;
  };
}
