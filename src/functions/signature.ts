import { badArgument, checkArray } from '../errors/checks.ts';
import { isClass } from '../errors/error-match.ts';
import { isThenable } from '../errors/is-thenable.ts';
import { isAnything } from './is-anything.ts';
import { type Class, classesOf, extendsClass, type Instance, isInstance } from './is-instance.ts';

/** What an argument must be: an instance of a class, as `isInstance` has it, or pass a predicate. */
export type Guard = Class | ((value: unknown) => boolean);

/** The parameters that a list of guards lets through. */
export type Guarded<G extends readonly Guard[]> = {
  -readonly [I in keyof G]: G[I] extends Class
    ? Instance<G[I]>
    : G[I] extends (value: unknown) => value is infer T
      ? T
      : unknown;
};

type Test = (value: unknown) => unknown;

/** Whether `wide` is known to accept all that `narrow` does. Predicates are known by identity. */
function includes(wide: Test, narrow: Test): boolean {
  if (wide === isAnything) return true;
  const [bases, kinds] = [classesOf.get(wide), classesOf.get(narrow)];
  if (!bases || !kinds) return wide === narrow;
  return kinds.every((Kind) => bases.some((Base) => extendsClass(Kind, Base)));
}

/**
 * The parameters of a function as one guard each, to be checked and compared at run time.
 *
 * Memory: a list of the guards.
 *
 * @example
 * ```ts
 * import { Signature } from 'iterloom/functions';
 *
 * const general = new Signature([Error, Number]);
 * general.matches(new RangeError(), 1); // => true
 * general.isMoreGenericThan(new Signature([RangeError, Number])); // => true
 * String(general); // => '(Error, Number)'
 * ```
 */
export class Signature {
  /** The guards, as they were given. */
  readonly guards: readonly Guard[];
  readonly #tests: Test[];

  constructor(guards: readonly Guard[]) {
    checkArray('Signature', 'guards', guards);
    this.guards = Object.freeze([...guards]);
    this.#tests = this.guards.map((guard: unknown) => {
      if (typeof guard !== 'function') {
        throw badArgument('Signature', 'each guard', 'a class or a predicate', guard);
      }
      return isClass(guard) ? isInstance(guard as Class) : (guard as Test);
    });
  }

  /** Whether each argument passes its guard. One that is left out counts as `undefined`. */
  matches(...args: unknown[]): boolean {
    return (
      args.length <= this.#tests.length &&
      this.#tests.every((test, index) => {
        const verdict = test(args[index]);
        if (!isThenable(verdict)) return verdict;
        verdict.then(undefined, () => undefined);
        throw new TypeError('Signature: a guard must not return a promise');
      })
    );
  }

  /** Whether the two are known to accept the same calls. */
  equals(other: Signature): boolean {
    return this.#includes(other) && other.#includes(this);
  }

  /** Whether this is known to accept every call that the other does, and more. */
  isMoreGenericThan(other: Signature): boolean {
    return this.#includes(other) && !other.#includes(this);
  }

  /** The names of the guards, such as `(String, Date | Number)`. */
  toString(): string {
    const names = this.#tests.map((test) =>
      (classesOf.get(test) ?? [test]).map(({ name }) => name || '?').join(' | '),
    );
    return `(${names.join(', ')})`;
  }

  #includes(other: Signature): boolean {
    if (!(other instanceof Signature))
      throw badArgument('Signature', 'other', 'a Signature', other);
    const theirs = other.#tests;
    return (
      this.#tests.length >= theirs.length &&
      this.#tests.every((test, index) =>
        index < theirs.length ? includes(test, theirs[index]) : test === isAnything,
      )
    );
  }
}
