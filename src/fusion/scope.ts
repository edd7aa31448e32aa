import type { Exit } from './blueprint.ts';
import { routineOf } from './layout.ts';

/** The library's values that one piece of generated code refers to. */
export class Scope {
  private readonly values: unknown[] = [];
  private readonly copies = new Map<unknown, string>();
  private declarations = '';

  nameOf(value: unknown): string {
    if (!this.values.includes(value)) this.values.push(value);
    return `s${this.values.indexOf(value)}`;
  }

  /** Like `nameOf`, but a `@fusible` function gets a copy, of which the runtime knows no other use. */
  callableName(value: unknown): string {
    let name = this.copies.get(value);
    const routine = name ? undefined : routineOf(value);
    if (!routine) return name ?? this.nameOf(value);
    this.copies.set(value, (name = `f${this.copies.size}`));
    const [[parameters, code], scope] = routine;
    const body = code
      .map((step) => (typeof step === 'string' ? step : `return ${(step as Exit)[1] as string};`))
      .join('')
      .replace(/(\w+)@|@(\d+)/g, (_, local?: string, at?: string) =>
        local ? `${local}_` : this.callableName(scope[Number(at)]),
      );
    this.declarations += `function ${name}(${parameters.map((one) => `${one}_`).join()}){${body}}`;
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
