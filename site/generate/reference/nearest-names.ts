// Names in other libraries that the tested tables of the guides leave out, since their results
// differ in some way. Each leads to the export that comes closest.
import { type Export, named } from './find-exports.ts';
import type { ForeignName } from './foreign-names.ts';

/** By library, `theirs:ours`. */
const NAMES = {
  lodash: `flattenDeep:collapse flattenDepth:collapse flatMapDeep:collapse isEqual:deepEqual
    get:getPath set:setPath has:hasPath unset:deletePath merge:deepMerge defaultsDeep:withDefaults
    defaults:withDefaults throttle:rateLimit shuffle:shuffled sampleSize:sample times:tabulate
    sortedUniq:uniqueJustseen union:unique unionBy:unique uniqWith:unique differenceBy:antiJoin
    without:antiJoin intersectionBy:semiJoin fromPairs:toObject zipObject:toObject meanBy:mean
    dropRightWhile:rstrip findLast:last each:forEach once:memoize delay:sleep`,
  RxJS: `throttleTime:rateLimit catchError:recover defaultIfEmpty:ifEmpty mergeAll:flatMapConcurrent
    concatAll:flatten share:tee shareReplay:cached expand:walk Subject:channel timer:sleep`,
  'p-map': 'pMap:mapConcurrent',
  'p-limit': 'pLimit:limiter',
  'p-queue': 'PQueue:limiter',
  'p-throttle': 'pThrottle:limiter',
  'p-retry': 'pRetry:retry',
  async: 'mapLimit:mapConcurrent eachLimit:mapConcurrent mapSeries:toAsync',
  'd3-array': 'rollup:aggregateBy extent:minmax cross:product pairs:pairwise',
  Ramda: 'aperture:slidingWindow splitEvery:chunked xprod:product dropRepeats:uniqueJustseen',
  'Built-in': 'flat:flatten fromAsync:toArray allSettled:mapSettled toSorted:sorted',
};

export function nearestNames(exports: Export[]): ForeignName[] {
  return Object.entries(NAMES).flatMap(([library, pairs]) =>
    pairs.split(/\s+/).map((pair) => {
      const [name, ours] = pair.split(':');
      const target = named(ours, exports);
      if (!target) throw new Error(`${library}'s ${name} leads to ${ours}, which is not an export`);
      return { library, name, isPython: false, here: '', difference: '', target };
    }),
  );
}
