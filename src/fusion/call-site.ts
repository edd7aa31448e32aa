type Prepare = (error: unknown, frames: unknown[]) => string;

/**
 * Where the running code was called from. Two places may have callbacks with the same texts, as after
 * minifying. The runtime could inline the callbacks of neither in code that they shared.
 */
export function callSite(): string {
  const usual: unknown = Reflect.get(Error, 'prepareStackTrace');
  // This keeps V8 from consulting source maps, which takes much longer. Other engines ignore it.
  Reflect.set(Error, 'prepareStackTrace', ((_, frames) => frames.join()) satisfies Prepare);
  try {
    return String(new Error().stack);
  } finally {
    if (usual === undefined) Reflect.deleteProperty(Error, 'prepareStackTrace');
    else Reflect.set(Error, 'prepareStackTrace', usual);
  }
}
