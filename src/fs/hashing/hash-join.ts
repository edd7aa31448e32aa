import { type Flow, nextOf } from '../flow.ts';
import { holdOrSpill } from './held-rows.ts';
import { KeyTable } from './key-table.ts';
import { PART_COUNT, Partitions } from './partitions.ts';
import type { Rows } from './rows.ts';
import type { Workspace } from './workspace.ts';

/** The kinds of join, named as the functions for data that fits in memory are. */
export type JoinType = 'inner' | 'left' | 'full' | 'semi' | 'anti';

const RESULTS_PER_BATCH = 1024;

/** Joins two sides of any size. It divides both by hash until a part of the right side fits in memory. */
export class HashJoin {
  private readonly space: Workspace;
  private readonly type: JoinType;
  private readonly yieldsPairs: boolean;
  private output: unknown[] = [];

  constructor(space: Workspace, type: JoinType) {
    this.space = space;
    this.type = type;
    this.yieldsPairs = type !== 'semi' && type !== 'anti';
  }

  results(left: Flow<Rows>, right: Flow<Rows>): Flow<unknown[]> {
    return this.join(left, this.yieldsPairs ? right : this.keysOnly(right), 0);
  }

  /** A semi join or an anti join needs only the keys of the right side. */
  private *keysOnly(input: Flow<Rows>): Flow<Rows> {
    for (let rows; (rows = yield* nextOf(input));) {
      rows.items.fill(undefined);
      yield rows;
    }
  }

  private *join(left: Flow<Rows>, right: Flow<Rows>, level: number): Flow<unknown[]> {
    const { space } = this;
    const rights = new Partitions(space, level);
    const held = yield* holdOrSpill(right, space.maxMemory, rights);
    if (held) return yield* this.inMemory(left, held);
    const withRights = new Set(yield* rights.finish());
    const lefts = new Partitions(space, level);
    for (let rows; (rows = yield* nextOf(left));) yield* lefts.addAll(rows);
    const withLefts = new Set(yield* lefts.finish());
    for (let part = 0; part < PART_COUNT; part++) {
      if (!withLefts.has(part) && !(this.type === 'full' && withRights.has(part))) continue;
      const hash = rights.soleHash(part);
      if (hash === undefined) yield* this.join(lefts.read(part), rights.read(part), level + 1);
      else yield* this.withOneHash(lefts.read(part), () => rights.read(part), hash);
    }
    yield* lefts.close();
    yield* rights.close();
  }

  private *inMemory(left: Flow<Rows>, held: Rows[]): Flow<unknown[]> {
    const table = new KeyTable(this.space.byValue);
    const groups: unknown[][] = [];
    for (const { items, keys, hashes } of held) {
      for (let at = 0; at < items.length; at++) {
        const group = table.find(keys[at], hashes[at]);
        if (group < 0) groups[table.add(keys[at], hashes[at])] = [items[at]];
        else groups[group].push(items[at]);
      }
    }
    const matched = new Uint8Array(groups.length);
    for (let rows; (rows = yield* nextOf(left));) {
      for (let at = 0; at < rows.items.length; at++) {
        const item = rows.items[at];
        const group = table.find(rows.keys[at], rows.hashes[at]);
        this.addLeft(item, group >= 0);
        if (group < 0 || !this.yieldsPairs) continue;
        matched[group] = 1;
        for (const partner of groups[group]) {
          if (this.output.push([item, partner]) >= RESULTS_PER_BATCH) yield this.take();
        }
      }
      yield this.take();
    }
    if (this.type !== 'full') return;
    yield groups.flatMap((group, at) =>
      matched[at] ? [] : group.map((item) => [undefined, item]),
    );
  }

  /** The right rows cannot be divided, so if they do not fit, they are read again for each match. */
  private *withOneHash(
    left: Flow<Rows>,
    readRight: () => Flow<Rows>,
    hash: number,
  ): Flow<unknown[]> {
    const held = yield* holdOrSpill(readRight(), this.space.maxMemory, undefined);
    if (held) return yield* this.inMemory(left, held);
    const table = new KeyTable(this.space.byValue);
    for (let right = readRight(), rows; (rows = yield* nextOf(right));) {
      for (const key of rows.keys) if (table.find(key, hash) < 0) table.add(key, hash);
    }
    const matched = new Uint8Array(table.keys.length);
    for (let rows; (rows = yield* nextOf(left));) {
      for (let at = 0; at < rows.items.length; at++) {
        const item = rows.items[at];
        const group = table.find(rows.keys[at], rows.hashes[at]);
        this.addLeft(item, group >= 0);
        if (group < 0 || !this.yieldsPairs) continue;
        matched[group] = 1;
        yield* this.pairs(item, readRight(), (key) => table.find(key, hash) === group);
      }
      yield this.take();
    }
    if (this.type === 'full')
      yield* this.pairs(undefined, readRight(), (key) => !matched[table.find(key, hash)]);
  }

  private *pairs(
    item: unknown,
    right: Flow<Rows>,
    isPartner: (key: unknown) => boolean,
  ): Flow<unknown[]> {
    for (let rows; (rows = yield* nextOf(right));) {
      const { items, keys } = rows;
      for (let at = 0; at < items.length; at++)
        if (isPartner(keys[at])) this.output.push([item, items[at]]);
      yield this.take();
    }
  }

  /** Adds what a left item gives apart from its pairs with right items. */
  private addLeft(item: unknown, isMatched: boolean): void {
    const { type } = this;
    if (type === (isMatched ? 'semi' : 'anti')) this.output.push(item);
    else if (!isMatched && (type === 'left' || type === 'full'))
      this.output.push([item, undefined]);
  }

  private take(): unknown[] {
    const { output } = this;
    this.output = [];
    return output;
  }
}
