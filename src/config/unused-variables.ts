import { isPlainObject } from '../values/value-kinds.ts';
import { bulleted } from './config-error.ts';
import { childrenOf, type KeyPath, keyText, type Setting, type Table } from './setting.ts';
import type { Shape } from './shape.ts';

function* endsOf(setting: Setting, path: KeyPath): Generator<[KeyPath, Setting]> {
  const children = [...childrenOf(setting)];
  if (children.length === 0) yield [path, setting];
  for (const [key, child] of children) yield* endsOf(child, [...path, key]);
}

/** A value that the schema has made into something else, such as a `URL`, counts as kept. */
function lacks(output: unknown, path: KeyPath): boolean {
  let value = output;
  for (const key of path) {
    if (!isPlainObject(value) && !(Array.isArray(value) && typeof key === 'number')) return false;
    if (!Object.hasOwn(value, key)) return true;
    value = Reflect.get(value, key);
  }
  return false;
}

function valuesIn(output: unknown): Set<unknown> {
  const values = new Set([output]);
  for (const value of values) {
    if (!isPlainObject(value) && !Array.isArray(value)) continue;
    for (const child of Object.values(value)) values.add(child);
  }
  return values;
}

/** Whether the schema dropped a key. One that a transform has renamed is missing too, but used. */
function isDropped(path: KeyPath, setting: Setting, output: unknown, root: Shape): boolean {
  if (!lacks(output, path)) return false;
  let shape = root;
  for (const key of path) {
    if (!shape.allows('object') && !shape.allows('array')) break;
    shape = shape.child(key);
    if (!shape.isKnown) return true;
  }
  if (shape !== root) return false;
  const text = setting.kind === 'leaf' ? setting.value : undefined;
  return typeof text !== 'string' || !valuesIn(output).has(text);
}

/** Warns of the prefixed variables that have no effect, as their names are probably misspelt. */
export function warnOfUnusedVariables(
  root: Table,
  output: unknown,
  shape: () => Shape,
  warnedOf: Set<string>,
): void {
  const prefixed: [KeyPath, Setting][] = [];
  const readByName = new Set<string>();
  for (const end of endsOf(root, [])) {
    const { isPrefixed, source } = end[1].origin;
    if (isPrefixed) prefixed.push(end);
    else readByName.add(source);
  }
  const lines = prefixed.flatMap(([path, setting]) => {
    const { source } = setting.origin;
    if (readByName.has(source) || warnedOf.has(source)) return [];
    if (!isDropped(path, setting, output, shape())) return [];
    warnedOf.add(source);
    return [`${source} sets ${keyText(path)}`];
  });
  if (lines.length === 0) return;
  const message = `the schema drops these settings from the environment; check the names:${bulleted(lines)}`;
  process.emitWarning(message, { code: 'ITERLOOM_UNUSED_VARIABLE' });
}
