import { isUtf8 } from 'node:buffer';
import { join, resolve } from 'node:path';
import { checkFlags, checkOptionalFunction } from '../../errors/checks.ts';
import { type FilePath, toPath } from '../../fs/file-path.ts';
import { encodingName } from '../../text/codecs.ts';
import { findBom } from '../../text/detect-encoding.ts';
import { ConfigError } from '../config-error.ts';
import { decode } from '../formats/to-document.ts';
import { limitsIn, pastLimit } from '../limits.ts';
import { childOf, keyText, leaf, type Origin, type Table, under } from '../setting.ts';
import type { Shape } from '../shape.ts';
import { type ConfigSource, LayeredSource } from '../source.ts';
import { readFor, type Target } from './env-value.ts';
import { readBytes } from './from-file.ts';
import { listFiles, withinDirectory } from './list-files.ts';
import { spellingOf } from './spelling-of.ts';

/** Options of {@link fromSecrets}. */
export interface FromSecretsOptions {
  /** Whether subdirectories are read, each as a level of keys. The default is false. */
  recursive?: boolean | undefined;
  /** Chooses files by their path below the directory. */
  filter?: ((path: string) => boolean) | undefined;
  /** Such as `'windows-1252'`. UTF-8, and any text with a byte-order mark, is read without it. */
  encoding?: string | undefined;
  /** The most bytes in a file. The default is the load's. */
  maxBytes?: number | undefined;
}

/** Not every dotfile, as `.dockerconfigjson` and `.htpasswd` are secrets. */
const NOT_SECRETS = /^\.\.|^\.(git\w*|keep|DS_Store)$|~$|^\..*\.sw[nop]$|^lost\+found$/;

function targetOf(file: string, earlier: Table, shape: Shape, origin: Origin): Target {
  const descend = (outer: Target, name: string): Target => {
    const key = spellingOf(name, [outer.model], outer.shape, origin) ?? name;
    return {
      path: [...outer.path, key],
      model: childOf(outer.model, key),
      shape: outer.shape.child(key),
    };
  };
  return file.split('/').reduce(descend, { path: [], model: earlier, shape });
}

/** The text without the line end that `echo` and editors add, or `undefined` for binary data. */
function textOf(bytes: Uint8Array, origin: Origin, encoding?: string): string | undefined {
  const isText = encoding ?? findBom(bytes) ?? (isUtf8(bytes) && !bytes.includes(0));
  return isText
    ? decode(bytes, origin, encoding ?? findBom(bytes)?.[0] ?? 'utf-8').replace(/\r?\n$/, '')
    : undefined;
}

/**
 * A setting for each file in a directory, as Kubernetes, Docker and systemd mount secrets. The key
 * is the file's name, and the value is its text without one final line end, or a `Uint8Array` if it
 * is binary. As with `fromEnvPrefix`, an earlier layer or the schema gives the key's spelling and
 * the value's type. The values are marked sensitive, and no message shows one.
 *
 * Memory: the content of all the files, during a load. Each may have up to `maxBytes`.
 *
 * @tasks Docker secrets, read a password from a file
 *
 * @example
 * ```ts
 * import { mkdirSync, writeFileSync } from 'node:fs';
 * import { fromObject, fromSecrets, loadConfig } from 'iterloom/config';
 *
 * mkdirSync('secrets');
 * writeFileSync('secrets/DB_PASSWORD', 'hunter2\n');
 * await loadConfig(fromSecrets('secrets')); // => { DB_PASSWORD: 'hunter2' }
 * await loadConfig([fromObject({ dbPassword: '' }), fromSecrets('secrets')]); // => { dbPassword: 'hunter2' }
 * ```
 */
export function fromSecrets(path: FilePath, options: FromSecretsOptions = {}): ConfigSource {
  const source = toPath('fromSecrets', path);
  const root = resolve(source);
  const own = limitsIn('fromSecrets', options);
  checkFlags('fromSecrets', options, ['recursive']);
  const { recursive = false, filter } = options;
  checkOptionalFunction('fromSecrets', 'filter', filter);
  const encoding =
    options.encoding === undefined ? undefined : encodingName('fromSecrets', options.encoding);

  return new LayeredSource(source, function* (loading) {
    const limits = { ...loading.limits, ...own };
    const earlier = loading.earlier();
    const owners = new Map<string, string>();
    const layers: Table[] = [];
    const rules = { recursive, skipped: NOT_SECRETS, filter };
    for (const file of yield* listFiles(root, source, rules, loading)) {
      const origin = { source: join(source, file), sensitive: true };
      const reading = readBytes(join(root, file), origin.source, limits.maxBytes, loading);
      const bytes = yield* withinDirectory(source, reading);
      if (bytes.length > limits.maxBytes) throw pastLimit('maxBytes', limits, origin);
      const target = targetOf(file, earlier, loading.shape(), origin);
      const key = keyText(target.path);
      const owner = owners.get(key);
      if (owner)
        throw new ConfigError(`it conflicts with ${owner}, which also sets ${key}`, origin);
      owners.set(key, origin.source);
      const text = textOf(bytes, origin, encoding);
      const setting =
        text === undefined
          ? leaf(new Uint8Array(bytes), origin)
          : readFor(target, text, origin, limits);
      layers.push(under(target.path, setting));
    }
    return layers;
  });
}
