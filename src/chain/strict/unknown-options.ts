import { describe } from '../../errors/checks.ts';
import { nearest } from '../../errors/nearest.ts';
import { OPTION_NAMES } from './option-names.generated.ts';

export function refuseUnknownOptions(name: string, options: object): void {
  if (!Object.hasOwn(OPTION_NAMES, name)) return;
  const names = OPTION_NAMES[name].split(' ');
  // A part of a file is passed whole to the readers of ranges, and has its path in it.
  const isKnown = (given: string): boolean =>
    names.includes(given) ||
    (given === 'path' && names.includes('start') && names.includes('encoding'));
  const key = Object.keys(options).find((given) => !isKnown(given));
  if (key === undefined) return;
  const others = names.length > 1 ? ` The options are ${names.join(', ')}.` : '';
  throw new TypeError(
    `${name}: unknown option ${describe(key)}; did you mean "${nearest(key, names)}"?${others}`,
  );
}
