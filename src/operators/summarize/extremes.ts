import { open } from '../../engine/open.ts';
import { ordering, type Ordering } from '../../engine/options/ordering.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { DefaultOptions, Item, OrderOptions, Source, Value } from '../../engine/types.ts';
import { orDefault } from './or-default.ts';

/** The first item whose key is the least (`sign` -1) or the greatest (`sign` 1). @fusible */
class Extreme<T, K> {
  item: T | undefined = undefined;
  index = -1;
  private key: K | undefined = undefined;
  /** The key, if it is a number in the natural order. Most keys lose to it without a call. */
  private bound = NaN;
  private readonly compare: (a: K, b: K) => number;
  private readonly isGreatest: boolean;

  constructor(
    private readonly order: Ordering<T, K>,
    sign: 1 | -1,
  ) {
    this.compare = order.compare;
    this.isGreatest = sign > 0;
  }

  offer(item: T, key: K, index: number): void {
    if (typeof key === 'number' && (this.isGreatest ? key <= this.bound : key >= this.bound))
      return;
    const { compare, order } = this;
    if (this.index < 0) order.check(key);
    else {
      const difference = compare(key, this.key as K);
      if (!(this.isGreatest ? difference > 0 : difference < 0)) return;
    }
    this.item = item;
    this.key = key;
    this.index = index;
    this.bound = order.isNatural && typeof key === 'number' ? key : NaN;
  }
}

type Ends = 'least' | 'greatest' | 'both';

/** The item that was found, and where. */
interface Found<T> {
  item: T;
  index: number;
}

class ExtremesTerminal<T, K, R> implements Terminal<T, R> {
  private readonly key: (item: T) => K;
  private readonly least: Extreme<T, K>;
  private readonly greatest: Extreme<T, K>;
  private readonly seeksLeast: boolean;
  private readonly seeksGreatest: boolean;
  private count = 0;

  constructor(
    order: Ordering<T, K>,
    ends: Ends,
    private readonly answer: (found: Found<T>[]) => R,
  ) {
    this.key = order.key;
    this.least = new Extreme(order, -1);
    this.greatest = new Extreme(order, 1);
    this.seeksLeast = ends !== 'greatest';
    this.seeksGreatest = ends !== 'least';
  }

  step(item: T): void {
    const { key } = this;
    const itemKey = key(item);
    if (this.seeksLeast) this.least.offer(item, itemKey, this.count);
    if (this.seeksGreatest) this.greatest.offer(item, itemKey, this.count);
    this.count++;
  }

  result(): R {
    return this.answer([this.least, this.greatest].filter(({ index }) => index >= 0) as Found<T>[]);
  }
}

/** Finds the first least item, the first greatest, or both in one pass. */
export function extremes<S extends Source, K, R, D>(
  name: string,
  source: S,
  options: OrderOptions<Item<S>, K> & DefaultOptions<D>,
  ends: Ends,
  pick: (...found: Found<Item<S>>[]) => R,
): Value<S, R | D> {
  const input = open(name, source);
  const answer = (found: Found<Item<S>>[]): R | D =>
    found.length > 0 ? pick(...found) : orDefault(name, options);
  return finish(input, new ExtremesTerminal(ordering(name, options, input), ends, answer));
}
