import { AsyncCursorIterator } from '../../engine/async-iterator.ts';
import { Driver } from '../../engine/driver.ts';
import { lazy } from '../../engine/iterators.ts';
import { abortable } from '../../text/abortable.ts';
import type { CsvCursor } from './csv-cursor.ts';

/** Spares `for await` the driver's work for each record that needs no waiting. */
class CsvIterator extends AsyncCursorIterator<unknown> {
  readonly #cursor: CsvCursor;
  readonly #driver: Driver;

  constructor(cursor: CsvCursor, driver = new Driver(cursor)) {
    super(cursor, driver);
    this.#cursor = cursor;
    this.#driver = driver;
  }

  override next(): Promise<IteratorResult<unknown, undefined>> {
    // A call must not overtake one that is still being answered.
    const value =
      this.#driver.step || this.#cursor.isClosed ? undefined : this.#cursor.nextAtHand();
    return value === undefined ? super.next() : Promise.resolve({ value, done: false });
  }
}

/** The iterator over the records of a cursor, which is sync if its input is. */
export function lazyRecords(
  name: string,
  cursor: CsvCursor,
  signal: AbortSignal | undefined,
): unknown {
  const outer = abortable(name, cursor, signal);
  return outer === cursor && cursor.isAsync ? new CsvIterator(cursor) : lazy(outer);
}
