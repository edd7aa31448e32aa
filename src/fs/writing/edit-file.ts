import { unlessAborted } from '../../engine/unless-aborted.ts';
import { badArgument, checkFunction } from '../../errors/checks.ts';
import { type DecodedText, decodeText } from '../../text/decode-text.ts';
import { checkString } from '../checks.ts';
import { decompressWhole } from '../compression/decompress.ts';
import { fileError } from '../file-errors.ts';
import type { FilePath } from '../file-path.ts';
import { about, awaiting, awaitSteps, call, type Steps } from '../steps.ts';
import { existingFile } from './draft.ts';
import { Encoder } from '../../text/encoder.ts';
import { Feed } from './feed.ts';
import { type ReplaceFileOptions, type WriteRequest, writeRequest } from './options.ts';
import type { PendingWrite } from './pending-write.ts';
import { specialFile } from './special-files.ts';
import { replace } from './write-atomic.ts';
import { inTurn } from './write-order.ts';

/** Options of {@link editFile} and {@link replaceInFile}. */
export interface EditOptions extends ReplaceFileOptions {
  /** The file's encoding, needed only for a code page such as `'windows-1252'`. */
  encoding?: string | undefined;
  /** The text to start from if the file does not exist. */
  default?: string | undefined;
}

/** `eol` is the line end that became `\n` in `text`. */
type Edit = (text: string, eol: string) => string | PromiseLike<string>;

/** The line end that all of `text` uses. Mixed ones count as LF, which leaves them alone. */
function soleLineEnd(text: string): string {
  if (!text.includes('\r')) return '\n';
  if (!text.includes('\n')) return '\r';
  return /\r(?!\n)|(?<!\r)\n/.test(text) ? '\n' : '\r\n';
}

export function edit(
  name: string,
  given: FilePath,
  fn: Edit,
  options: EditOptions,
): Promise<boolean> {
  const request = writeRequest(name, given, options);
  const { path, encoding, signal } = request;
  if (options.default !== undefined) checkString(name, 'default', options.default);

  if (specialFile(request.path) !== undefined)
    throw fileError(name, 'EINVAL', path, 'is not a regular file');

  function* work(target: string, pending: PendingWrite): Steps<boolean> {
    const isNew = !(yield* existingFile(request, target)) && options.default !== undefined;
    const stored = isNew ? new Uint8Array() : yield* about(path, call('readFile', target));
    const { bytes, compression = 'none' } = yield* decompressWhole(stored, path);
    const place = `${name}: ${path}`;
    const decoded = decodeOrExplain(bytes, encoding, place);
    const before = isNew ? (options.default as string) : decoded.text;
    const eol = soleLineEnd(before);
    const text = before.replaceAll(eol, '\n');
    const result = yield* awaiting<unknown>(() => unlessAborted(fn(text, eol), signal));
    if (typeof result !== 'string') throw badArgument(name, "fn's result", 'a string', result);
    const after = eol === '\n' ? result : result.replace(/\r?\n/g, eol);
    if (after === before && !isNew) return false;
    const encoder = new Encoder(place, decoded);
    const same: WriteRequest = {
      ...request,
      encoder,
      compression: isNew ? undefined : compression,
    };
    return yield* replace(same, new Feed(name, after), target, pending);
  }
  return awaitSteps(inTurn(request, work));
}

/** Replacing invalid bytes would lose them, so the error must not suggest that. */
function decodeOrExplain(
  bytes: Uint8Array,
  encoding: string | undefined,
  name: string,
): DecodedText {
  try {
    return decodeText(bytes, { encoding, name });
  } catch (error) {
    (error as Error).message = (error as Error).message.replace(/, or invalid: .*$/, '');
    throw error;
  }
}

/**
 * Rewrites a text file as {@link writeAtomic} would, keeping its encoding, byte-order mark, line
 * ends and compression. Resolves to whether the text changed. `fn` sees `\n` for line ends, unless
 * the file mixes them. Edits in one process run one at a time, so `fn` must not wait for another
 * write to the same file; between processes, use {@link withLock}.
 *
 * Memory: the whole text.
 *
 * @throws TypeError for bytes that the encoding does not allow; RangeError for characters it lacks.
 *
 * @tasks modify a text file
 *
 * @example
 * ```ts
 * import { editFile, readText, writeAtomic } from 'iterloom/fs';
 *
 * await writeAtomic('hosts.txt', 'alpha\r\n');
 * await editFile('hosts.txt', (text) => `${text}beta\n`); // => true
 * await readText('hosts.txt'); // => 'alpha\r\nbeta\r\n'
 * ```
 */
export async function editFile(
  path: FilePath,
  fn: (text: string) => string | PromiseLike<string>,
  options: EditOptions = {},
): Promise<boolean> {
  checkFunction('editFile', 'fn', fn);
  return edit('editFile', path, (text) => fn(text), options);
}
