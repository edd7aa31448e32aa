import { childOf, list, type Setting, type Table, table } from './setting.ts';

export type ArrayRule = 'replace' | 'concat';

const hasValue = ({ effect }: Setting): boolean => effect !== 'unset' && effect !== 'none';

/** Merges layers in order, into a new tree that records what each value replaced. */
export function mergeLayers(layers: readonly Table[], arrays: ArrayRule): Table {
  const merged = table({ source: 'configuration' });
  for (const layer of layers) mergeInto(merged, layer, arrays);
  return merged;
}

/** Changes `earlier` and never `later`, whose parts YAML aliases may share. */
export function mergeInto(
  earlier: Setting | undefined,
  later: Setting,
  arrays: ArrayRule,
): Setting {
  if (earlier?.kind === 'list' && later.kind === 'table' && later.isPatch) {
    for (const [index, item] of later.entries) {
      earlier.items[Number(index)] = mergeInto(childOf(earlier, index), item, arrays);
    }
    earlier.isMixed = true;
    return earlier;
  }
  const joins = later.kind === 'table' || (later.kind === 'list' && arrays === 'concat');
  const isJoined = joins && later.effect !== 'replace';
  const result = isJoined && earlier?.kind === later.kind ? earlier : replacement(earlier, later);
  result.origin = later.origin;
  if (result.kind === 'table' && later.kind === 'table') {
    for (const [key, child] of later.entries) {
      if (child.effect === 'unset') result.entries.delete(key);
      else if (hasValue(child))
        result.entries.set(key, mergeInto(result.entries.get(key), child, arrays));
    }
  } else if (result.kind === 'list' && later.kind === 'list') {
    result.isMixed = result === earlier;
    for (const item of later.items.filter(hasValue))
      result.items.push(mergeInto(undefined, item, arrays));
  }
  return result;
}

/** A setting like `later` but without children, which takes over the history of `earlier`. */
function replacement(earlier: Setting | undefined, later: Setting): Setting {
  const { kind, origin } = later;
  const fresh = kind === 'leaf' ? { ...later } : kind === 'list' ? list([], origin) : table(origin);
  if (earlier) {
    (fresh.replaced = earlier.replaced ?? []).push(earlier);
    earlier.replaced = undefined;
  }
  return fresh;
}
