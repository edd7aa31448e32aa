export type { DecodeOptions } from '../../text/decoder.ts';
export {
  readBytes,
  type ReadBytesOptions,
  readText,
  type ReadTextOptions,
  readTextSync,
} from './read-text.ts';
