import { ValueMap } from '../../collections/value-map.ts';
import { Junction } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';
import type { Ordering } from '../../engine/options/ordering.ts';
import { DONE, isSignal, type Pulled, type Signal, WAIT } from '../../engine/signals.ts';
import { badArgument } from '../../errors/checks.ts';
import { isDate } from '../../values/built-ins.ts';
import type { KeyOf } from './join-cursor.ts';
import { NO_KEY } from './join-keys.ts';
import { SortedSide } from './sorted-side.ts';

export interface AsofSettings {
  leftKey: KeyOf;
  rightKey: KeyOf;
  leftBy: KeyOf;
  rightBy: KeyOf;
  order: Ordering<unknown, unknown>;
  direction: 'backward' | 'forward' | 'nearest';
  tolerance: number | bigint | undefined;
}

/** A right item. Those that lie ahead of the left side form one list, and one in each group. */
interface Entry {
  item: unknown;
  key: unknown;
  group: Group;
  next?: Entry | undefined;
  nextInGroup?: Entry | undefined;
}

interface Group {
  /** The last entry at or before the left key, and the first that has the same key. */
  last?: Entry | undefined;
  firstOfLast?: Entry | undefined;
  /** The ends of the list of entries after the left key. */
  ahead?: Entry | undefined;
  farthest?: Entry | undefined;
}

const NAME = 'asofJoin';

function distance(from: unknown, to: unknown): number | bigint {
  if (typeof from === 'bigint' && typeof to === 'bigint') return to - from;
  if (isDate(from) && isDate(to)) return to.getTime() - from.getTime();
  if (typeof from === 'number' || typeof from === 'bigint') return Number(to) - Number(from);
  throw badArgument(
    NAME,
    'each key',
    "a number, a bigint or a Date with tolerance or 'nearest'",
    from,
  );
}

export class AsofCursor extends Junction<unknown> {
  private readonly settings: AsofSettings;
  private readonly onLeft: SortedSide;
  private readonly onRight: SortedSide;
  private readonly groups = new ValueMap<unknown, Group>();
  private ahead: Entry | undefined;
  private farthest: Entry | undefined;
  private isRightOver = false;
  private item: unknown;
  private groupKey: unknown;

  constructor(sides: Cursor<unknown>[], settings: AsofSettings) {
    super(sides);
    this.settings = settings;
    this.onLeft = new SortedSide(NAME, 'left', settings.order);
    this.onRight = new SortedSide(NAME, 'right', settings.order);
  }

  pull(): Pulled<unknown> {
    const { onLeft } = this;
    const { leftKey, leftBy } = this.settings;
    if (!onLeft.isPending) {
      const item = this.sources[0].pull();
      if (isSignal(item)) return item === WAIT ? WAIT : this.checkRest();
      const key = leftKey(item);
      if (key === NO_KEY) {
        onLeft.index++;
        return [item, undefined];
      }
      onLeft.advance(key);
      this.item = item;
      this.groupKey = leftBy(item);
      onLeft.isPending = true;
    }
    if (this.catchUp() === WAIT) return WAIT;
    const match = this.groupKey === NO_KEY ? undefined : this.findMatch();
    if (match === WAIT) return WAIT;
    onLeft.isPending = false;
    return [this.item, match?.item];
  }

  /** Passes the right items at or before the left key. */
  private catchUp(): typeof WAIT | undefined {
    const { compare } = this.settings.order;
    for (;;) {
      const entry = this.ahead;
      if (!entry) {
        if (this.isRightOver) return undefined;
        if (this.readRight() === WAIT) return WAIT;
        continue;
      }
      if (compare(entry.key, this.onLeft.key) > 0) return undefined;
      const { group } = entry;
      const looksForward = this.settings.direction === 'forward';
      if (looksForward && !(group.last && compare(group.last.key, entry.key) === 0))
        group.firstOfLast = entry;
      group.last = entry;
      this.ahead = entry.next;
      group.ahead = entry.nextInGroup;
      // An entry that a quiet group holds must not keep all later ones alive.
      entry.next = entry.nextInGroup = undefined;
    }
  }

  /** @cold */
  private findMatch(): Entry | typeof WAIT | undefined {
    const { direction, tolerance, order } = this.settings;
    const { key } = this.onLeft;
    let group = this.groups.get(this.groupKey);
    const last = group?.last;
    const isNear = last && (tolerance === undefined || distance(last.key, key) <= tolerance);
    const behind = isNear && direction !== 'forward' ? last : undefined;
    if (direction === 'backward') return behind;
    if (last && order.compare(last.key, key) === 0) return behind ?? group?.firstOfLast;
    const isInReach = (later: unknown): boolean =>
      behind
        ? distance(key, later) < distance(behind.key, key)
        : tolerance === undefined || distance(key, later) <= tolerance;
    while (!group?.ahead && !this.isRightOver && isInReach(this.onRight.key)) {
      if (this.readRight() === WAIT) return WAIT;
      group ??= this.groups.get(this.groupKey);
    }
    return group?.ahead && isInReach(group.ahead.key) ? group.ahead : behind;
  }

  private readRight(isKept = true): typeof WAIT | undefined {
    const { groups, onRight } = this;
    const { rightKey, rightBy } = this.settings;
    const item = this.sources[1].pull();
    if (item === WAIT) return WAIT;
    this.isRightOver = item === DONE;
    const key = this.isRightOver ? NO_KEY : rightKey(item);
    if (key === NO_KEY) {
      onRight.index++;
      return undefined;
    }
    onRight.advance(key);
    if (!isKept) return undefined;
    const groupKey = rightBy(item);
    let group = groups.get(groupKey);
    if (!group) groups.set(groupKey, (group = {}));
    const entry: Entry = { item, key, group, next: undefined, nextInGroup: undefined };
    if (this.ahead) (this.farthest as Entry).next = entry;
    else this.ahead = entry;
    if (group.ahead) (group.farthest as Entry).nextInGroup = entry;
    else group.ahead = entry;
    this.farthest = group.farthest = entry;
    return undefined;
  }

  /** A right item that is out of order could have been a match, so all of them are checked. */
  private checkRest(): Signal {
    while (!this.isRightOver) if (this.readRight(false) === WAIT) return WAIT;
    return DONE;
  }
}
