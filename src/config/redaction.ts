// Keeps values from the environment out of messages that other code wrote.
import { inspect } from 'node:util';
import { isError } from '../errors/is-error.ts';
import { isUrl } from '../values/built-ins.ts';
import { messageOf } from './config-error.ts';
import { childrenOf, type Setting } from './setting.ts';

export const HIDDEN = '[hidden]';

/** Shorter text turns up in a message by chance, so it is only looked for as a whole word. */
export const TELLING_LENGTH = 4;

/** The text of each sensitive value in a tree. */
export function secretsIn(setting: Setting, secrets = new Set<string>()): Set<string> {
  if (setting.kind === 'leaf' && setting.origin.sensitive) {
    const { value } = setting;
    if (typeof value === 'string') secrets.add(value.trim());
    else if (typeof value === 'number' || typeof value === 'bigint' || isUrl(value)) {
      secrets.add(String(value));
    }
  }
  for (const [, child] of childrenOf(setting)) secretsIn(child, secrets);
  secrets.delete('');
  return secrets;
}

const isWordCharacter = (character: string): boolean => /[\p{L}\p{N}]/u.test(character);

/** Hides each secret, as it is, in one letter case or escaped for JSON. */
export function redact(message: string, secrets: Iterable<string>): string {
  const isHidden = new Uint8Array(message.length);
  for (const secret of secrets) {
    const escaped = JSON.stringify(secret).slice(1, -1);
    for (const form of new Set([secret, escaped, secret.toLowerCase(), secret.toUpperCase()])) {
      for (let at = -1; (at = message.indexOf(form, at + 1)) >= 0;) {
        const end = at + form.length;
        const isInWord = isWordCharacter(message.charAt(at - 1) + message.charAt(end));
        if (form.length >= TELLING_LENGTH || !isInWord) isHidden.fill(1, at, end);
      }
    }
  }
  return message
    .split('')
    .map((unit, at) => (!isHidden[at] ? unit : isHidden[at - 1] ? '' : HIDDEN))
    .join('');
}

/** An error's message and the error as a cause; or only its name, if it shows part of a secret. */
export function failureWithout(
  secrets: Iterable<string>,
  error: unknown,
): { message: string; cause?: unknown } {
  const printed = inspect(error, { depth: 5 }).replace(/^ +at .*$/gm, '');
  for (const secret of secrets) {
    // Errors such as those of `JSON.parse` quote only a piece of their input.
    const length = Math.min(TELLING_LENGTH, secret.length);
    for (let at = 0; length > 0 && at + length <= secret.length; at++) {
      if (!printed.includes(secret.slice(at, at + length))) continue;
      const name = isError(error) ? error.name : 'an error';
      return {
        message: `${name}, whose text is left out as it shows a value from the environment`,
      };
    }
  }
  return { message: messageOf(error), cause: error };
}
