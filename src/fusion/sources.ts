import { IntegerCursor } from '../engine/integer-cursor.ts';
import { ArrayCursor, IteratorCursor } from '../engine/sync-sources.ts';
import type { Fragment, FragmentTable } from './fragment.ts';

/** Any cursor without a fragment of its own feeds the loop through its `pull`. */
export const OPAQUE: Fragment = {
  step: 'x = $.pull(); if (isSignal(x)) { while (x === WAIT) x = $.pull(); if (isSignal(x)) END }',
};

/** Counting in a variable is faster. If a callback reads or closes the array, the cursors go on. */
export const LEADING_ARRAY: Fragment = {
  setup: 'const $items = $.items; let $at = $.index;',
  step: 'if ($.index !== $at || $at >= $items.length) break; x = $items[$at]; $.index = ++$at;',
};

export const SOURCES: FragmentTable = [
  [ArrayCursor, { step: 'if ($.index >= $.items.length) END x = $.items[$.index++];' }],
  [IntegerCursor, { step: 'if ($.index >= $.length) END x = $.start + $.index++ * $.step;' }],
  [
    IteratorCursor,
    {
      step: `if ($.isOver) END
        try {
          const result = ($.iterator ?? $.begin()).next();
          const { done } = result;
          if (done === false || (done !== true && !isLast(result))) x = result.value;
          else $.isOver = true;
        } catch (error) { $.isOver = true; throw error; }
        if ($.isOver && !$.isClosed) END`,
    },
  ],
];
