import { Cursor } from './cursor.ts';

/** The names under which cursors keep the ones that they read. */
interface Links {
  source?: unknown;
  sources?: readonly unknown[];
  inner?: unknown;
  input?: unknown;
  output?: unknown;
  /** Its source belongs to somebody else. */
  isBorrowed?: boolean;
}

/** The cursors that `cursor` reads and owns at the moment. */
export function sourcesOf(cursor: Cursor<unknown>): Cursor<unknown>[] {
  const { source, sources = [], inner, input, output, isBorrowed } = cursor as Links;
  if (isBorrowed) return [];
  return [source, ...sources, inner, output, input].filter((link) => link instanceof Cursor);
}

/** Calls `adopt` with each source that `cursor` finds inside its items from here on. */
export function onInner(cursor: Cursor<unknown>, adopt: (inner: Cursor<unknown>) => void): void {
  const earlier = cursor.adopt;
  cursor.adopt = earlier ? (inner) => (earlier(inner), adopt(inner)) : adopt;
}
