import { describeHolder, type LockHolder } from './owner.ts';

const MOST_REMEMBERED = 1000;

/** A holder on another host may take a busy lock many times a second, and one warning is enough. */
const warnedOf = /* @__PURE__ */ new Set<string>();

/** Says why a wait may never end. */
export function warnOfUnchecked(directory: string, holder: LockHolder | undefined): void {
  const key = JSON.stringify([directory, holder?.host, holder?.pid]);
  if (warnedOf.has(key)) return;
  if (warnedOf.size >= MOST_REMEMBERED) warnedOf.clear();
  warnedOf.add(key);
  const remedy = holder
    ? 'or set assumeDead to decide'
    : 'as assumeDead is asked only about a known owner';
  const message =
    `lock: waiting for '${directory}', held by ${describeHolder(holder)}, whose life cannot be checked from here. ` +
    `If it has ended, the wait never will: remove that directory, ${remedy}`;
  process.emitWarning(message, { code: 'ITERLOOM_UNCHECKED_HOLDER' });
}
