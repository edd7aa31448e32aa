import { resolve } from 'node:path';
import { immediate } from '../../engine/callbacks.ts';
import type { Immediate } from '../../engine/types.ts';
import { badArgument, checkChoice, checkOptions } from '../../errors/checks.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { attempt, awaitSteps, call, runSteps, step, type Steps } from '../steps.ts';
import { climb } from './ancestors.ts';

/** What is behind a directory that may not be entered is as good as missing. */
const LEADS_NOWHERE = ['ENOENT', 'ENOTDIR', 'ELOOP', 'EACCES', 'EPERM'];

/** Options of {@link findUp}. */
export interface FindUpOptions {
  /** The first directory to look in; the working directory by default. */
  from?: FilePath | undefined;
  /** The last directory to look in; the root by default. */
  stopAt?: FilePath | undefined;
  /** Counts only files, or only directories, under the names. */
  type?: 'file' | 'directory' | undefined;
}

function* search(
  name: string,
  target: string | readonly string[] | ((directory: string) => unknown),
  options: FindUpOptions,
): Steps<string | undefined> {
  checkOptions(name, options);
  const { from = '.', stopAt, type } = options;
  if (type !== undefined) checkChoice(name, 'type', type, ['file', 'directory']);
  const last = stopAt === undefined ? undefined : resolve(toPath(name, stopAt, 'stopAt'));
  const names: unknown[] = typeof target === 'function' ? [] : [target].flat();
  if (!names.every((one): one is string => typeof one === 'string' && one !== '')) {
    throw badArgument(name, 'target', 'a name, an array of names or a function', target);
  }
  for (const directory of climb(resolve(toPath(name, from, 'from')))) {
    if (typeof target === 'function') {
      const test = (): unknown => target(directory);
      if (yield* step(immediate(name, 'target', test, { isAsync: true }), test)) return directory;
    }
    for (const path of names.map((one) => resolve(directory, one))) {
      const stats = yield* attempt(call('stat', path, { bigint: true }), LEADS_NOWHERE);
      if (stats && (!type || stats.isDirectory() === (type === 'directory'))) return path;
    }
    if (directory === last) break;
  }
  return undefined;
}

/**
 * Searches a directory and those above it. Given names, resolves to the nearest path that has one
 * of them; given a test, to the nearest directory that passes. Else resolves to `undefined`.
 *
 * Memory: O(1).
 *
 * @throws TypeError or RangeError for an invalid argument; what the test throws; Node's errors,
 * with their `code`. A path that is missing or may not be entered is skipped.
 *
 * @tasks find the project root, search parent directories
 *
 * @example
 * ```ts
 * import { mkdirSync } from 'node:fs';
 * import { resolve } from 'node:path';
 * import { findUp, writeAtomic } from 'iterloom/fs';
 *
 * mkdirSync('app/src/ui', { recursive: true });
 * await writeAtomic('app/package.json', '{}');
 * await findUp('package.json', { from: 'app/src/ui' }); // => resolve('app/package.json')
 * await findUp((directory) => directory.endsWith('src'), { from: 'app/src/ui' }); // => resolve('app/src')
 * ```
 */
export function findUp(
  target: string | readonly string[] | ((directory: string) => unknown),
  options: FindUpOptions = {},
): Promise<string | undefined> {
  return awaitSteps(search('findUp', target, options));
}

/**
 * {@link findUp} without waiting.
 *
 * Memory: O(1).
 *
 * @throws TypeError or RangeError for an invalid argument; what the test throws; Node's errors,
 * with their `code`. A path that is missing or may not be entered is skipped.
 *
 * @example
 * ```ts
 * import { findUpSync } from 'iterloom/fs';
 *
 * findUpSync(['.apprc', 'app.toml'], { stopAt: '.' }); // => undefined
 * ```
 */
export function findUpSync(
  target: string | readonly string[] | ((directory: string) => Immediate),
  options: FindUpOptions = {},
): string | undefined {
  return runSteps(search('findUpSync', target, options));
}
