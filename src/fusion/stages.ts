import { ChunkedCursor } from '../engine/shapes/chunked-cursor.ts';
import { DropCursor } from '../engine/shapes/drop-cursor.ts';
import { FilterCursor } from '../engine/shapes/filter-cursor.ts';
import { FlattenCursor } from '../engine/shapes/flatten-cursor.ts';
import { MapCursor } from '../engine/shapes/map-cursor.ts';
import { SlidingWindowCursor } from '../engine/shapes/sliding-window-cursor.ts';
import { TakeCursor } from '../engine/shapes/take-cursor.ts';
import { DropWhileCursor } from '../operators/select/drop-while.ts';
import { TakeWhileCursor } from '../operators/select/take-while.ts';
import { AccumulateCursor } from '../operators/transform/accumulate.ts';
import { EnumerateCursor } from '../operators/transform/enumerate.ts';
import { FilterMapCursor } from '../operators/transform/filter-map.ts';
import { UniqueCursor } from '../operators/unique/unique.ts';
import { PairwiseCursor } from '../operators/window/pairwise.ts';
import type { Choice, FragmentTable } from './fragment.ts';
import { seesOneArgument } from './one-argument.ts';

const callbacks = ['fn'];

/** Counting costs more than the rest of such a stage, so it is left out where nobody can tell. */
function byIndexUse(counting: string, plain: string): Choice {
  const [withIndex, withoutIndex] = [counting, plain].map((step) => ({ callbacks, step }));
  return ({ fn }: { fn: object }) => (seesOneArgument(fn) ? withoutIndex : withIndex);
}

export const STAGES: FragmentTable = [
  [MapCursor, byIndexUse('READ x = $fn(x, $.index); $.index++;', 'READ x = $fn(x);')],
  [
    FilterCursor,
    byIndexUse(
      'READ const $keep = $fn(x, $.index); $.index++; if (!$keep) continue;',
      'READ if (!$fn(x)) continue;',
    ),
  ],
  [
    FilterMapCursor,
    { callbacks, step: 'READ x = $fn(x); if (x === undefined || x === null) continue;' },
  ],
  [
    FlattenCursor,
    {
      step: `if ($.index < $.items.length) x = $.items[$.index++];
        else if ($.inner) {
          x = $.inner.pull();
          if (isSignal(x)) { if (x !== WAIT) $.inner = undefined; continue; }
        } else {
          READ
          if (Array.isArray(x) && x[Symbol.iterator] === Array.prototype.values) {
            $.items = x;
            $.index = 0;
          } else $.enter(x);
          continue;
        }`,
    },
  ],
  [TakeCursor, { step: 'if ($.left <= 0) break; READ $.left--;' }],
  [DropCursor, { step: 'READ if ($.left !== 0) { $.left--; continue; }' }],
  [TakeWhileCursor, { callbacks, step: 'READ if (!$fn(x)) { $.stop(); break; }' }],
  [
    DropWhileCursor,
    { callbacks, step: 'READ if ($.isDropping) { if ($fn(x)) continue; $.isDropping = false; }' },
  ],
  [EnumerateCursor, { step: 'READ x = [$.start + $.index++ * $.step, x];' }],
  [
    AccumulateCursor,
    {
      callbacks,
      step: `if ($.hasStarted) { READ x = $.total = $fn($.total, x); }
        else { x = $.pull(); if (isSignal(x)) break; }`,
    },
  ],
  [UniqueCursor, { callbacks: ['key'], step: 'READ if (!$.seen.add($key(x))) continue;' }],
  [
    ChunkedCursor,
    {
      step: `READ $.chunk[$.filled++] = x;
        if ($.filled < $.size) continue;
        x = $.chunk;
        $.chunk = new Array($.size);
        $.filled = 0;`,
    },
  ],
  [
    SlidingWindowCursor,
    {
      setup: 'const { latest: $latest, size: $size } = $;',
      step: `READ
        if ($latest.length === $size) {
          const window = new Array($size);
          for (let i = 1; i < $size; i++) window[i - 1] = $latest[i - 1] = $latest[i];
          window[$size - 1] = $latest[$size - 1] = x;
          x = window;
        } else if ($latest.push(x) === $size) x = $latest.slice();
        else continue;`,
    },
  ],
  [
    PairwiseCursor,
    {
      step: `READ const $previous = $.previous;
        $.previous = x;
        if (!$.hasPrevious) { $.hasPrevious = true; continue; }
        x = [$previous, x];`,
    },
  ],
];
