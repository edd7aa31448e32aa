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

export const ownedByTerminal = (stage: Constant): Constant[] =>
  ownedBy(stage.fields?.get('stepper') as Constant);

/** Knowing these, the runtime keeps a number in a register, and drops the tests of a raised flag. */
type Known = 'number' | 'raised' | undefined;

export function stateOf(owners: Iterable<Constant>): [owner: string, field: string, Known][] {
  return [...owners].flatMap(({ name, layout, value }) =>
    [...(layout?.changing ?? [])].map((field): [string, string, Known] => {
      const state: unknown = Reflect.get(value as object, field);
      return [
        name,
        field,
        typeof state === 'number' ? 'number' : state === true ? 'raised' : undefined,
      ];
    }),
  );
}

/** `misfit` is the statement for a field that no longer is what the code knows it to be. */
export function unbox(owners: Iterable<Constant>, misfit: string): Unboxing {
  let [load, store] = ['', ''];
  for (const [owner, field, known] of stateOf(owners)) {
    const [place, variable] = [`${owner}.${field}`, `${owner}_${field}`];
    if (known === 'number')
      load += `if(typeof ${place}!=='number')${misfit}let ${variable}=+${place};`;
    else if (known === 'raised') load += `if(${place}!==true)${misfit}let ${variable}=true;`;
    else load += `let ${variable}=${place};`;
    // The runtime recompiles all that reads a field when that is first written to.
    store += `if(!Object.is(${place},${variable}))${place}=${variable};`;
  }
  return { load, store };
}
