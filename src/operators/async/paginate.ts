import { ValueSet } from '../../collections/value-set.ts';
import { refusePromise } from '../../engine/callbacks.ts';
import { type Closing, Cursor } from '../../engine/cursor.ts';
import { awaitPatiently } from '../../engine/patience.ts';
import { FlattenCursor } from '../../engine/shapes/flatten-cursor.ts';
import { asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import { type Pulled, WAIT } from '../../engine/signals.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { Task } from '../../engine/waiting.ts';
import { checkOptionalSignal } from '../../errors/check-signal.ts';
import { checkFunction, checkOptions, describe } from '../../errors/checks.ts';
import { withSignal } from './with-signal.ts';

/** Options of {@link paginate}. */
export interface PaginateOptions<Page, Position, Items> {
  /** Gives the cursor of the page after this one, or `null` or `undefined` after the last. */
  next: (page: Page) => Position | null | undefined;
  /** Gives the items of a page. */
  items: (page: Page) => Items | PromiseLike<Items>;
  /** Aborts the request in flight, and makes the iterator throw the signal's reason. */
  signal?: AbortSignal | undefined;
}

type FetchPage = (cursor: unknown, context: { signal: AbortSignal }) => unknown;

class PageCursor extends Cursor<unknown> {
  readonly isAsync: boolean = true;
  private readonly fetchPage: FetchPage;
  private readonly options: PaginateOptions<unknown, unknown, unknown>;
  private readonly seen = new ValueSet<unknown>();
  private readonly task = new Task<unknown>();
  /** Each request has its own, since `fetch` leaves a listener on the signal that it is given. */
  private controller: AbortController | undefined = undefined;
  private request: Promise<unknown> | undefined = undefined;
  private last: { page: unknown } | undefined = undefined;

  constructor(fetchPage: FetchPage, options: PaginateOptions<unknown, unknown, unknown>) {
    super();
    this.fetchPage = fetchPage;
    this.options = options;
  }

  pull(): Pulled<unknown> {
    if (!this.request) {
      const { fetchPage, last } = this;
      const cursor = last && this.cursorAfter(last.page);
      if (last && (cursor === undefined || cursor === null)) return this.stop();
      const { signal } = (this.controller = new AbortController());
      this.task.start((this.request = Promise.resolve(fetchPage(cursor, { signal }))));
    }
    const page = this.task.poll();
    if (page === WAIT) return WAIT;
    this.request = undefined;
    this.last = { page };
    return page;
  }

  private cursorAfter(page: unknown): unknown {
    const { next } = this.options;
    const cursor = next(page);
    refusePromise('paginate', 'next', cursor);
    // A URL or a Date is another object each time.
    const identity = (cursor as { toJSON?(): unknown } | null | undefined)?.toJSON?.() ?? cursor;
    if (this.seen.has(identity))
      throw new Error(
        `paginate: the cursor ${describe(identity)} came again, so the pages would repeat for ever`,
      );
    this.seen.add(identity);
    return cursor;
  }

  protected override release(): Closing {
    const { signal } = this.options;
    this.task.wake();
    if (!this.task.isRunning) return;
    this.controller?.abort(signal?.reason);
    const ended = this.request?.catch(() => undefined) as Promise<unknown>;
    return awaitPatiently(ended, ended);
  }
}

/**
 * Yields the items of a paged API, and fetches each page only when its items are needed. The first
 * cursor is `undefined`, and each later one is what `next` gives for the page before. An empty page
 * does not end it. An early stop aborts the request in flight.
 *
 * Memory: one page, and each cursor.
 *
 * @throws An error if a cursor comes a second time.
 *
 * @tasks pagination, fetch all pages, paged API, next page cursor
 *
 * @example
 * ```ts
 * import { paginate, toArray } from 'iterloom';
 *
 * const pages = [{ rows: ['a', 'b'], after: 1 }, { rows: ['c'], after: null }];
 * const rows = paginate(async (cursor: number = 0) => pages[cursor], {
 *   next: (page) => page.after,
 *   items: (page) => page.rows,
 * });
 * await toArray(rows); // => ['a', 'b', 'c']
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- fetchPage is checked before next shows the type
export function paginate<Page, Items extends Source, Position = any>(
  fetchPage: (
    cursor: Position | undefined,
    context: { signal: AbortSignal },
  ) => Page | PromiseLike<Page>,
  options: PaginateOptions<Page, Position, Items>,
): AsyncLazyIterator<Item<Items>> {
  checkFunction('paginate', 'fetchPage', fetchPage);
  checkOptions('paginate', options);
  const { next, items, signal } = options;
  checkFunction('paginate', 'next', next);
  checkFunction('paginate', 'items', items);
  checkOptionalSignal('paginate', signal);
  const pages = new PageCursor(
    fetchPage as FetchPage,
    { ...options } as PaginateOptions<unknown, unknown, unknown>,
  );
  const lists = through(pages, new MapStep((page) => items(page as Page)));
  const all = asyncLazy(new FlattenCursor<Item<Items>>(lists, 'paginate', 'the result of items'));
  return signal ? withSignal(all, signal) : all;
}
