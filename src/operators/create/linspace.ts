import { checkInteger, checkNumber, checkOptions } from '../../errors/checks.ts';
import { subtract, toFraction } from '../../values/fraction.ts';
import { fractionLine } from './line.ts';
import { LineRange, type Range } from './ranges.ts';

/** Options of `linspace`. */
export interface LinspaceOptions {
  /** Whether `stop` is the last item, rather than one step past it. Default true. */
  endpoint?: boolean | undefined;
}

/**
 * A range of `count` evenly spaced numbers from `start` to exactly `stop`.
 *
 * Memory: O(1).
 *
 * @tasks evenly spaced numbers
 *
 * @example
 * ```ts
 * import { linspace } from 'iterloom';
 *
 * [...linspace(0, 0.3, 4)]; // => [0, 0.1, 0.2, 0.3]
 * [...linspace(0, 1, 4, { endpoint: false })]; // => [0, 0.25, 0.5, 0.75]
 * ```
 */
export function linspace(
  start: number,
  stop: number,
  count: number,
  options: LinspaceOptions = {},
): Range<number> {
  checkNumber('linspace', 'start', start);
  checkNumber('linspace', 'stop', stop);
  checkInteger('linspace', 'count', count);
  checkOptions('linspace', options);
  const { endpoint = true } = options;
  const first = toFraction(start);
  const [span, unit] = subtract(toFraction(stop), first);
  const steps = Math.max(1, endpoint ? count - 1 : count);
  return new LineRange(fractionLine(first, [span, unit * BigInt(steps)]), count);
}
