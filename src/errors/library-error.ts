/**
 * The base of the library's error classes. Where a program loads two copies of the library,
 * `instanceof` takes the errors of either.
 */
export abstract class LibraryError extends Error {
  /**
   * The class's name, which a minifier or a subclass cannot change. Each class overrides it.
   *
   * @internal
   */
  get iterloomClass(): string {
    return '';
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const { prototype } = this;
    return (
      Object.prototype.isPrototypeOf.call(prototype, value as object) ||
      // A user's subclass inherits the name, but not the instances of its parent.
      (Object.hasOwn(prototype, 'iterloomClass') &&
        (value as LibraryError | null | undefined)?.iterloomClass === prototype.iterloomClass)
    );
  }
}
