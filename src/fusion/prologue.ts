import { guards } from '../engine/callbacks.ts';
import { Cursor } from '../engine/cursor.ts';
import { isThenable } from '../errors/is-thenable.ts';
import { isFusible } from './layout.ts';
import type { Scope } from './scope.ts';
import type { Part } from './survey.ts';

/**
 * The statements that start generated code. They read the parts of the pipeline `p0` into constants,
 * and return undefined if it is not one that the code was written for.
 */
export class Prologue {
  text = '';
  readonly constants = ['p0'];

  constructor(
    private readonly scope: Scope,
    root: Part,
  ) {
    this.open(root);
  }

  private unless(misfit: string): void {
    this.text += `if(${misfit})return;`;
  }

  private open({ name, value, layout, fields, sources }: Part): void {
    if (layout) {
      const object = value as Record<string, unknown>;
      for (const key of value instanceof Cursor ? ['constructor', 'pull'] : ['constructor']) {
        this.unless(`${name}?.${key}!==${this.scope.nameOf(object[key])}`);
      }
    }
    if (sources) this.unless(`${name}.length!==${sources.length}`);
    for (const [at, part] of sources?.entries() ?? []) this.read(part, `${name}[${at}]`);
    for (const [field, part] of fields ?? []) this.read(part, `${name}.${field}`);
  }

  private read(part: Part, place: string): void {
    const { name, value } = part;
    if (part.isLiteral) {
      return this.unless(value === 0 ? `!Object.is(${place},0)` : `${place}!==${name}`);
    }
    if (isFusible(value)) {
      part.name = this.scope.callableName(value);
      return this.unless(`${place}!==${this.scope.nameOf(value)}`);
    }
    this.constants.push(name);
    if (typeof value === 'function' && guards.has(value)) this.unwrap(name, place);
    else this.text += `const ${name}=${place};`;
    this.open(part);
  }

  /** All pipelines share the code of a guard, which would keep its callback from being inlined. */
  private unwrap(name: string, place: string): void {
    const [guard, isThen] = [guards, isThenable].map((one) => this.scope.callableName(one));
    this.text += `const ${name}g=${guard}.get(${place}),${name}f=${name}g?.[0];`;
    this.unless(`!${name}g`);
    this.text += `const ${name}=(...a)=>{const t=${name}f(...a);if(${isThen}(t))${name}g[1](t);return t};`;
  }
}
