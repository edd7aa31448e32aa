import type { Library } from './mounted-file.ts';

/** Copies of the strings that `count` pointers in the library's memory lead to. */
export function stringsAt({ HEAPU8 }: Library, pointer: number, count: number): Uint8Array[] {
  return Array.from(new Uint32Array(HEAPU8.buffer, pointer, count), (start) =>
    HEAPU8.slice(start, start === 0 ? 0 : HEAPU8.indexOf(0, start)),
  );
}
