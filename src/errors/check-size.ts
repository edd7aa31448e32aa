import { TooShortError } from './error-classes.ts';

export function checkSize(name: string, size: number, least: number): void {
  if (size < least)
    throw new TooShortError(`${name}: expected ${least} or more items, got ${size}`);
}
