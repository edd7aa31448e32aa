interface Frame {
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
}

/** V8 would otherwise consult source maps, which takes much longer. Other engines ignore it. */
const placesOf = (_: unknown, frames: Frame[]): string =>
  frames.map((frame) => [frame.getLineNumber(), frame.getColumnNumber()]).join();

/**
 * Where the running code was called from. Two places may have callbacks with the same texts, as after
 * minifying. The runtime could inline the callbacks of neither in code that they shared.
 */
export function callSite(): string {
  const usual: unknown = Reflect.get(Error, 'prepareStackTrace');
  Reflect.set(Error, 'prepareStackTrace', placesOf);
  try {
    return String(new Error().stack);
  } finally {
    if (usual === undefined) Reflect.deleteProperty(Error, 'prepareStackTrace');
    else Reflect.set(Error, 'prepareStackTrace', usual);
  }
}
