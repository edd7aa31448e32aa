import { basename, extname } from 'node:path';
import type { ConfigFormat, Reading } from './content-options.ts';

const EXTENSIONS = new Map<string, ConfigFormat>([
  ['.json', 'json'],
  ['.jsonc', 'json'],
  ['.json5', 'json5'],
  ['.yaml', 'yaml'],
  ['.yml', 'yaml'],
  ['.toml', 'toml'],
  ['.ini', 'ini'],
  ['.env', 'env'],
]);

/** Not `.sh`, as a script of `export` lines is a common way to write a `.env` file. */
const CODE =
  /\.([cm]?[jt]s|[jt]sx|coffee|py|rb|php|pl|lua|exs?|groovy|gradle|kts?|ps1|bat|cmd|nix|jsonnet)$/i;

/** `.env.pl` and `.env.py` may be the settings for a country, but `.env.js` is a module. */
const ENV_FOR_PLACE = /^\.env\.(?![cm]?[jt]s$)\w\w$/i;

/** The format that a file's name shows. `.env` and `.env.local` have no extension of their own. */
export function formatOfName(path: string): ConfigFormat | undefined {
  const name = basename(path).toLowerCase();
  // Windows puts this in folders, for its own use.
  if (name === 'desktop.ini') return undefined;
  return EXTENSIONS.get(extname(name)) ?? (/^\.env($|[.-])/.test(name) ? 'env' : undefined);
}

export function readingOfName(path: string): Partial<Reading> {
  const format = formatOfName(path);
  return format === 'ini' ? { isNamedIni: true } : { format };
}

/** A URL is not judged like this, since a program on a server may well answer with data. */
export function readingOfFile(path: string): Partial<Reading> {
  const name = basename(path);
  const isCode = CODE.test(name) && !ENV_FOR_PLACE.test(name);
  return isCode ? { codeExtension: extname(name) } : readingOfName(path);
}
