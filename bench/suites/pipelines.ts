import { type Run, type Target, type Workload, workload } from '../harness/workload.ts';
import { INPUTS, type Pipelines } from '../pipelines/inputs.ts';

type Name = keyof Pipelines;

const CHAINS: Name[] = ['integers', 'objects', 'strings', 'flatMap', 'range', 'set'];
const ALL: Name[] = [...CHAINS, 'chunked', 'slidingWindow', 'zip', 'groupBy', 'unique'];
const allBut = (...lacking: Name[]): Name[] => ALL.filter((name) => !lacking.includes(name));

/** Each contender's file in `pipelines/`, and the workloads that it has operators for. */
const CONTENDERS: Record<string, [string, Name[]]> = {
  'iterloom chain': ['iterloom-chain', ALL],
  'iterloom chain, fusion off': ['iterloom-unfused', CHAINS],
  'iterloom functions': ['iterloom-functions', ALL],
  'iterloom functions (Node 24)': ['iterloom-functions', CHAINS],
  'hand loop': ['hand-loop', ALL],
  'array methods': ['array-methods', [...CHAINS, 'zip']],
  generators: ['generators', CHAINS],
  'native helpers (Node 24)': ['native-helpers', CHAINS],
  'lazy.js': ['lazy', ALL],
  lodash: ['lodash', allBut('slidingWindow')],
  'es-toolkit': ['es-toolkit', ALL],
  remeda: ['remeda', allBut('slidingWindow')],
  iterare: ['iterare', [...CHAINS, 'zip']],
  'iter-ops': ['iter-ops', allBut('slidingWindow', 'groupBy')],
  'iter-tools': ['iter-tools', allBut('groupBy')],
  itertools: ['itertools', allBut('slidingWindow', 'groupBy')],
  IxJS: ['ix', allBut('unique')],
};

const FUSED: Target[] = [
  { of: 'iterloom chain', against: ['hand loop'], atMost: 1.5 },
  { of: 'iterloom chain', atMost: 1 / 3 },
];
const UNFUSED: Target[] = [
  { of: 'iterloom functions', against: ['generators'], atMost: 1 },
  { of: 'iterloom chain, fusion off', against: ['generators'], atMost: 1 },
  { of: 'iterloom functions (Node 24)', against: ['native helpers (Node 24)'], atMost: 1 },
  { of: 'iterloom functions', against: ['iterare'], atMost: 1 },
  { of: 'iterloom chain', against: ['array methods'], atMost: 3, size: 10 },
];
const LEVEL: Target[] = [{ of: 'iterloom chain', atMost: 1 }];

function pipeline(
  key: Name,
  name: string,
  input: keyof typeof INPUTS,
  targets: Target[],
  sizes = [1e6],
): Workload {
  const contenders = Object.entries(CONTENDERS)
    .filter(([, [, names]]) => names.includes(key))
    .map(([contender, [file]]) => {
      const url = new URL(`../pipelines/${file}.js`, import.meta.url);
      const load = async (): Promise<Run<unknown>> => (await import(url.href)).default[key];
      return [contender, load];
    });
  return workload<unknown>({
    name,
    sizes,
    input: INPUTS[input],
    contenders: Object.fromEntries(contenders),
    baselines: ['hand loop'],
    targets,
    mixed: true,
  });
}

const record = (i: number): object => ({
  user: { id: i % 1000, tags: ['a', `t${i % 7}`] },
  day: i % 499,
});

export default [
  pipeline(
    'integers',
    'integers: map, filter, map, reduce',
    'integers',
    [...FUSED, ...UNFUSED],
    [10, 1e3, 1e6],
  ),
  pipeline('objects', 'objects: filter, map, reduce', 'orders', FUSED),
  pipeline('strings', 'strings: filter, map, map, reduce', 'words', FUSED),
  pipeline('flatMap', 'rows: flatMap, filter, reduce', 'rows', FUSED),
  pipeline('range', 'range: filter, map, take, toArray', 'count', FUSED),
  pipeline('set', 'Set: map, filter, reduce', 'set', FUSED),
  pipeline('chunked', 'chunked', 'integers', LEVEL),
  pipeline('slidingWindow', 'slidingWindow', 'integers', LEVEL),
  pipeline('zip', 'zip', 'integers', LEVEL),
  pipeline('groupBy', 'groupBy', 'orders', LEVEL),
  pipeline('unique', 'unique integers', 'repeats', LEVEL),
  workload({
    name: 'unique nested records',
    sizes: [1e6],
    input: (size) => Array.from({ length: size }, (_, i) => record(i % (size / 2))),
    contenders: {
      'iterloom chain': async () => {
        const { seq } = await import('iterloom');
        return (records) => seq(records).unique().ilen();
      },
      'JSON.stringify into a Set': () => (records) => {
        const seen = new Set<string>();
        for (const item of records) seen.add(JSON.stringify(item));
        return seen.size;
      },
    },
    targets: LEVEL,
  }),
];
