// V8 picks how to store an array by what the same literal has held before, and code that gets arrays
// of two kinds converts each one. So the cursors and all generated code share these literals.

export function pair<A, B>(first: A, second: B): [A, B] {
  return [first, second];
}

export function triple<A, B, C>(first: A, second: B, third: C): [A, B, C] {
  return [first, second, third];
}
