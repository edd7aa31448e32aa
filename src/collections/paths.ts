import { badArgument, checkOptions, describe } from '../errors/checks.ts';
import { isObject } from '../values/value-kinds.ts';
import { checkKey, deleteEntry, findEntry, hasEntry, readEntry, writeEntry } from './entries.ts';
import type { Path, PathValue } from './path-types.ts';

/** The options of `getPath`. */
export interface GetPathOptions<D> {
  /** What to give if the path leads nowhere. A stored `undefined` is still given as it is. */
  default?: D;
}

const MISSING = /* @__PURE__ */ Symbol('missing');

function keysOf(name: string, path: Path): readonly unknown[] {
  if (Array.isArray(path)) return path;
  if (typeof path !== 'string') throw badArgument(name, 'path', 'a string or an array', path);
  const keys: unknown[] = [];
  const text = path.startsWith('[') ? path : `.${path}`;
  const step = /\.([^.[\]]+)|\[(-?\d+)\]/y;
  while (step.lastIndex < text.length) {
    const match = step.exec(text);
    if (!match)
      throw badArgument(name, 'path', 'like "a.b[0]", or an array of keys', path, RangeError);
    keys.push(match[0].startsWith('.') ? match[1] : Number(match[2]));
  }
  return keys;
}

/** For an array, the index that a key stands for, where a negative one counts from the end. */
function keyIn(parent: object, key: unknown): unknown {
  if (!Array.isArray(parent)) return key;
  const index = typeof key === 'string' && String(Number(key)) === key ? Number(key) : key;
  return typeof index === 'number' && index < 0 ? index + parent.length : index;
}

function follow(root: unknown, keys: readonly unknown[]): unknown {
  let value = root;
  for (const step of keys) {
    if (!isObject(value)) return MISSING;
    const key = keyIn(value, step);
    if (!hasEntry(value, key)) return MISSING;
    value = readEntry(value, key);
  }
  return value;
}

/** The keys for a change, which needs a place to change. */
function keysToChange(name: string, root: unknown, path: Path): readonly unknown[] {
  if (!isObject(root)) throw badArgument(name, 'root', 'an object', root);
  const keys = keysOf(name, path);
  if (keys.length === 0) throw new RangeError(`${name}: path must not be empty`);
  return keys;
}

function put(parent: object, step: unknown, value: unknown): void {
  const key = keyIn(parent, step);
  checkKey('setPath', parent, key);
  if (Array.isArray(parent) && typeof key === 'number' && key !== key >>> 0) {
    throw badArgument('setPath', 'an index', 'an integer within the array', step, RangeError);
  }
  writeEntry(parent, key, value);
}

/**
 * The value at a path through objects, arrays and Maps, or `undefined`. It reads own properties and
 * getters, and never a prototype. A negative index counts from the end of an array.
 *
 * Memory: the keys of the path.
 *
 * @tasks get a nested field, dot path
 *
 * @example
 * ```ts
 * import { getPath } from 'iterloom/collections';
 *
 * const data = { users: [{ name: 'Ada', scores: new Map([[2024, 9]]) }] };
 * getPath(data, 'users[0].name'); // => 'Ada'
 * getPath(data, ['users', -1, 'scores', 2024]); // => 9
 * getPath(data, 'users[5].name', { default: 'nobody' }); // => 'nobody'
 * ```
 */
export function getPath<T, const P extends Path, D = undefined>(
  root: T,
  path: P,
  options: GetPathOptions<D> = {},
): PathValue<T, P, D> | (undefined extends PathValue<T, P, never> ? D : never) {
  checkOptions('getPath', options);
  const value = follow(root, keysOf('getPath', path));
  return (value === MISSING ? options.default : value) as PathValue<T, P, D>;
}

/**
 * Whether a path leads to a value, which may be `undefined`.
 *
 * Memory: the keys of the path.
 *
 * @throws {TypeError} If `path` is not a string or an array.
 * @throws {RangeError} If `path` is a malformed string.
 *
 * @example
 * ```ts
 * import { hasPath } from 'iterloom/collections';
 *
 * hasPath({ a: { b: undefined } }, 'a.b'); // => true
 * hasPath({}, 'constructor'); // => false
 * ```
 */
export function hasPath(root: unknown, path: Path): boolean {
  return follow(root, keysOf('hasPath', path)) !== MISSING;
}

/**
 * Sets the value at a path, in place, and returns `root`. Where the way is missing, `undefined` or
 * `null`, it makes an array for a number and an object for any other key. A key such as
 * `__proto__` is plain data.
 *
 * Memory: the keys of the path, and the objects and arrays that it makes.
 *
 * @throws {TypeError} If the way is blocked by a value that is no object. Nothing is changed then.
 * @tasks set a nested field
 *
 * @example
 * ```ts
 * import { setPath } from 'iterloom/collections';
 *
 * setPath({}, 'db.hosts[0]', 'localhost'); // => { db: { hosts: ['localhost'] } }
 * setPath({ db: 5 }, ['db', 'port'].join('.'), 1); // throws TypeError
 * ```
 */
export function setPath<T extends object, const P extends Path>(
  root: T,
  path: P,
  value: NoInfer<PathValue<T, P, never>>,
): T {
  const keys = keysToChange('setPath', root, path);
  let parent: object = root;
  let depth = 0;
  for (; depth < keys.length - 1; depth++) {
    const child = findEntry(parent, keyIn(parent, keys[depth]));
    if (child === undefined || child === null) break;
    if (!isObject(child)) {
      throw badArgument('setPath', `the value at ${describe(keys[depth])}`, 'an object', child);
    }
    parent = child;
  }
  // What is missing is built from the inside and attached last, so a bad key changes nothing.
  let branch: unknown = value;
  for (let i = keys.length - 1; i > depth; i--) {
    const holder = typeof keys[i] === 'number' ? [] : {};
    put(holder, keys[i], branch);
    branch = holder;
  }
  put(parent, keys[depth], branch);
  return root;
}

/**
 * Removes the value at a path, in place, and tells whether there was one. The later items of an
 * array move up.
 *
 * Memory: the keys of the path.
 *
 * @throws {TypeError} If `root` is not an object, or `path` is not a string or an array.
 * @throws {RangeError} If `path` is empty or a malformed string.
 *
 * @example
 * ```ts
 * import { deletePath } from 'iterloom/collections';
 *
 * const data = { tags: ['a', 'b'] };
 * deletePath(data, 'tags[0]'); // => true
 * data; // => { tags: ['b'] }
 * ```
 */
export function deletePath(root: object, path: Path): boolean {
  const keys = keysToChange('deletePath', root, path);
  const parent = follow(root, keys.slice(0, -1));
  if (!isObject(parent)) return false;
  const key = keyIn(parent, keys.at(-1));
  if (!hasEntry(parent, key)) return false;
  if (Array.isArray(parent) && typeof key === 'number') return parent.splice(key, 1).length > 0;
  return deleteEntry(parent, key);
}
