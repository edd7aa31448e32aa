import { ConfigError } from '../config-error.ts';
import type { Origin, Setting } from '../setting.ts';
import type { Shape } from '../shape.ts';

/** Ways to compare a name with a key, from the strictest. */
const SPELLINGS = [
  (key: string) => key.toLowerCase(),
  (key: string) => key.toLowerCase().replace(/[-_. ]/g, ''),
];

function matchAmong(keys: string[], name: string, origin: Origin): string | undefined {
  for (const spell of SPELLINGS) {
    const wanted = spell(name);
    const matches = [...new Set(keys.filter((key) => spell(key) === wanted))];
    if (matches.length === 1) return matches[0];
    if (matches.includes(name)) return name;
    if (matches.length > 1) {
      throw new ConfigError(`${name} is ambiguous: it matches ${matches.join(' and ')}`, origin);
    }
  }
  return undefined;
}

/** The key that a name such as `POOL_SIZE` stands for, in earlier settings or else in the schema. */
export function spellingOf(
  name: string,
  places: (Setting | undefined)[],
  shape: Shape,
  origin: Origin,
): string | undefined {
  const keys = places.flatMap((place) =>
    place?.kind === 'table' ? [...place.entries.keys()] : [],
  );
  return matchAmong(keys, name, origin) ?? matchAmong(shape.keys, name, origin);
}
