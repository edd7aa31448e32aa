// A CommonJS file and an ES module get the same types, as they get the same classes.
import type { Deque } from 'iterloom/collections';
import { queue } from './system.cjs';

export const same: Deque<number> = queue;
