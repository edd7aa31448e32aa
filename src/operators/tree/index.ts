export { type Outline, renderTree } from './render-tree.ts';
export { walk, type WalkOptions } from './walk.ts';
