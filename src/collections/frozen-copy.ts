import { isArrayBuffer, isMap, isSet, isUrl } from '../values/built-ins.ts';
import { isObject } from '../values/value-kinds.ts';
import { ChainMap } from './chain-map.ts';
import { Copier, deepCopy, isFrozenMap, shallowCopy, writeToCopy } from './copier.ts';
import { deepFreeze } from './deep-freeze.ts';
import { hasPrivateFields } from './private-fields.ts';
import { isValueSet } from './value-set.ts';

const isTemporal = (value: object): boolean =>
  Object.prototype.toString.call(value).startsWith('[object Temporal.');

function canFreeze(value: object): boolean {
  if (isMap(value) || isSet(value)) return true;
  return !(
    ArrayBuffer.isView(value) ||
    isArrayBuffer(value) ||
    isUrl(value) ||
    hasPrivateFields(value)
  );
}

/** Shares nothing with the original, not even keys, since freezing them would change the input. */
class FreezableCopier extends Copier {
  private readonly name: string;
  private readonly keyed: (Map<unknown, unknown> | Set<unknown>)[] = [];

  constructor(name: string) {
    super();
    this.name = name;
  }

  override finish<T>(result: T): T {
    super.finish(result);
    // A key can be hashed only once its copy is complete, so inner collections go first.
    for (const copy of this.keyed.reverse()) {
      const entries = [...copy.entries()];
      if (isFrozenMap(copy)) copy.whileUnseen('clear');
      else copy.clear();
      for (const [key, value] of entries) {
        if (isSet(copy)) copy.add(this.copy(key));
        else writeToCopy(copy, this.copy(key), value);
      }
    }
    return result;
  }

  protected override copyTop(value: object): object {
    if (isTemporal(value)) return value;
    if (isMap(value) && 'layers' in value) {
      return new ChainMap(
        ...(value as ChainMap<unknown>).layers.map(
          (layer) => shallowCopy(layer) as Map<unknown, unknown>,
        ),
      );
    }
    const copy = canFreeze(value) ? shallowCopy(value) : value;
    if (copy !== value) return copy;
    const kind = (value.constructor as { name: string } | undefined)?.name ?? 'an object';
    throw new TypeError(
      `${this.name}: cannot make a frozen copy of ${kind}, whose state is not in its properties; store plain data in its place`,
    );
  }

  protected override copyContents(copy: object): void {
    if (isMap(copy) && 'layers' in copy) {
      for (const layer of (copy as ChainMap<unknown>).layers) this.copyContents(layer);
      return;
    }
    super.copyContents(copy);
    if (!(isMap(copy) || (isSet(copy) && isValueSet(copy)))) return;
    const keys = [...copy.keys()].filter(isObject);
    for (const key of keys) this.copy(key);
    if (keys.length > 0) this.keyed.push(copy);
  }
}

/** A copy in which nothing can change, at any depth. It throws if a part cannot be made so. */
export function frozenCopy<T>(name: string, value: T): T {
  return isObject(value) ? (deepFreeze(deepCopy(value, new FreezableCopier(name))) as T) : value;
}
