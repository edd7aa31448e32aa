import type { Link } from './compile.ts';

export const MAX_ENTRIES = 512;

/** What is known of all the pipelines that have one key. */
export interface Entry {
  /** How many items they have read without generated code. */
  heat: number;
  link: Link | undefined;
}

export const entries = new Map<string, Entry>();

export function entryFor(key: string): Entry {
  let entry = entries.get(key);
  if (!entry) {
    if (entries.size === MAX_ENTRIES) entries.delete(entries.keys().next().value as string);
    entries.set(key, (entry = { heat: 0, link: undefined }));
  }
  return entry;
}
