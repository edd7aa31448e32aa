import { blueprints, type Members, type Method } from './blueprint.ts';

/** A method, with the values that it takes from its module. */
export type Routine = [Method, moduleValues: readonly unknown[]];

/** All that the blueprints of a class and of its base classes say of its instances. */
export interface Layout {
  fixed: Set<string>;
  changing: Set<string>;
  /** A method that an override without a blueprint hides is left out. */
  methods: Map<string, Routine>;
}

const layouts = new WeakMap<object, Layout | undefined>();

function membersOf(owner: object): [Members, moduleValues: readonly unknown[]] | undefined {
  const found = blueprints.get(owner)?.();
  return found && [JSON.parse(found[1]) as Members, found[0]];
}

/** The code of one of the library's functions that are tagged `@fusible`. */
export function routineOf(fn: object): Routine | undefined {
  const found = membersOf(fn);
  return found && [found[0][2].call, found[1]];
}

function merge(prototype: object): Layout | undefined {
  let layout: Layout | undefined;
  for (let base: object | null = prototype; base; base = Reflect.getPrototypeOf(base)) {
    const found = membersOf(base);
    if (!found) continue;
    const [[fixed, changing, methods], values] = found;
    layout ??= { fixed: new Set(), changing: new Set(), methods: new Map() };
    for (const name of fixed) layout.fixed.add(name);
    for (const name of changing) layout.changing.add(name);
    for (const [name, method] of Object.entries(methods)) {
      const isHidden = Reflect.get(prototype, name) !== Reflect.get(base, name);
      if (!isHidden) layout.methods.set(name, [method, values]);
    }
  }
  return layout;
}

/** The layout of one of the library's own objects, or undefined for any other. */
export function layoutOf(object: object): Layout | undefined {
  const prototype = Reflect.getPrototypeOf(object);
  if (!prototype) return undefined;
  if (!layouts.has(prototype)) layouts.set(prototype, merge(prototype));
  return layouts.get(prototype);
}
