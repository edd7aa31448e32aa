const MAX_DEPTH = 500;

/** The depth of what a value at `depth` holds. The limit keeps a walk within the call stack. */
export function deeper(name: string, depth: number): number {
  if (depth < MAX_DEPTH) return depth + 1;
  throw new RangeError(
    `${name}: a value contains itself, or is nested more than ${MAX_DEPTH} deep`,
  );
}
