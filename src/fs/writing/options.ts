import { checkOptionalSignal } from '../../errors/check-signal.ts';
import {
  badArgument,
  checkChoice,
  checkFlags,
  checkInteger,
  checkOptions,
} from '../../errors/checks.ts';
import { checkNamePart } from '../checks.ts';
import { checkWritable } from '../compression/compressor.ts';
import { toPath } from '../file-path.ts';
import { anchor } from '../paths/real-target.ts';
import { tempName, type TempOptions } from '../paths/temp-name.ts';
import { Encoder, type TextWriteOptions } from '../../text/encoder.ts';

/** Options of the functions that replace a file. */
export interface ReplaceFileOptions {
  /** Keeps the old content at the path plus this suffix; `true` means `'.bak'`. */
  backup?: boolean | string | undefined;
  /** With `false`, content of no bytes is a `RangeError` and the file stays as it was. */
  allowEmpty?: boolean | undefined;
  /**
   * Copies the finished content into the existing file, which keeps its inode, hard links and
   * extended attributes. That last step is not atomic.
   */
  inPlace?: boolean | undefined;
  /** With `false`, does not wait for the disk: safe if the process dies, not if the machine does. */
  fsync?: boolean | undefined;
  /** The place and name of the temporary file. By default it is hidden, beside the target. */
  temp?: TempOptions | undefined;
  /** Cancels the write, and leaves the file as it was. */
  signal?: AbortSignal | undefined;
}

/** Options of {@link writeAtomic} and its relatives. */
export interface WriteOptions extends ReplaceFileOptions, TextWriteOptions {
  /** With `false`, an existing file is an error with the code `EEXIST`. */
  overwrite?: boolean | undefined;
  /** The exact permission bits. By default the old file's, or for a new file those of the umask. */
  mode?: number | undefined;
  /** Leaves the file untouched if it already has this content. */
  ifChanged?: boolean | undefined;
  /** Claims the name of a new file with an empty one while the content is being written. */
  placeholder?: boolean | undefined;
  /**
   * How to compress. By default a path that ends in `.gz`, `.br` or `.zst` chooses, unless the data
   * is in that format already.
   */
  compression?: 'gzip' | 'brotli' | 'zstd' | 'none' | undefined;
  /** Short for `compression`: `true` is `'gzip'` and `false` is `'none'`. */
  gzip?: boolean | undefined;
}

/** One checked call of a writing function. */
export interface WriteRequest extends WriteOptions {
  name: string;
  /** Absolute, since the working directory may change while the write waits. */
  path: string;
  encoder: Encoder;
}

const FLAGS = [
  'allowEmpty',
  'bom',
  'fsync',
  'gzip',
  'ifChanged',
  'inPlace',
  'overwrite',
  'placeholder',
] as const;

/** Node's own ways to ask for appending must not be ignored, since the old content would be lost. */
function refuseOpenFlags(name: string, options: object): void {
  const { flag, flags, append } = options as Record<string, unknown>;
  const given = flag ?? flags ?? 'w';
  if (given === 'w' || given === 'w+') {
    if (!append || APPENDERS.includes(name)) return;
    throw new TypeError(`${name}: cannot append; ${APPENDERS.join(', ')} take append: true`);
  }
  const others = APPENDERS.includes(name) ? '' : ` of ${APPENDERS.join(', ')}`;
  throw new TypeError(
    `${name}: there is no option flag; use the option append${others} to add to a file, or overwrite: false to keep one`,
  );
}

const APPENDERS = ['writeLines', 'writeNdjson', 'writeCsv'];

export function writeRequest(name: string, given: unknown, options: WriteOptions): WriteRequest {
  checkOptions(name, options);
  refuseOpenFlags(name, options);
  checkFlags(name, options, FLAGS);
  checkOptionalSignal(name, options.signal);
  const { mode, backup, temp } = options;
  if (mode !== undefined) {
    checkInteger(name, 'mode', mode);
    if (mode > 0o7777) throw badArgument(name, 'mode', 'at most 0o7777', mode, RangeError);
  }
  if (backup !== undefined && typeof backup !== 'boolean') checkNamePart(name, 'backup', backup);
  if (temp !== undefined) {
    if (Object(temp) !== temp) throw badArgument(name, 'temp', 'an object', temp);
    tempName(name, temp);
  }
  const path = anchor(toPath(name, given));
  const { gzip, compression = gzip === undefined ? gzip : gzip ? 'gzip' : 'none' } = options;
  if (compression !== undefined) {
    checkChoice(name, 'compression', compression, ['gzip', 'brotli', 'zstd', 'none']);
    if (compression !== 'none') checkWritable(compression, path);
  }
  return { ...options, name, path, compression, encoder: new Encoder(name, options) };
}
