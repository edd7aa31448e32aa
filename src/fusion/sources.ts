import { ArrayCursor, IteratorCursor } from '../core/sync-sources.ts';
import { IntegerCursor } from '../create/integer-cursor.ts';
import type { Fragment, FragmentTable } from './fragment.ts';

/** Any cursor without a fragment of its own feeds the loop through its `pull`. */
export const OPAQUE: Fragment = {
  step: 'x = $.pull(); if (isSignal(x)) { while (x === WAIT) x = $.pull(); if (isSignal(x)) END }',
};

export const SOURCES: FragmentTable = [
  [
    ArrayCursor,
    {
      // Counting in a variable is faster. The field tells if a callback has read or closed it.
      setup: 'const $items = $.items; let $at = $.index;',
      step: `if ($.index === $at) {
          if ($at >= $items.length) END
          x = $items[$at];
          $.index = ++$at;
        } else if (isSignal((x = $.pull()))) END`,
    },
  ],
  [IntegerCursor, { step: 'if ($.index >= $.length) END x = $.start + $.index++ * $.step;' }],
  [
    IteratorCursor,
    {
      step: `if ($.isOver) END
        try {
          const result = ($.iterator ?? $.begin()).next();
          if (result.done === false || !isLast(result)) x = result.value;
          else $.isOver = true;
        } catch (error) { $.isOver = true; throw error; }
        if ($.isOver && !$.isClosed) END`,
    },
  ],
];
