// Gives a variable's text a type. No message here shows the text.
import { isDate } from '../../values/built-ins.ts';
import { ConfigError, placeOf } from '../config-error.ts';
import { exactNumber, parseJson } from '../formats/json.ts';
import { toDocument } from '../formats/to-document.ts';
import type { Limits } from '../limits.ts';
import { type KeyPath, keyText, leaf, list, type Origin, type Setting } from '../setting.ts';
import type { Shape } from '../shape.ts';

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const INSTANT = /^(\d{4}-\d\d-(\d\d))([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+]\d\d:\d\d))?$/i;

function readDate(text: string): Date | undefined {
  const [, date, day] = INSTANT.exec(text) ?? [];
  const isReal = new Date(date).getUTCDate() === Number(day) && !Number.isNaN(Date.parse(text));
  return isReal ? new Date(text) : undefined;
}

function readBoolean(text: string): boolean | undefined {
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : undefined;
}

/** For each type, how to say what it takes, and a reader that gives `undefined` for other text. */
const TYPES: Record<string, [string, (text: string, origin: Origin) => unknown] | undefined> = {
  number: ['a number', (text, at) => (DECIMAL.test(text) ? exactNumber(text, at) : undefined)],
  bigint: ['an integer', (text) => (/^[-+]?\d+$/.test(text) ? BigInt(text) : undefined)],
  boolean: ['a boolean (true or false, yes or no, on or off, 1 or 0)', readBoolean],
  null: ['null', (text) => (text === 'null' ? null : undefined)],
  date: ['an ISO date, or a time with an offset', readDate],
};

export function readJson(text: string, origin: Origin, limits: Limits): Setting {
  return parseJson(toDocument(text, origin, limits));
}

/** Reads text as the type that `model` has. `reason` tells the user why that type is wanted. */
export function readLike(
  model: Setting | undefined,
  text: string,
  origin: Origin,
  limits: Limits,
  reason: string,
): Setting {
  const trimmed = text.trim();
  const refuse = (expected: string): Error =>
    new ConfigError(`the value must be ${expected}${reason}`, origin);
  if (model?.kind === 'table') {
    if (!trimmed.startsWith('{')) throw refuse('a JSON object');
    return readJson(text, origin, limits);
  }
  if (model?.kind === 'list') {
    if (trimmed.startsWith('[')) return readJson(text, origin, limits);
    const first = model.items.at(0);
    if (trimmed && first && first.kind !== 'leaf') throw refuse('a JSON array');
    const parts = trimmed ? trimmed.split(',') : [];
    const read = (part: string): Setting =>
      readLike(first, part.trim(), origin, limits, ` in each item${reason}`);
    return list(parts.map(read), origin);
  }
  const type = TYPES[isDate(model?.value) ? 'date' : typeof model?.value];
  if (!type) return leaf(text, origin);
  const [expected, read] = type;
  const value = read(trimmed, origin);
  if (value === undefined) throw refuse(expected);
  return leaf(value, origin);
}

/** Reads text as a type that the schema allows. Text that fits none is left for it to judge. */
function readAsShape(shape: Shape, text: string, origin: Origin, limits: Limits): Setting {
  if (shape.takesText(text)) return leaf(text, origin);
  const trimmed = text.trim();
  for (const [name, type] of Object.entries(TYPES)) {
    const value = shape.allows(name) ? type?.[1](trimmed, origin) : undefined;
    if (value !== undefined) return leaf(value, origin);
  }
  if (shape.allows('object') && trimmed.startsWith('{')) return readJson(text, origin, limits);
  if (!shape.allows('array')) return leaf(text, origin);
  if (trimmed.startsWith('[')) return readJson(text, origin, limits);
  // A list may have itself as the type of its items, and a part cannot be split again.
  const read = (part: string, index: number): Setting =>
    readAsShape(shape.child(index).without('array'), part.trim(), origin, limits);
  return list((trimmed ? trimmed.split(',') : []).map(read), origin);
}

/** A place for a value, with what the earlier layers and the schema have there. */
export interface Target {
  path: KeyPath;
  model: Setting | undefined;
  shape: Shape;
}

/** Reads text as the type of the value that it overrides, or else as the schema's. */
export function readFor(
  { path, model, shape }: Target,
  text: string,
  origin: Origin,
  limits: Limits,
): Setting {
  const isUntyped =
    !model ||
    (model.kind === 'leaf' && model.value === null) ||
    (model.kind === 'list' &&
      model.items.length === 0 &&
      shape.allows('array') &&
      !shape.takesText(text));
  if (isUntyped) return readAsShape(shape, text, origin, limits);
  return readLike(
    model,
    text,
    origin,
    limits,
    `, as ${keyText(path)} is in ${placeOf(model.origin)}`,
  );
}
