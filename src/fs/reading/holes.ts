// When a log is truncated under a writer that lacks O_APPEND, the writer goes on at its old offset,
// and what lies before reads as NULs.
import { concatBytes } from '../../text/codecs.ts';
import type { Decoder } from '../../text/decoder.ts';
import { detectEncoding, SAMPLE_SIZE, unitWidth } from '../../text/detect-encoding.ts';
import { asBuffer, leadingZeros, prepend } from '../byte-flows.ts';
import { type Flow, nextOf } from '../flow.ts';

/** How many of the last NULs of a hole are the start of a big-endian character. */
function ownZeros(zeros: number, rest: Uint8Array, { encoding }: Decoder): number {
  if (encoding) return encoding.endsWith('be') ? zeros % unitWidth(encoding) : 0;
  const sample = rest.subarray(0, SAMPLE_SIZE);
  if (!sample.includes(0)) return 0;
  const wide = ['utf-32be', 'utf-16be'].find((candidate) => {
    const padding = new Uint8Array(zeros % unitWidth(candidate));
    return detectEncoding(concatBytes(padding, sample)) === candidate;
  });
  return wide ? zeros % unitWidth(wide) : 0;
}

/** Leaves out the NULs that the input starts with, if there are at least `shortest`. */
export function* skipLeadingHole(flow: Flow, decoder: Decoder, shortest = 1): Flow {
  let zeros = 0;
  let rest: Uint8Array = new Uint8Array();
  for (let block; rest.length === 0 && (block = yield* nextOf(flow));) {
    rest = block.subarray(leadingZeros(block));
    zeros += block.length - rest.length;
  }
  const kept = zeros < shortest ? zeros : ownZeros(zeros, rest, decoder);
  yield* prepend(concatBytes(new Uint8Array(kept), rest), flow);
}

/** Leaves out runs of NULs between the lines of 8-bit text, as two such writers leave them. */
export function* skipInnerHoles(flow: Flow, decoder: Decoder): Flow {
  let isAtLineStart = true;
  for (let block; (block = yield* nextOf(flow));) {
    for (let rest = asBuffer(block); rest.length > 0;) {
      const isNarrow = decoder.encoding !== undefined && unitWidth(decoder.encoding) === 1;
      // One NUL before a character is a sign of UTF-16, which the decoder must see.
      if (isAtLineStart && isNarrow && !rest[1]) rest = rest.subarray(leadingZeros(rest));
      if (rest.length === 0) break;
      const hole = rest.indexOf('\n\0\0');
      const part = hole < 0 ? rest : rest.subarray(0, hole + 1);
      rest = rest.subarray(part.length);
      isAtLineStart = part.at(-1) === 10;
      yield part;
    }
  }
}
