// An object lists keys such as '2019' first, in numeric order, whenever they were added. So a table
// with such a name keeps the order of its columns here, where no other code can see it.

const MOST_REMEMBERED = 64;
const LARGEST_INDEX = 2 ** 32 - 2;

const isIndex = (name: string): boolean =>
  /^(?:0|[1-9]\d*)$/.test(name) && Number(name) <= LARGEST_INDEX;

type Columns = ReadonlySet<string>;

/** The tables that last made a record, the latest at the end. A copy of a record has no mark. */
const recentTables: Columns[] = [];

function remember(columns: Columns): void {
  const at = recentTables.indexOf(columns);
  if (at >= 0) recentTables.splice(at, 1);
  if (recentTables.push(columns) > MOST_REMEMBERED) recentTables.shift();
}

/** Makes a subclass add its fields to the given object, not to a new one. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Existing {
  constructor(object: object) {
    return object;
  }
}

/** A private field is as hidden as an entry in a WeakMap, and costs far less for each record. */
class Mark extends Existing {
  #columns: Columns | undefined;

  static set(record: object, columns: Columns): void {
    (#columns in record ? record : new Mark(record)).#columns = columns;
  }

  static get(record: object): Columns | undefined {
    return #columns in record ? record.#columns : undefined;
  }
}

/**
 * Gives the function that marks a record as having these columns, and returns it. Call this once
 * for a table. The result is undefined if objects keep that order by themselves.
 */
export function orderKeeper(
  names: readonly string[],
): (<R extends object>(record: R) => R) | undefined {
  if (!names.some(isIndex)) return undefined;
  const columns = new Set(names);
  return (record) => {
    if (recentTables.at(-1) !== columns) remember(columns);
    Mark.set(record, columns);
    return record;
  };
}

/** The table that a record with these keys was most likely copied from, as by `{ ...record }`. */
function likelyOrigin(keys: readonly string[]): Columns | undefined {
  let origin: Columns | undefined;
  let bestLikeness = 0;
  for (const columns of recentTables) {
    const shared = keys.filter((key) => columns.has(key));
    const isRelated =
      shared.length === Math.min(keys.length, columns.size) || !shared.every(isIndex);
    const likeness = shared.length / (keys.length + columns.size - shared.length);
    if (isRelated && shared.some(isIndex) && likeness >= bestLikeness) {
      origin = columns;
      bestLikeness = likeness;
    }
  }
  return origin;
}

/** Puts each numeric key behind the column that it followed. Other keys are in order already. */
function arrange(keys: readonly string[], columns: Columns): string[] {
  const present = new Set(keys);
  const leading: string[] = [];
  const followers = new Map<string, string[]>();
  let run = leading;
  let lastRun = leading;
  for (const name of columns) {
    if (!present.has(name)) continue;
    if (isIndex(name)) (lastRun = run).push(name);
    else followers.set(name, (run = []));
  }
  for (const key of keys) if (isIndex(key) && !columns.has(key)) lastRun.push(key);
  const named = keys.filter((key) => !isIndex(key));
  return leading.concat(named.flatMap((key) => [key].concat(followers.get(key) ?? [])));
}

/** `Object.keys`, in the order of the table that the record, or the one it copies, came from. */
export function orderedKeys(record: object): string[] {
  const keys = Object.keys(record);
  if (keys.length === 0 || !isIndex(keys[0])) return keys;
  const columns = Mark.get(record) ?? likelyOrigin(keys);
  return columns ? arrange(keys, columns) : keys;
}
