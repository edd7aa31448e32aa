// What people type when they look for an export, beside the phrases of its `@tasks` tag.
import type { Export } from './find-exports.ts';

const TASKS = new Map(
  Object.entries({
    reusable: 'iterate twice, reuse a chain, empty the second time',
    setStrict: 'catch mistakes, debug an empty result',
    setFusion: 'content security policy, turn off eval',
    seq: 'start a chain, method chaining, fluent pipeline',
    KeyedMap: 'case-insensitive keys, ignore case',
    timeout: 'give up after some seconds, time limit',
  }),
);

export const entryTasks = ({ name }: Export): string[] => TASKS.get(name)?.split(', ') ?? [];
