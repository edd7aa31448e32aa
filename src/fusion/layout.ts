import type { Blueprint, Members, Method, Provisos } from './blueprint.ts';
import { blueprints } from './blueprints.ts';

export type Routine = [Method, scope: readonly unknown[]];

/** All that the blueprints of a class and of its base classes say of its instances. */
export interface Layout {
  hasPull: boolean;
  /** Its readonly fields. */
  fixed: string[];
  changing: string[];
  provisos: Provisos;
  /** A method that an override without a blueprint hides is left out. */
  methods: Map<string, Routine>;
}

let byOwner: Map<unknown, Blueprint> | undefined;
const layouts = new Map<unknown, Layout>();

/** The blueprint of a function, or of a class by its prototype. */
function blueprintOf(owner: unknown): Blueprint | undefined {
  byOwner ??= new Map(blueprints().map((one) => [one[0], one]));
  return byOwner.get(owner);
}

/** Whether this is one of the library's functions that are tagged `@fusible`. */
export function isFusible(value: unknown): boolean {
  return typeof value === 'function' && blueprintOf(value) !== undefined;
}

/** The code of such a function. */
export function routineOf(fn: unknown): Routine {
  const [, scope, members] = blueprintOf(fn) as Blueprint;
  return [(JSON.parse(members) as Members)[2].call, scope];
}

function merge(instance: Record<string, unknown>, found: readonly Blueprint[]): Layout {
  const layout: Layout = {
    hasPull: false,
    fixed: [],
    changing: [],
    provisos: {},
    methods: new Map(),
  };
  for (const [prototype, scope, members] of found) {
    const [fixed, changing, methods, provisos] = JSON.parse(members) as Members;
    layout.provisos = { ...provisos, ...layout.provisos };
    layout.fixed = [...new Set([...layout.fixed, ...fixed])];
    layout.changing = [...new Set([...layout.changing, ...changing])];
    for (const [name, method] of Object.entries(methods)) {
      if (instance[name] === Reflect.get(prototype, name))
        layout.methods.set(name, [method, scope]);
    }
  }
  layout.hasPull = layout.methods.has('pull');
  return layout;
}

/** The layout of one of the library's own objects, or undefined for any other. */
export function layoutOf(object: object): Layout | undefined {
  const prototype = Object.getPrototypeOf(object) as Record<string, unknown> | null;
  let layout = layouts.get(prototype);
  if (layout || !prototype) return layout;
  const found: Blueprint[] = [];
  for (let base: unknown = prototype; base; base = Object.getPrototypeOf(base)) {
    const blueprint = blueprintOf(base);
    if (blueprint) found.push(blueprint);
  }
  if (found.length > 0) layouts.set(prototype, (layout = merge(prototype, found)));
  return layout;
}

/** A cursor that is closed, paced or watched has a `pull` of its own, which no blueprint describes. */
export function isInlinable(cursor: object, layout = layoutOf(cursor)): boolean {
  return layout?.hasPull === true && !Object.hasOwn(cursor, 'pull');
}
