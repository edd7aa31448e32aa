import { workload } from '../harness/workload.ts';

type Limit = (task: () => Promise<number>) => Promise<unknown>;

const calling = (create: () => Limit) => async (size: number) => {
  const limit = create();
  const calls = Array.from({ length: size }, (_, n) => limit(() => Promise.resolve(n)));
  return (await Promise.all(calls)).at(-1);
};

export default [
  workload({
    name: 'calls under a limit of eight',
    sizes: [100_000],
    runs: 6,
    input: (size) => size,
    contenders: {
      async iterloom() {
        const { limiter } = await import('iterloom/functions');
        return calling(() => {
          const limit = limiter({ concurrency: 8 });
          return (task) => limit.run(task);
        });
      },
      async 'p-limit'() {
        const { default: pLimit } = await import('p-limit');
        return calling(() => pLimit(8));
      },
      async 'p-queue'() {
        const { default: PQueue } = await import('p-queue');
        return calling(() => {
          const queue = new PQueue({ concurrency: 8 });
          return (task) => queue.add(task);
        });
      },
    },
    targets: [{ of: 'iterloom', against: ['p-limit', 'p-queue'], atMost: 1 }],
  }),
];
