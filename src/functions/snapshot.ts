import { Copier, deepCopy } from '../collections/copier.ts';
import { isSequence } from '../collections/sequence.ts';
import { ValueMap } from '../collections/value-map.ts';
import type { VersionedList } from '../collections/versioned-list.ts';
import { isMap, isUrl } from '../values/built-ins.ts';
import { kindOf } from '../values/value-kinds.ts';

/** No argument holds this, so no argument equals a part of a snapshot that is marked with it. */
const MARK = /* @__PURE__ */ Symbol('snapshot');

const tokens = /* @__PURE__ */ new WeakMap<object, symbol>();

/** A primitive that stands for an instance, and does not keep it alive. */
function tokenOf(instance: object): symbol {
  let token = tokens.get(instance);
  if (!token) tokens.set(instance, (token = Symbol('instance')));
  return token;
}

class SnapshotCopier extends Copier {
  protected override copyTop(value: object): object {
    const kind = kindOf(value);
    if (kind === 'map' && isMap(value)) {
      if ('moveToEnd' in value) return [MARK, [...value]];
      // Marked, or an OrderedMap would find it whatever its order.
      const copy = 'proxyRelay' in value ? new ValueMap<unknown, unknown>(value) : new Map(value);
      return copy.set(MARK, true);
    }
    if (kind !== 'opaque') return super.copyTop(value);
    if (isSequence(value)) {
      const { version, freezesItems } = value as Partial<VersionedList<unknown>>;
      return [tokenOf(value), version, freezesItems ? undefined : value.toArray()];
    }
    const isAddress =
      isUrl(value) || Object.prototype.toString.call(value) === '[object URLSearchParams]';
    return isAddress ? [tokenOf(value), (value as URL).toString()] : value;
  }
}

/**
 * A cache key that later changes cannot reach. Plain data gives an equal copy. What equality by
 * value would miss, such as the items of a `Deque` or the order of an `OrderedMap`, is spelled out.
 */
export function snapshot(value: object): object {
  return deepCopy(value, new SnapshotCopier());
}
