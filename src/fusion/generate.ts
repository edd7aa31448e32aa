import type { Plan } from './plan.ts';

/** The body of a function of `cursors`. It is made of fixed fragments and numbers, nothing else. */
export function generate(parts: readonly Plan[]): string {
  const own = (part: Plan, code = ''): string =>
    code.replace(/\$(\w*)/g, `c${parts.indexOf(part)}$1`);

  const stepOf = (part: Plan, onEnd = 'break;'): string => {
    if (!part.fragment) return rowOf(part);
    return own(part, part.fragment.step)
      .replaceAll('END', onEnd)
      .replace('READ', () => stepOf(part.inputs[0]));
  };

  const rowOf = (zip: Plan): string => {
    const reads = zip.inputs.map((column, i) => {
      const read = stepOf(column, i === 0 ? 'break;' : own(zip, '{ $.stop(); break; }'));
      return `${read}\n${own(zip, `const $item${i} = x;`)}`;
    });
    const row = zip.inputs.map((_, i) => `$item${i}`).join(', ');
    return `${reads.join('\n')}\n${own(zip, `x = [${row}];`)}`;
  };

  const setups = parts.map((part, i) => {
    const { callbacks = [], setup = '' } = part.fragment ?? {};
    const bindings = callbacks.map((name) => `const $${name} = $.${name};`);
    return own(part, `const $ = cursors[${i}]; ${bindings.join(' ')} ${setup}`);
  });
  const finishes = parts.map((part) => own(part, part.fragment?.finish));
  return `${setups.join('\n')}\nfor (;;) {\nlet x;\n${stepOf(parts[0])}\n}\n${finishes.join('')}`;
}
