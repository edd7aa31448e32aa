import { extname } from 'node:path';
import { badArgument, checkInteger, checkOptions } from '../../errors/checks.ts';
import { checkString } from '../checks.ts';

/** Options of {@link cropName}. */
export interface CropNameOptions {
  /** The longest name allowed, in bytes of UTF-8; 255 by default. */
  maxBytes?: number | undefined;
  /** The ending to keep, such as `'.tar.gz'`. By default it starts at the last dot. */
  extension?: string | undefined;
}

/** As many whole code points from the start of `text` as fit in `maxBytes`. */
export function cropBytes(text: string, maxBytes: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(maxBytes)).read);
}

/**
 * Shortens a file name to a length in bytes, keeping its extension. It never splits a character,
 * nor parts a letter from its accents or an emoji from its modifiers unless nothing would be left.
 *
 * Memory: proportional to the length of the name.
 *
 * @throws RangeError if `extension` is not the end of the name, or leaves no room for the rest.
 *
 * @example
 * ```ts
 * import { cropName } from 'iterloom/fs';
 *
 * cropName('résumé-final.pdf', { maxBytes: 11 }); // => 'résum.pdf'
 * cropName('backup.tar.gz', { maxBytes: 10, extension: '.tar.gz' }); // => 'bac.tar.gz'
 * ```
 */
export function cropName(name: string, options: CropNameOptions = {}): string {
  checkString('cropName', 'name', name);
  checkOptions('cropName', options);
  const { maxBytes = 255, extension = extname(name) } = options;
  checkInteger('cropName', 'maxBytes', maxBytes, 1);
  checkString('cropName', 'extension', extension);
  if (Buffer.byteLength(name) <= maxBytes) return name;
  const stem = name.slice(0, name.length - extension.length);
  const kept = cropBytes(stem, Math.max(0, maxBytes - Buffer.byteLength(extension)));
  if (kept === '' || !name.endsWith(extension)) {
    // What follows the last dot of a long title is no extension.
    if (options.extension === undefined) return cropName(name, { maxBytes, extension: '' });
    throw extension === ''
      ? badArgument('cropName', 'maxBytes', 'enough for one character', maxBytes, RangeError)
      : badArgument('cropName', 'extension', 'an ending that leaves room', extension, RangeError);
  }
  const firstLost = new Intl.Segmenter()
    .segment(stem.slice(0, kept.length + 2))
    .containing(kept.length);
  return (kept.slice(0, firstLost?.index) || kept) + extension;
}
