import { describe } from '../../errors/checks.ts';
import { nearest } from '../../errors/nearest.ts';
import { OPTION_NAMES } from './option-names.generated.ts';

export function refuseUnknownOptions(name: string, options: object): void {
  if (!Object.hasOwn(OPTION_NAMES, name)) return;
  const names = OPTION_NAMES[name].split(' ');
  const key = Object.keys(options).find((given) => !names.includes(given));
  if (key === undefined) return;
  const others = names.length > 1 ? ` The options are ${names.join(', ')}.` : '';
  throw new TypeError(
    `${name}: unknown option ${describe(key)}; did you mean "${nearest(key, names)}"?${others}`,
  );
}
