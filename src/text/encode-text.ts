import { createCodec, encodingName } from './codecs.ts';
import { unitWidth } from './detect-encoding.ts';

export interface EncodeOptions {
  /** UTF-8 (the default), UTF-16, UTF-32 or a single-byte code page. */
  encoding?: string | undefined;
  /** Starts with a byte-order mark. Code pages have none. */
  bom?: boolean | undefined;
  /** Opens each message: the function or the file. */
  name?: string | undefined;
}

const MULTI_BYTE = /^(big5|euc-|gb|iso-2022|shift_jis)/;
const codePages = /* @__PURE__ */ new Map<string, Map<string, number>>();

/** The byte for each character of a single-byte code page. */
function codePage(encoding: string): Map<string, number> {
  let page = codePages.get(encoding);
  if (!page) {
    const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const [chars] = createCodec(encoding, 'replace')(bytes, true);
    page = new Map(Array.from(chars, (char, byte) => [char, byte]));
    page.delete('\ufffd');
    codePages.set(encoding, page);
  }
  return page;
}

function encodeWide(text: string, encoding: string): Uint8Array {
  const width = unitWidth(encoding);
  const isLittle = encoding.endsWith('le');
  const view = new DataView(new ArrayBuffer(text.length * width));
  let at = 0;
  for (let index = 0; index < text.length; index++, at += width) {
    const unit = width === 2 ? text.charCodeAt(index) : (text.codePointAt(index) as number);
    if (width === 2) view.setUint16(at, unit, isLittle);
    else view.setUint32(at, unit, isLittle);
    if (unit > 0xffff) index++;
  }
  return new Uint8Array(view.buffer, 0, at);
}

/**
 * The reverse of `decodeText`.
 *
 * @throws RangeError for an encoding that cannot be written, or a character that it lacks.
 */
export function encodeText(text: string, options: EncodeOptions = {}): Uint8Array {
  const { name = 'encodeText', encoding: label = 'utf-8' } = options;
  const encoding = encodingName(name, label);
  const refuse = (index: number): never => {
    const point = (text.codePointAt(index) as number).toString(16).toUpperCase().padStart(4, '0');
    const line = text.slice(0, index).split(/\r\n?|\n/).length;
    throw new RangeError(`${name}: U+${point} on line ${line} cannot be written in ${encoding}`);
  };
  if (encoding.startsWith('utf-')) {
    const loneSurrogate = text.search(/\p{Surrogate}/u);
    if (loneSurrogate >= 0) refuse(loneSurrogate);
    const marked = options.bom ? `\ufeff${text}` : text;
    return encoding === 'utf-8' ? new TextEncoder().encode(marked) : encodeWide(marked, encoding);
  }
  if (MULTI_BYTE.test(encoding)) {
    throw new RangeError(`${name}: ${encoding} can be read but not written; use 'utf-8'`);
  }
  const page = codePage(encoding);
  return new Uint8Array(text.length).map((_, index) => page.get(text[index]) ?? refuse(index));
}
