const isLittleEndian = (): boolean => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

const reversed = (word: number): number =>
  (word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24);

/** Turns big-endian values of `width` bytes into the machine's own, in place. */
export function fromBigEndian(buffer: ArrayBufferLike, width: number): void {
  if (width === 1 || !isLittleEndian()) return;
  if (width === 2) {
    const halves = new Uint16Array(buffer);
    for (let i = 0; i < halves.length; i++) halves[i] = (halves[i] << 8) | (halves[i] >>> 8);
    return;
  }
  const words = new Int32Array(buffer);
  if (width === 4) {
    for (let i = 0; i < words.length; i++) words[i] = reversed(words[i]);
    return;
  }
  for (let i = 0; i < words.length; i += 2) {
    const high = words[i];
    words[i] = reversed(words[i + 1]);
    words[i + 1] = reversed(high);
  }
}
