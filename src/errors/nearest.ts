/** How many letters must be added, removed or changed to turn one word into the other. */
function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, place) => place);
  for (const letter of from) {
    const next = [row[0] + 1];
    for (let i = 0; i < to.length; i++) {
      next.push(Math.min(row[i] + Number(letter !== to[i]), row[i + 1] + 1, next[i] + 1));
    }
    row = next;
  }
  return row[to.length];
}

export function nearest(key: string, names: readonly string[]): string {
  const given = key.slice(0, 40).toLowerCase().replaceAll('_', '');
  const distances = names.map((name) => {
    const known = name.toLowerCase();
    const distance = editDistance(given, known) / Math.max(given.length, known.length);
    // A word within another, as `fill` in `fillvalue`, is nearer than its letters say.
    return given.includes(known) || known.includes(given) ? distance / 2 : distance;
  });
  return names[distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))];
}
