export {
  classifyUnique,
  duplicatesEverseen,
  duplicatesJustseen,
  uniqueJustseen,
} from './repeats.ts';
export { uniqueApprox, type UniqueApproxOptions } from './unique-approx.ts';
export { uniqueInWindow } from './unique-in-window.ts';
export { uniqueSorted } from './unique-sorted.ts';
export { uniqueToEach } from './unique-to-each.ts';
export { unique, unique as uniqueEverseen } from './unique.ts';
