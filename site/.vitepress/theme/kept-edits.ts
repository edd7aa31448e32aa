// Keeps the edits of examples for as long as the tab lives. A browser may refuse the storage, and
// then an edit lasts only as long as its page.
const keyOf = (original: string): string => `edit ${location.pathname} ${original}`;

export function keptEdit(original: string): string | undefined {
  try {
    return sessionStorage.getItem(keyOf(original)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function keepEdit(original: string, edited: string): void {
  try {
    if (edited === original) sessionStorage.removeItem(keyOf(original));
    else sessionStorage.setItem(keyOf(original), edited);
  } catch {
    // The editor still has the text.
  }
}
