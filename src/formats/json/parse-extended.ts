import { quoteLarge } from './large-integers.ts';

type Node = Record<string, unknown>;

/** Spells Python's `NaN` and `Infinity` as JSON, outside strings. No number is large enough for 1e999. */
function replaceNonFinite(json: string, nan: string): string {
  let isInString = false;
  return json.replace(/\\.|"|NaN|-?Infinity/g, (token) => {
    if (token === '"') isInString = !isInString;
    if (isInString || token.length < 3) return token;
    return ` ${token === 'NaN' ? nan : token.replace('Infinity', '1e999')} `;
  });
}

/**
 * Parses JSON with numbers that `JSON.parse` cannot give. It reads the text twice, the second time
 * with those numbers in quotes. The readings differ just where they are, so no string is taken for one.
 */
export function parseExtended(
  json: string,
  takesBigints: boolean,
  takesNonFinite: boolean,
): unknown {
  const hasNonFinite = takesNonFinite && /NaN|Infinity/.test(json);
  const plain = hasNonFinite ? replaceNonFinite(json, '0') : json;
  const root: Node = { value: JSON.parse(plain) };
  const named = hasNonFinite ? replaceNonFinite(json, '"NaN"') : json;
  const quoted = takesBigints ? quoteLarge(named) : named;
  if (quoted === plain) return root.value;
  const pairs: [Node, Node][] = [[root, { value: JSON.parse(quoted) }]];
  for (let pair; (pair = pairs.pop());) {
    const [rough, exact] = pair;
    for (const [key, item] of Object.entries(rough)) {
      const twin = exact[key];
      if (typeof item === 'number' && typeof twin === 'string') {
        rough[key] = twin === 'NaN' ? NaN : BigInt(twin);
      } else if (typeof item === 'object' && item !== null)
        pairs.push([item as Node, twin as Node]);
    }
  }
  return root.value;
}
