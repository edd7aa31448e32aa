import { ValueMap } from '../../collections/value-map.ts';
import type { Closing, Cursor } from '../../engine/cursor.ts';
import { isSignal, type Pulled, type Signal, WAIT } from '../../engine/signals.ts';
import { JoinCursor, type JoinName, type KeyOf } from './join-cursor.ts';
import { NO_KEY } from './join-keys.ts';

const NONE = -1;

/** Indexes the right side by key, and then streams the left side past it. */
export class HashJoinCursor extends JoinCursor {
  /** For each key, the index in `rights` of the first item that has it. */
  readonly firsts: Map<unknown, number>;
  rights: unknown[] = [];
  /** For each right item, the index of the next with the same key. */
  nexts: number[] = [];
  /** At the index of a key's first item, that of its last so far. */
  lasts: number[] = [];
  matched = new Uint8Array(0);
  isIndexed = false;
  /** The next right item to pair with `item`. */
  match = NONE;
  /** The next right item to yield if it found no match. */
  leftover = 0;

  constructor(name: JoinName, sides: Cursor<unknown>[], keys: KeyOf[], byValue: boolean) {
    super(name, sides, keys);
    this.firsts = byValue ? new ValueMap() : new Map<unknown, number>();
  }

  pull(): Pulled<unknown> {
    if (!this.isIndexed && this.indexRight() === WAIT) return WAIT;
    const { leftKey } = this;
    let { item, match } = this;
    while (match === NONE) {
      item = this.source.pull();
      if (isSignal(item)) {
        if (item === WAIT) return WAIT;
        if (this.keepsUnmatchedRight) return this.nextLeftover();
        return this.stop();
      }
      match = this.firsts.get(leftKey(item)) ?? NONE;
      if (match === NONE ? this.keepsUnmatchedLeft : this.keepsMatched) break;
      match = NONE;
    }
    if (!this.yieldsPairs) return item;
    let partner: unknown = undefined;
    if (match !== NONE) {
      partner = this.rights[match];
      if (this.keepsUnmatchedRight) this.matched[match] = 1;
      this.match = this.nexts[match];
      if (this.match !== NONE) this.item = item;
    }
    // A pair that is made in one place only can be optimised away when its reader takes it apart.
    return [item, partner];
  }

  indexRight(): Signal {
    const { rightKey, firsts, rights, nexts, lasts } = this;
    for (;;) {
      const item = this.right.pull();
      if (isSignal(item)) {
        this.isIndexed = item !== WAIT;
        if (this.isIndexed && this.keepsUnmatchedRight)
          this.matched = new Uint8Array(rights.length);
        return item;
      }
      const key = rightKey(item);
      const first = firsts.get(key);
      const index = rights.length;
      if (first === undefined && key !== NO_KEY) firsts.set(key, index);
      if (!this.yieldsPairs) continue;
      rights.push(item);
      nexts.push(NONE);
      lasts.push(index);
      if (first !== undefined) lasts[first] = nexts[lasts[first]] = index;
    }
  }

  nextLeftover(): Pulled<unknown> {
    const index = this.matched.indexOf(0, this.leftover);
    if (index === NONE) return this.stop();
    this.leftover = index + 1;
    return [undefined, this.rights[index]];
  }

  protected override release(): Closing {
    this.firsts.clear();
    this.rights = this.nexts = this.lasts = [];
    return super.release();
  }
}
