// No callback can reach a terminal or what it owns, so their state may live in local variables.
import type { Constant } from './constants.ts';

export interface Unboxing {
  /** The statements that move the state into variables, and back. */
  load: string;
  store: string;
}

/** An object whose methods can be inlined, and all such that it holds. */
export function ownedBy(owner: Constant): Constant[] {
  return owner.layout ? [owner, ...[...(owner.fields?.values() ?? [])].flatMap(ownedBy)] : [];
}

/** `misfit` is the statement for a field that no longer holds a number. */
export function unbox(owners: Iterable<Constant>, misfit: string): Unboxing {
  let [load, store] = ['', ''];
  for (const { name, layout, value } of owners) {
    for (const field of layout?.changing ?? []) {
      const [place, variable] = [`${name}.${field}`, `${name}_${field}`];
      // Knowing its type, the runtime keeps a number in a register.
      const isNumber = typeof Reflect.get(value as object, field) === 'number';
      if (isNumber) load += `if(typeof ${place}!=='number')${misfit}`;
      load += `let ${variable}=${isNumber ? '+' : ''}${place};`;
      // The runtime recompiles all that reads a field when that is first written to.
      store += `if(!Object.is(${place},${variable}))${place}=${variable};`;
    }
  }
  return { load, store };
}
