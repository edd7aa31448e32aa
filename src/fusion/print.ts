import type { Statement } from './blueprint.ts';

function printOne(statement: Statement): string {
  if (typeof statement === 'string') return statement;
  switch (statement[0]) {
    case 'block':
      return `${statement[2] ? `${statement[2]}:` : ''}{${print(statement[1])}}`;
    case 'loop':
      return `${statement[2]}:for(;;){${print(statement[1])}}`;
    case 'break':
      return `break ${statement[1]};`;
    case 'if': {
      const [, test, then, otherwise] = statement;
      return `if(${test}){${print(then)}}${otherwise.length > 0 ? `else{${print(otherwise)}}` : ''}`;
    }
    case 'try':
      return `try{${print(statement[1])}}catch(${statement[2]}){${print(statement[3])}}`;
    default:
      throw new TypeError(`A ${statement[0]} was not inlined`);
  }
}

/** The JavaScript for statements that have been inlined. */
export function print(statements: readonly Statement[]): string {
  return statements.map(printOne).join('');
}
