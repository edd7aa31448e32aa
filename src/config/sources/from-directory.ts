import type { BigIntStats } from 'node:fs';
import { join, resolve } from 'node:path';
import { badArgument, checkOptionalFunction } from '../../errors/checks.ts';
import { hasCode, isMissing } from '../../fs/file-errors.ts';
import { type FilePath, toPath } from '../../fs/file-path.ts';
import { attempt, call, type Steps } from '../../fs/steps.ts';
import { naturalCompare } from '../../operators/summarize/natural-compare.ts';
import { ConfigError, messageOf } from '../config-error.ts';
import { type ContentOptions, contentOptions, formatOfName } from '../formats/parse-content.ts';
import { type ConfigSource, LayeredSource, type Loading } from '../source.ts';
import { failureRule, type MergedOptions, readAll } from './combinators.ts';
import { fileSource, unreadable } from './from-file.ts';

/** Options of {@link fromDirectory}. */
export interface FromDirectoryOptions extends ContentOptions, MergedOptions {
  /** Whether subdirectories are read, each at its place in the order. The default is true. */
  recursive?: boolean | undefined;
  /** Chooses files by their path below the directory, such as `'db/main.yaml'`. */
  filter?: ((path: string) => boolean) | undefined;
  /** Reads only the files whose names end in one of these, in any letter case. */
  extensions?: readonly string[] | undefined;
}

/** Hidden files, and what editors, merges and package managers leave beside the real one. */
const LEFTOVER =
  /^\.|^~\$|^#.*#$|~$|\.(bak|backup|old|orig|rej|save|sw[nop]|te?mp|disabled|example|sample|dist|(dpkg|ucf)-\w+|rpm(new|save|orig)|pac(new|save))$|___jb_\w+___$|^lost\+found$/i;
const NOT_SETTINGS = /^(readme|licen[cs]e)(\.|$)|\.(md|rst)$|^(thumbs\.db|desktop\.ini)$/i;

/** Lists a directory's files depth first, as paths below it. */
class Listing {
  readonly files: string[] = [];
  private readonly visited = new Set<string>();
  private readonly root: string;
  private readonly options: FromDirectoryOptions;
  private readonly loading: Loading;

  constructor(root: string, options: FromDirectoryOptions, loading: Loading) {
    this.root = root;
    this.options = options;
    this.loading = loading;
  }

  *enter(below: string, { dev, ino }: BigIntStats): Steps {
    // A link may lead back to a directory that has been read.
    const identity = `${dev}:${ino}`;
    if (this.visited.has(identity)) return;
    this.visited.add(identity);
    const directory = join(this.root, below);
    this.loading.onFile?.(directory);
    const entries = yield* call('readdir', directory, { withFileTypes: true });
    for (const name of entries.map((entry) => entry.name).sort(naturalCompare)) {
      if (LEFTOVER.test(name)) continue;
      const stats = yield* attempt(call('stat', join(directory, name), { bigint: true }));
      if (stats?.isDirectory()) {
        if (this.options.recursive ?? true) yield* this.enter(`${below}${name}/`, stats);
      } else if ((stats?.isFile() ?? true) && this.wants(name, below + name)) {
        // What cannot be examined is listed too, so that reading it reports why.
        this.files.push(below + name);
      }
    }
  }

  private wants(name: string, path: string): boolean {
    const { extensions, filter } = this.options;
    if (NOT_SETTINGS.test(name) && !formatOfName(name)) return false;
    const matches = (ending: string): boolean => name.toLowerCase().endsWith(ending.toLowerCase());
    return (extensions?.some(matches) ?? true) && (!filter || filter(path));
  }
}

/**
 * Merges a directory's files in natural order of their names, so `10-b` overrides `2-a`. It follows
 * links, as a Kubernetes ConfigMap needs, and skips dotfiles, backups and READMEs.
 *
 * @example
 * ```ts
 * import { mkdirSync, writeFileSync } from 'node:fs';
 * import { fromDirectory, loadConfig } from 'iterloom/config';
 *
 * mkdirSync('conf.d');
 * writeFileSync('conf.d/2-base.yaml', 'port: 80\nhost: a');
 * writeFileSync('conf.d/10-site.toml', 'port = 81');
 * writeFileSync('conf.d/10-site.toml~', 'port = 82');
 * await loadConfig(fromDirectory('conf.d')); // => { port: 81, host: 'a' }
 * ```
 */
export function fromDirectory(path: FilePath, options: FromDirectoryOptions = {}): ConfigSource {
  const source = toPath('fromDirectory', path);
  const root = resolve(source);
  const own = contentOptions('fromDirectory', options);
  const onFail = failureRule('fromDirectory', options);
  const { recursive = true, extensions = [], filter } = options;
  checkOptionalFunction('fromDirectory', 'filter', filter);
  if (typeof recursive !== 'boolean') {
    throw badArgument('fromDirectory', 'recursive', 'a boolean', recursive);
  }
  if (!Array.isArray(extensions) || extensions.some((ending) => typeof ending !== 'string')) {
    throw badArgument('fromDirectory', 'extensions', 'an array of strings', extensions);
  }

  return new LayeredSource(source, function* (loading) {
    loading.onFile?.(root);
    const listing = new Listing(root, options, loading);
    let stats: BigIntStats | undefined;
    try {
      stats = yield* call('stat', root, { bigint: true });
      yield* listing.enter('', stats);
    } catch (cause) {
      if (!stats && isMissing(cause)) {
        throw new ConfigError('no such directory', { source, code: 'ERR_CONFIG_ABSENT', cause });
      }
      const problem = stats?.isFile() ? 'it is not a directory; use fromFile' : messageOf(cause);
      throw unreadable(source, problem, cause);
    }
    const files = listing.files.map((file) =>
      fileSource(join(root, file), join(source, file), own),
    );
    try {
      return yield* readAll(source, files, loading, onFail);
    } catch (error) {
      if (!hasCode(error, ['ERR_CONFIG_ABSENT'])) throw error;
      // The directory is there, so `optional` must not take this for its absence.
      throw unreadable(source, `it has a broken link: ${messageOf(error)}`, error);
    }
  });
}
