import { lines, linesSync } from 'iterloom/fs';

export const results = [lines('a'), linesSync('a')] as const;
