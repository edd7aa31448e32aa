// A file that holds one password must not be read as settings, or the password becomes a key.
import { basename } from 'node:path';
import { ConfigError } from '../config-error.ts';
import type { Document } from './document.ts';

const BASE64 = /^[\w+/-]+=+$/;
const EMPTY_ASSIGNMENT =
  /^([A-Z]+\d*|[A-Z\d]*_[A-Z\d_]*|[a-z\d]*_[a-z\d_]*|[a-z]+([A-Z][a-z]{2,})*)=$/;
const SECRET_NAME =
  /(pass(word|wd|phrase)?|pwd|secret|token|key|dsn|ur[il]|connection.?string)(\.txt)?$/i;
const VARIABLE_NAME = /^[A-Z][A-Z\d]*_[A-Z\d_]+$/;

/** One line that is plainly a setting, or a comment. */
const SETTING = /^((export )?[A-Z][A-Z_]{2,}\d*=[^=;]+$|[a-z][\w.-]*(: | = )|\{\s*"|# )/;

export const SECRETS_ADVICE =
  'if each file here holds one value, as in a Secret mount, use fromSecrets';

export const isOneLine = ({ text }: Document): boolean => /^.+$/.test(text.trim());

/** Whether a text of unknown format is a value, which a parser might take for an assignment. */
export function isLoneValue(document: Document, mayBeSecret = false): boolean {
  const text = document.text.trim();
  if (BASE64.test(text)) {
    return text.endsWith('==') || (text.length % 4 === 0 && !EMPTY_ASSIGNMENT.test(text));
  }
  const name = basename(document.origin.source);
  const isNamedSo = SECRET_NAME.test(name) || VARIABLE_NAME.test(name);
  return mayBeSecret && isNamedSo && isOneLine(document) && !SETTING.test(text);
}

/** It has no cause, since a parser's error may quote the value. */
export function loneValueError({ origin }: Document): ConfigError {
  const message = `it seems to hold one value, and not settings; ${SECRETS_ADVICE}, or else set the format option`;
  return new ConfigError(message, origin);
}
