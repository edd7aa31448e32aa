import { basename, join, resolve } from 'node:path';
import { badArgument, checkOptionalFunction } from '../../errors/checks.ts';
import { type FilePath, toPath } from '../../fs/file-path.ts';
import { type ContentOptions, contentOptions } from '../formats/content-options.ts';
import { formatOfName } from '../formats/file-names.ts';
import { type ConfigSource, LayeredSource } from '../source.ts';
import { failureRule, type MergedOptions, readAll } from './combinators.ts';
import { fileSource } from './from-file.ts';
import { listFiles, withinDirectory } from './list-files.ts';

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

function isWanted(path: string, { extensions, filter }: FromDirectoryOptions): boolean {
  const name = basename(path).toLowerCase();
  if (NOT_SETTINGS.test(name) && !formatOfName(name)) return false;
  const matches = (ending: string): boolean => name.endsWith(ending.toLowerCase());
  return (extensions?.some(matches) ?? true) && (!filter || filter(path));
}

/**
 * Merges a directory's files in natural order of their names, so `10-b` overrides `2-a`. It follows
 * links, as a Kubernetes ConfigMap needs, and skips dotfiles, backups and READMEs. For a
 * directory in which each file holds one value, use `fromSecrets`.
 *
 * Memory: the settings of all the files, during a load. Each file is read whole, up to `maxBytes`.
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

  const rules = { recursive, skipped: LEFTOVER, filter: (file: string) => isWanted(file, options) };
  return new LayeredSource(source, function* (loading) {
    const files = (yield* listFiles(root, source, rules, loading)).map((file) =>
      fileSource(join(root, file), join(source, file), { ...own, mayBeSecret: true }),
    );
    return yield* withinDirectory(source, readAll(source, files, loading, onFail));
  });
}
