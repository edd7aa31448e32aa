import type { ConfigFormat } from './content-options.ts';

const GAP = String.raw`(?:\s|//.*\n|/\*(?:[^*]|\*(?!/))*\*/)*`;

/** An object whose first key has no double quotes, and so is not JSON with a slip in it. */
const LOOSE_OBJECT = new RegExp(String.raw`^${GAP}\{${GAP}[^\s"/}]`);
const SLASH_COMMENT = /(^|[\s,[{])\/[/*]/;

/**
 * The formats to try for each way that a text can open. Trying them all on everything would let
 * YAML, which takes nearly anything, misread JSON or TOML that has a slip in it.
 */
const OPENINGS: [opening: RegExp, formats: ConfigFormat[]][] = [
  [/^(\{\s*(["/}]|$)|\/[/*])/, ['json']],
  [/^\[/, ['toml', 'json']],
  [/^(export[ \t]+[\w.-]+|[A-Z_][A-Z\d_]*)=/, ['env', 'toml']],
  [/^([\w.-]+=|[A-Z_][A-Z\d_]*[ \t]+=)/, ['toml', 'env']],
  [/^([\w.\- \t]|"[^"\n]*"|'[^'\n]*')+=/, ['toml']],
];
const OPENING_LENGTH = 1000;

/** The formats that a text could be, the likeliest first. INI would fit nearly any, so is not one. */
export function guessFormats(text: string): ConfigFormat[] {
  const start = /^[ \t]*[^\s#]/m.exec(text)?.index ?? 0;
  const opening = text.slice(start, start + OPENING_LENGTH).trimStart();
  const formats = OPENINGS.find(([pattern]) => pattern.test(opening))?.[1] ?? ['yaml'];
  if (!LOOSE_OBJECT.test(opening)) return formats;
  if (formats[0] === 'json') return ['json5'];
  return SLASH_COMMENT.test(text) ? ['json5', 'yaml'] : ['yaml', 'json5'];
}

/** A file named `.ini` may hold a stricter format. Only TOML would refuse a `;` comment in it. */
export function formatsBeforeIni(text: string): ConfigFormat[] {
  // TOML and YAML would read the \t of "C:\temp" as a tab.
  if (/"[a-z]:\\[^\\]/i.test(text)) return [];
  const hasComment = /(^|\s);/.test(text);
  return guessFormats(text).filter(
    (format) => !hasComment || (format !== 'env' && format !== 'yaml'),
  );
}
