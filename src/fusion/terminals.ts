import { VisitTerminal } from '../engine/shapes/terminal.ts';
import { SumTerminal } from '../operators/math/sum.ts';
import { ForEachTerminal } from '../operators/summarize/for-each.ts';
import { CountTerminal } from '../operators/summarize/ilen.ts';
import { KeyedTerminal } from '../operators/summarize/keyed-terminal.ts';
import { ExtremeTerminal } from '../operators/summarize/min-max.ts';
import { ReduceTerminal } from '../operators/summarize/reduce.ts';
import { SearchTerminal } from '../operators/summarize/search-terminal.ts';
import { ToArrayTerminal } from '../operators/summarize/to-array.ts';
import type { Fragment, FragmentTable } from './fragment.ts';

// No callback can reach a terminal, so unlike a stage it may keep its state in local variables.
const callbacks = ['fn'];
const indexed = { callbacks, setup: 'let $index = $.index;', finish: '$.index = $index;' };

// The unary plus tells the compiler that the total can stay unboxed.
const REDUCE_NUMBER: Fragment = {
  callbacks,
  setup: 'let $index = $.index, $total = +$.total;',
  step: 'READ $total = $fn($total, x, $index++);',
  finish: '$.index = $index; $.total = $total;',
};

const REDUCE: Fragment = {
  callbacks,
  setup: 'let { index: $index, total: $total, hasTotal: $has } = $;',
  step: 'READ $total = $has ? $fn($total, x, $index) : x; $has = true; $index++;',
  finish: '$.index = $index; $.total = $total; $.hasTotal = $has;',
};

const SUM_NUMBERS: Fragment = {
  setup: 'let $sum = +$.total.rounded, $dropped = +$.total.dropped, $has = $.total.hasNumber;',
  step: `READ
    if (typeof x !== 'number') { $.total.hasNumber = $has; $.total.add(x); break; }
    const $next = $sum + x, $kept = $next - $sum;
    $dropped += $sum - ($next - $kept) + (x - $kept);
    $sum = $next;
    $has = true;`,
  finish: '$.total.rounded = $sum; $.total.dropped = $dropped; $.total.hasNumber = $has;',
};

const SUM: Fragment = { step: 'READ $.total.add(x);' };

/** Most keys are numbers that lose to the best so far, and need no call to find that out. */
function extreme(loses: string): Fragment {
  return {
    callbacks: ['key'],
    setup: 'let $bound = NaN;',
    step: `READ const $candidate = $key(x);
      if (typeof $candidate === 'number' && $candidate ${loses} $bound) continue;
      $.consider(x, $candidate);
      $bound = $.isNatural && typeof $.bestKey === 'number' ? +$.bestKey : NaN;`,
  };
}
const MIN = extreme('>=');
const MAX = extreme('<=');

export const TERMINALS: FragmentTable = [
  [ToArrayTerminal, { setup: 'const $items = $.items;', step: 'READ $items.push(x);' }],
  [ForEachTerminal, { ...indexed, step: 'READ $fn(x, $index++);' }],
  [
    SearchTerminal,
    {
      ...indexed,
      step: 'READ if (!$fn(x, $index) !== $.wanted) { $.accept(x, $index); break; } $index++;',
    },
  ],
  [
    CountTerminal,
    { setup: 'let $count = $.count;', step: 'READ $count++;', finish: '$.count = $count;' },
  ],
  [VisitTerminal, { callbacks, step: 'READ if ($fn(x) === true) { $.stop(); break; }' }],
  [KeyedTerminal, { callbacks: ['key', 'value'], step: 'READ $.add($key(x), $value(x));' }],
  [
    ReduceTerminal,
    ({ total }: ReduceTerminal) => (typeof total === 'number' ? REDUCE_NUMBER : REDUCE),
  ],
  [SumTerminal, ({ total }: SumTerminal) => (total.big === undefined ? SUM_NUMBERS : SUM)],
  [ExtremeTerminal, ({ sign }: { sign: number }) => (sign < 0 ? MIN : MAX)],
];
