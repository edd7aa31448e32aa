import type { Exit } from './blueprint.ts';
import { isFusible, routineOf } from './layout.ts';

/** V8 learns nothing from a function's first hundred calls or so. */
const LESSONS = 300;

/** The library's values that one piece of generated code refers to. */
export class Scope {
  private readonly values: unknown[] = [];
  private readonly declared = new Map<unknown, string>();
  private declarations = '';

  nameOf(value: unknown): string {
    if (!this.values.includes(value)) this.values.push(value);
    return `s${this.values.indexOf(value)}`;
  }

  /** Fills in a blueprint's local variables, its module's values and its new arrays. */
  resolve(text: string, id: number | '', module: readonly unknown[]): string {
    return text.replace(
      /(\w+)@|@(\d+)|@\[(\d*)\]/g,
      (_, local?: string, at?: string, length?: string) => {
        if (local) return `${local}_${id}`;
        return at ? this.callableName(module[Number(at)]) : this.arrayMaker(length as string);
      },
    );
  }

  /** Like `nameOf`, but a `@fusible` function gets a copy, of which the runtime knows no other use. */
  callableName(value: unknown): string {
    if (!isFusible(value)) return this.nameOf(value);
    return this.declare(value, (name) => {
      const [[parameters, code], module] = routineOf(value);
      const steps = code.map((step) =>
        typeof step === 'string' ? step : `return ${(step as Exit)[1] as string};`,
      );
      const list = parameters.map((one) => `${one}_`).join();
      return `function ${name}(${list}){${this.resolve(steps.join(''), '', module)}}`;
    });
  }

  /**
   * V8 stores an array as integers, as fractions or as anything, by what arrays from the same place
   * have held. A callback that has seen the cursors' arrays would convert each new one to their kind.
   * So a maker is first taught the most general kind, which is never converted.
   */
  private arrayMaker(length: string): string {
    const list = Array.from({ length: Number(length) }, (_, at) => `a${at}`).join();
    const maker = length ? `(${list}){return[${list}]}` : '(n){return new Array(n)}';
    return this.declare(
      length,
      (name) => `function ${name}${maker}for(let i=0;i<${LESSONS};i++)${name}(1,1)[0]=null;`,
    );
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

  /** Evaluates an expression in this scope. Throws where generating code is forbidden. */
  evaluate(expression: string): unknown {
    const names = this.values.map((value) => this.nameOf(value)).join();
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- made of blueprints only
    const define = new Function(names, `'use strict';${this.declarations}return ${expression}`);
    return (define as (...values: unknown[]) => unknown)(...this.values);
  }
}
