import { plainCallback } from '../../engine/callbacks.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Source } from '../../engine/types.ts';
import { identity } from '../../values/ordering.ts';

type Callback = (item: unknown) => unknown;

/** The source's own entries, or if `key` is a function, an entry for each of its items. */
export function entriesOf(
  name: string,
  source: Source,
  key: unknown,
  value: unknown = identity,
): Cursor<unknown> {
  if (typeof key !== 'function') return open(name, source, 'entries');
  const items = open(name, source);
  const keyOf = plainCallback(name, 'key', key as Callback, items);
  const valueOf = plainCallback(name, 'value', value as Callback, items);
  return through(items, new MapStep((item) => [keyOf(item), valueOf(item)]));
}
