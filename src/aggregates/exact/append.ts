export function append<V>(values: V[], value: V): V[] {
  values.push(value);
  return values;
}

export function appendAll<V>(values: V[], more: V[]): V[] {
  for (const value of more) values.push(value);
  return values;
}
