import { lazy, type Table } from '../contract.ts';

export default {
  walk: lazy(() => [1, (n) => (n < 8 ? [2 * n, 2 * n + 1] : null)]),
  renderTree: lazy(() => [['a', ['b'], 'c']]),
} satisfies Table;
