// Runs on each machine. The short lock lets the example notice a dead worker quickly.

import { startWorker } from 'iterloom/bullmq';

const [socket, root] = process.argv.slice(2);
startWorker({
  connection: { path: socket },
  queue: 'reports',
  jobs: { orders: new URL('job.ts', import.meta.url) },
  root,
  lockDuration: 3000,
});
