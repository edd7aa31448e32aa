import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { GatherStep } from '../../engine/steps/gather.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { DefaultOptions, Item, Lazy, Source } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';

function* repeated<T>(value: T): Generator<T> {
  for (;;) yield value;
}

/**
 * Yields the items, then the last one without end. For an empty source that is `default`, or
 * `undefined`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { repeatLast, take } from 'iterloom';
 *
 * [...take(repeatLast([1, 2]), 4)]; // => [1, 2, 2, 2]
 * ```
 */
export function repeatLast<S extends Source, D = undefined>(
  source: S,
  options: DefaultOptions<D> = {},
): Lazy<S, Item<S> | D> {
  checkOptions('repeatLast', options);
  let last = options.default as Item<S> | D;
  return lazy(
    through(
      open('repeatLast', source),
      new GatherStep<Item<S>, Item<S> | D>(
        (item) => (last = item),
        () => repeated(last),
      ),
    ),
  );
}
