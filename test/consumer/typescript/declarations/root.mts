import { chunked, countBy, groupBy, peekable, range, seq, toSet } from 'iterloom';

export const results = [
  [groupBy('ab', String), countBy('ab'), toSet('ab')],
  [chunked('ab', 1), peekable('ab'), range(1), seq('ab'), seq('ab').toAsync()],
] as const;
