// No callback can reach a terminal or what it owns, so their state may live in local variables.
import { Cursor } from '../engine/cursor.ts';
import type { Plan } from './plan.ts';
import { RoundWriter } from './round-writer.ts';
import type { Part } from './survey.ts';

export interface Unboxing {
  /** The statements that move the state into variables, and back. */
  load: string;
  store: string;
}

function ownedBy(part: Part): Part[] {
  const helpers = [...(part.fields?.values() ?? [])].filter(
    ({ layout, value }) => layout && !(value instanceof Cursor),
  );
  return [part, ...helpers.flatMap(ownedBy)];
}

/** Fills the plan's `unboxed`. */
export function unbox(plan: Plan): Unboxing {
  const owners = plan.unboxed;
  for (const part of ownedBy(plan.root)) owners.add(part);
  // A draft finds the objects that other code gets to see, which takes them out of the set.
  const draft = new RoundWriter(plan).write(false);
  for (const owner of ownedBy(plan.root)) {
    if (!owners.has(owner)) for (const part of ownedBy(owner)) owners.delete(part);
  }
  let [load, store] = ['', ''];
  for (const { name, layout, value } of owners) {
    for (const field of layout?.changing ?? []) {
      const [place, variable] = [`${name}.${field}`, name + field];
      const state: unknown = Reflect.get(value as object, field);
      // Knowing the type, the runtime keeps a number in a register and drops the tests of a flag.
      if (typeof state === 'number') {
        load += `if(typeof ${place}!=='number')return;let ${variable}=+${place};`;
      } else if (state === true && !new RegExp(`\\b${variable}=(?!=|true\\b)`).test(draft)) {
        load += `if(${place}!==true)return;let ${variable}=true;`;
      } else load += `let ${variable}=${place};`;
      store += `${place}=${variable};`;
    }
  }
  return { load, store };
}
