import { produce } from '../../engine/shapes/produce.ts';
import type { LazyIterator } from '../../engine/types.ts';
import { badArgument, checkArray } from '../../errors/checks.ts';

/** Labels, each of which may be followed by an array of its children. */
export type Outline = readonly (string | Outline)[];

interface Level {
  entries: Outline;
  next: number;
  lastLabel: number;
  indent: string;
}

function levelOf(entries: Outline, indent: string): Level {
  return {
    entries,
    next: 0,
    indent,
    lastLabel: entries.findLastIndex((entry) => typeof entry === 'string'),
  };
}

function* draw(root: Outline): Generator<string> {
  const levels = [levelOf(root, '')];
  const above = new Set([root]);
  for (let level; (level = levels.at(-1));) {
    const { entries, indent, lastLabel } = level;
    const index = level.next++;
    const entry = entries[index];
    if (index === entries.length) {
      levels.pop();
      above.delete(entries);
    } else if (typeof entry === 'string') {
      yield `${indent}${index === lastLabel ? '└── ' : '├── '}${entry}`;
    } else if (Array.isArray(entry) && !above.has(entry)) {
      above.add(entry);
      levels.push(levelOf(entry, indent + (index < lastLabel ? '│   ' : '    ')));
    } else {
      throw badArgument('renderTree', 'an entry', 'a string, or an array without a cycle', entry);
    }
  }
}

/**
 * Yields the lines of a drawing like that of `tree(1)`. An array holds the children of the string
 * before it.
 *
 * Memory: O(depth).
 *
 * @throws TypeError on an entry that is neither a string nor an array, and on a cycle.
 *
 * @tasks print a tree
 *
 * @example
 * ```ts
 * import { renderTree } from 'iterloom';
 *
 * [...renderTree(['src', ['a.ts'], 'LICENSE'])]; // => ['├── src', '│   └── a.ts', '└── LICENSE']
 * ```
 */
export function renderTree(nested: Outline): LazyIterator<string> {
  checkArray('renderTree', 'nested', nested);
  return produce(draw(nested));
}
