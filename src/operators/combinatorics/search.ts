import { ValueMap } from '../../collections/value-map.ts';
import { mayCrowd } from '../../values/crowding.ts';

/** Gives the choice for `place` that follows `previous`. -1 stands for none, on both sides. */
export type Chooser = (place: number, previous: number, chosen: readonly number[]) => number;

/** Yields what `emit` makes of each row of `length` choices, depth first and without recursion. */
export function* search<R>(
  length: number,
  next: Chooser,
  emit: (chosen: readonly number[]) => R,
): Generator<R> {
  if (length === 0) yield emit([]);
  const chosen = [-1];
  for (let place = 0; place >= 0 && length > 0;) {
    const choice = (chosen[place] = next(place, chosen[place], chosen));
    if (choice < 0) place--;
    else if (place + 1 < length) chosen[++place] = -1;
    else yield emit(chosen);
  }
}

/** Gives the function from indices to a new array of those items. */
export function itemsAt<T>(pool: readonly T[]): (indices: readonly number[]) => T[] {
  return (indices) => {
    const row = new Array<T>(indices.length);
    for (let place = 0; place < row.length; place++) row[place] = pool[indices[place]];
    return row;
  };
}

/** For each distinct item, in order of first appearance, the indices where it stands. */
export function equalGroups(pool: readonly unknown[], byValue: boolean): number[][] {
  const groups: number[][] = [];
  const byContent = new ValueMap<unknown, number[]>();
  const byIdentity = new Map<unknown, number[]>();
  pool.forEach((item, index) => {
    const found = byValue || mayCrowd(item) ? byContent : byIdentity;
    const group = found.get(item);
    if (group) group.push(index);
    else found.set(item, (groups[groups.length] = [index]));
  });
  return groups;
}
