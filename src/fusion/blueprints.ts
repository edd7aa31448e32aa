import type { Blueprint } from './blueprint.ts';

/**
 * A blueprint of every cursor class. The build replaces this file with the list. Source that runs
 * without the build has none, and so runs on its cursors alone.
 */
export function blueprints(): readonly Blueprint[] {
  return [];
}
