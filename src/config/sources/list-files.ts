import type { BigIntStats } from 'node:fs';
import { join } from 'node:path';
import { hasCode, isMissing } from '../../fs/file-errors.ts';
import { attempt, call, type Steps } from '../../fs/steps.ts';
import { naturalCompare } from '../../operators/summarize/natural-compare.ts';
import { ConfigError, messageOf } from '../config-error.ts';
import type { Loading } from '../source.ts';
import { unreadable } from './from-file.ts';

interface ListingRules {
  recursive: boolean;
  /** The names of files and directories that are passed over. */
  skipped: RegExp;
  filter: ((path: string) => boolean) | undefined;
}

/** Lists a directory's files depth first and in natural order, as paths below it. */
export function* listFiles(
  root: string,
  source: string,
  { recursive, skipped, filter }: ListingRules,
  { onFile }: Loading,
): Steps<string[]> {
  const files: string[] = [];
  const visited = new Set<string>();

  function* enter(below: string, { dev, ino }: BigIntStats): Steps {
    // A link may lead back to a directory that has been read.
    const identity = `${dev}:${ino}`;
    if (visited.has(identity)) return;
    visited.add(identity);
    const directory = join(root, below);
    onFile?.(directory);
    const entries = yield* call('readdir', directory, { withFileTypes: true });
    for (const name of entries.map((entry) => entry.name).sort(naturalCompare)) {
      if (skipped.test(name)) continue;
      const stats = yield* attempt(call('stat', join(directory, name), { bigint: true }));
      if (stats?.isDirectory()) {
        if (recursive) yield* enter(`${below}${name}/`, stats);
      } else if ((stats?.isFile() ?? true) && (!filter || filter(below + name))) {
        // What cannot be examined is listed too, so that reading it reports why.
        files.push(below + name);
      }
    }
  }

  onFile?.(root);
  let stats: BigIntStats | undefined;
  try {
    stats = yield* call('stat', root, { bigint: true });
    yield* enter('', stats);
    return files;
  } catch (cause) {
    if (!stats && isMissing(cause)) {
      throw new ConfigError('no such directory', { source, code: 'ERR_CONFIG_ABSENT', cause });
    }
    const problem = stats?.isFile() ? 'it is not a directory; use fromFile' : messageOf(cause);
    throw unreadable(source, problem, cause);
  }
}

/** Reads listed files. The directory is there, so `optional` must not forgive a missing one. */
export function* withinDirectory<T>(source: string, reading: Steps<T>): Steps<T> {
  try {
    return yield* reading;
  } catch (error) {
    if (!hasCode(error, ['ERR_CONFIG_ABSENT'])) throw error;
    throw unreadable(source, `it has a broken link: ${messageOf(error)}`, error);
  }
}
