export { chunked as batched, chunked, type ChunkedOptions } from './chunked.ts';
export { tee } from './tee.ts';
