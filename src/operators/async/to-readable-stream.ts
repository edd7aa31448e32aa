import { open } from '../../engine/open.ts';
import { asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import type { Item, Source } from '../../engine/types.ts';

/**
 * A web `ReadableStream` of the items, which reads one only when it is asked for one. Cancelling
 * the stream closes the source, and an error from the source errors the stream.
 *
 * Memory: O(1).
 *
 * @throws TypeError if `source` is not an iterable, an async iterable or an iterator.
 *
 * @tasks convert to a web stream, streaming response
 *
 * @example
 * ```ts
 * import { seq } from 'iterloom';
 *
 * const body = seq(['a', 'b'])
 *   .map((line) => new TextEncoder().encode(`${line}\n`))
 *   .toReadableStream();
 * await new Response(body).text(); // => 'a\nb\n'
 * ```
 */
export function toReadableStream<S extends Source>(source: S): ReadableStream<Item<S>> {
  const items = asyncLazy(open('toReadableStream', source));
  let isCancelled = false;
  return new ReadableStream<Item<S>>(
    {
      async pull(controller) {
        const { done, value } = await items.next();
        if (isCancelled) return;
        if (done) controller.close();
        else controller.enqueue(value);
      },
      async cancel() {
        isCancelled = true;
        await items.return();
      },
    },
    { highWaterMark: 0 },
  );
}
