import { Junction } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';

export type JoinName = 'innerJoin' | 'leftJoin' | 'fullJoin' | 'semiJoin' | 'antiJoin';

export type KeyOf = (item: unknown) => unknown;

/** What the two ways of joining share: the sides, their keys, and which items to yield. */
export abstract class JoinCursor extends Junction<unknown> {
  /** The left side. */
  readonly source: Cursor<unknown>;
  readonly right: Cursor<unknown>;
  readonly leftKey: KeyOf;
  readonly rightKey: KeyOf;
  readonly name: JoinName;
  /** Pairs, and not left items alone. */
  readonly yieldsPairs: boolean;
  readonly keepsMatched: boolean;
  readonly keepsUnmatchedLeft: boolean;
  readonly keepsUnmatchedRight: boolean;
  /** The left item whose matches are being yielded. */
  item: unknown = undefined;

  constructor(name: JoinName, sides: Cursor<unknown>[], keys: KeyOf[]) {
    super(sides);
    [this.source, this.right] = sides;
    [this.leftKey, this.rightKey] = keys;
    this.name = name;
    this.yieldsPairs = name !== 'semiJoin' && name !== 'antiJoin';
    this.keepsMatched = name !== 'antiJoin';
    this.keepsUnmatchedLeft = name !== 'innerJoin' && name !== 'semiJoin';
    this.keepsUnmatchedRight = name === 'fullJoin';
  }
}
