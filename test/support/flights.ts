/** A CSV file of invented flights, some of whose notes look like records. */
export const flightsCsv = (count: number): string =>
  `id,origin,delay,note\n${Array.from({ length: count }, (_, id) => `${id},A${id % 3},${id % 7},${id % 5 ? '' : '"x\n9,B,9,y"'}\n`).join('')}`;

/** What the job in test/fixtures/jobs/delays.js gives for so many copies of that file. */
export function delaysOf(count: number, copies = 1): [string, { delay: number; ids: number[] }][] {
  return [0, 1, 2].map((airport) => {
    const ids = Array.from({ length: count * copies }, (_, at) => at % count).filter(
      (id) => id % 3 === airport,
    );
    return [`A${airport}`, { delay: ids.reduce((total, id) => total + (id % 7), 0), ids }];
  });
}
