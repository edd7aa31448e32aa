import type { Cursor } from '../engine/cursor.ts';

/**
 * One cursor's part of a generated loop. It mirrors that cursor's `pull`, on the same fields:
 * `$` stands for the cursor, `$name` for a variable of its own, and `x` holds the item.
 *
 * `continue` starts the loop over, just as a `WAIT` and another pull would. `break` hands over to
 * the cursors, which deal with endings, leftovers and closing.
 */
export interface Fragment {
  /** The fields that hold users' callbacks, each called as `$name(…)`. */
  callbacks?: readonly string[];
  /** Runs once before the loop. */
  setup?: string;
  /** For a source, `END` marks where it has no item; for others, `READ` where they take one. */
  step: string;
  /** Runs once after the loop. */
  finish?: string;
}

/** Fragments by the `pull` that they mirror. A closed cursor has another `pull`, so it has none. */
export type FragmentTable = [owner: { prototype: Cursor<unknown> }, choose: Choice][];

/** A cursor's fragment, or a function that picks one of several fixed ones by its state. */
export type Choice = Fragment | ((cursor: never) => Fragment);
