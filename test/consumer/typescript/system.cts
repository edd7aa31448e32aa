import iterloom = require('iterloom');
import { Deque } from 'iterloom/collections';
import { lines } from 'iterloom/fs';

export const count: Promise<number> = iterloom.ilen(lines('a'));
export const queue = new Deque([1]);
