import { guards } from '../engine/callbacks.ts';
import { itemAt, plainItemAt } from '../engine/item-at.ts';
import { blueprints } from './blueprint.ts';
import type { Constant } from './constants.ts';

/** V8 learns nothing from a function's first hundred calls or so. */
const LESSONS = 300;

type Declaration = [name: string, value: string];

export const isThenable = (variable: string): string =>
  `typeof ${variable}==='object'&&typeof ${variable}?.then==='function'`;

/** What one piece of generated code has around it: the library's values, and its own functions. */
export class Scope {
  private readonly values: unknown[] = [];
  private readonly declared = new Map<unknown, string>();
  private declarations = '';

  /** `copy` writes the parameters and the body of a function that has a blueprint. */
  constructor(private readonly copy: (fn: object) => string) {}

  /** A `@fusible` function gets a copy, of which the runtime knows no other use. */
  nameOf(value: unknown): string {
    if (value === itemAt) return this.nameOf(plainItemAt);
    if (typeof value === 'function' && blueprints.has(value)) {
      return this.declare(value, (name) => `function ${name}${this.copy(value)}`);
    }
    if (!this.values.includes(value)) this.values.push(value);
    return `s${this.values.indexOf(value)}`;
  }

  /**
   * V8 stores an array as integers, as fractions or as anything, by what arrays from the same place
   * have held. A callback that has seen the cursors' arrays would convert each new one to their kind.
   * So a maker is first taught the most general kind, which is never converted.
   */
  arrayMaker(length: string): string {
    const list = Array.from({ length: Number(length) }, (_, at) => `a${at}`).join();
    const maker = length ? `(${list}){return[${list}]}` : '(n){return new Array(n)}';
    return this.declare(
      length,
      (name) => `function ${name}${maker}for(let i=0;i<${LESSONS};i++)${name}(1,1)[0]=null;`,
    );
  }

  /** The names of all that `owner` holds, each with the code that reads it from the pipeline. */
  constantsIn(owner: Constant): Declaration[] {
    return [...(owner.fields ?? [])].flatMap(([key, field]) => {
      const place = owner.layout ? `${owner.name}.${key}` : `${owner.name}[${key}]`;
      const own = field.isLiteral ? [] : this.declarationsOf(field.name, field.value, place);
      return [...own, ...this.constantsIn(field)];
    });
  }

  private declarationsOf(name: string, value: unknown, place: string): Declaration[] {
    if (typeof value !== 'function') return [[name, place]];
    const guard = guards.get(value);
    if (!guard) return [[name, blueprints.has(value) ? this.nameOf(value) : place]];
    // All pipelines share the code of a guard, which would keep its callback from being inlined.
    return [
      [`${name}_guard`, `${this.nameOf(guards)}.get(${place})`],
      ...this.declarationsOf(`${name}_fn`, guard[0], `${name}_guard[0]`),
      [name, `(...a)=>{const t=${name}_fn(...a);return ${isThenable('t')}?${name}_guard[1](t):t}`],
    ];
  }

  private declare(key: unknown, write: (name: string) => string): string {
    let name = this.declared.get(key);
    if (!name) {
      this.declared.set(key, (name = `f${this.declared.size}`));
      const text = write(name);
      this.declarations += text;
    }
    return name;
  }

  /** The source of a function that gives the value of `expression`, and the arguments that it needs. */
  around(expression: string): [parameters: string, body: string, args: unknown[]] {
    const names = this.values.map((value) => this.nameOf(value)).join();
    return [names, `'use strict';${this.declarations}return ${expression}`, this.values];
  }
}
