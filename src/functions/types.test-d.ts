import {
  broadcast,
  catchError,
  dontWrap,
  expectError,
  flow,
  isInstance,
  logErrors,
  mapArguments,
  memoize,
  overload,
  raise,
  rethrowAs,
  retry,
  silence,
  throws,
  wrapMethods,
} from 'iterloom/functions';
import { expectTypeOf } from 'vitest';

declare function parse(text: string, radix?: number): number;
declare function load(id: number): Promise<string>;
declare function same<T>(value: T): T;
declare function count(): Generator<number, void>;
declare function owned(this: Date, days: number): Date;
declare class HttpError extends Error {
  status: number;
}

expectTypeOf(silence(parse, SyntaxError)).toEqualTypeOf<
  (text: string, radix?: number) => number | undefined
>();
expectTypeOf(silence(parse, 'EIO', { default: 0 })('1')).toEqualTypeOf<number>();
expectTypeOf(silence(load, ['EIO'], { fallback: () => null })(1)).toEqualTypeOf<
  Promise<string | null>
>();
expectTypeOf(silence((error) => error === 1, { default: 'x' })(parse)('1')).toEqualTypeOf<
  number | string
>();
expectTypeOf(silence(count, Error)().next().value).toExtend<number | void>();
expectTypeOf(silence(owned, Error)).thisParameter.toEqualTypeOf<Date>();

expectTypeOf(retry(same)([1])).toEqualTypeOf<number[]>();
expectTypeOf(retry({ attempts: 2 })(load)).toEqualTypeOf<typeof load>();
expectTypeOf(logErrors(owned)).toEqualTypeOf<typeof owned>();
expectTypeOf(rethrowAs(same, 'EIO', HttpError)([1])).toEqualTypeOf<number[]>();
expectTypeOf(memoize(same)([1])).toEqualTypeOf<number[]>();
memoize(parse, { key: (text) => text.trim() }).clear();
// @ts-expect-error -- The key takes the function's arguments.
memoize(parse, { key: (text: number) => text });
// @ts-expect-error -- No such option.
retry(load, { tries: 2 });

expectTypeOf(catchError(() => 1, HttpError)).toEqualTypeOf<HttpError | undefined>();
expectTypeOf(catchError(() => 1)).toEqualTypeOf<unknown>();
expectTypeOf(expectError(() => load(1), HttpError)).toEqualTypeOf<Promise<HttpError>>();
expectTypeOf(expectError(() => raise('x'), ['EIO', 'EBUSY']).code).toEqualTypeOf<'EIO' | 'EBUSY'>();
expectTypeOf(expectError(() => 1, isInstance(HttpError))).toEqualTypeOf<HttpError>();
expectTypeOf(throws(() => JSON.parse('1'))).toEqualTypeOf<boolean>();
expectTypeOf(throws(async () => raise('x'))).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(new Map<string, number>().get('a') ?? raise(RangeError, 'no')).toEqualTypeOf<number>();

expectTypeOf([1, 'a', new Date()].filter(isInstance(String, Date))).toEqualTypeOf<
  (string | Date)[]
>();

expectTypeOf(flow(parse, (n) => [n])('1', 2)).toEqualTypeOf<number[]>();
expectTypeOf(flow(parse, load, (text) => text.length > 0)('1')).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(flow(load, parse, load)(1)).toEqualTypeOf<Promise<string>>();
// @ts-expect-error -- A number is no text.
flow(parse, parse);

expectTypeOf(mapArguments(load, (id: string) => [Number(id)])).toEqualTypeOf<
  (id: string) => Promise<string>
>();
expectTypeOf(mapArguments(parse, async (id: number) => [await load(id)])(1)).toEqualTypeOf<
  Promise<number>
>();
mapArguments(parse, (text) => [text.trim()]);
// @ts-expect-error -- The function takes a number.
mapArguments(load, (id: string) => [id]);

const size = overload([String], (text) => text.length)
  .overload([Date, Number], (date, days) => new Date(+date + days))
  .overload([isInstance(BigInt, Boolean)], (value) => [value]);
expectTypeOf(size('a')).toEqualTypeOf<number>();
expectTypeOf(size(new Date(), 1)).toEqualTypeOf<Date>();
expectTypeOf(size(1n)).toEqualTypeOf<(bigint | boolean)[]>();
// @ts-expect-error -- No signature takes a lone number.
size(1);

const everyone = broadcast([{ name: 'a', parse, load }]);
expectTypeOf(everyone.parse('1')).toEqualTypeOf<number[]>();
expectTypeOf(everyone.load(1)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(everyone).not.toHaveProperty('name');
expectTypeOf(broadcast([load])(1)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(broadcast(['a']).toUpperCase()).toEqualTypeOf<string[]>();

@wrapMethods(logErrors)
@wrapMethods(retry({ attempts: 2 }), { filter: ({ kind }) => kind === 'method' })
@wrapMethods(
  (fn) =>
    function (this: unknown, ...args: unknown[]) {
      return fn.apply(this, args);
    },
)
export class Client {
  @memoize
  @retry
  @logErrors
  @rethrowAs('EIO', HttpError)
  @silence(HttpError, { default: '' })
  @mapArguments((id: number) => [Math.abs(id)])
  async name(id: number): Promise<string> {
    return load(id);
  }

  @memoize({ key: (id: number) => id, maxSize: 2 })
  @retry()
  @logErrors({ errors: 'EIO' })
  static #find(id: number, hint: string): string {
    return `${id}${hint}`;
  }

  @memoize({ maxSize: 1 })
  generic<T>(value: T): T {
    return value;
  }

  @dontWrap
  @memoize
  get first(): string {
    return Client.#find(1, '');
  }

  @silence(Error)
  async flush(): Promise<void> {}

  // @ts-expect-error -- It may now give `undefined`.
  @silence(Error)
  length(): number {
    return 1;
  }
}
