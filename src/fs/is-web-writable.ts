export function isWebWritable(value: unknown): value is WritableStream<Uint8Array> {
  return typeof (value as Partial<WritableStream> | null | undefined)?.getWriter === 'function';
}
