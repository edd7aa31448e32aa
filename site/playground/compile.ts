// Turns an example into a program that reports the value of each of its expressions.
import { parse } from '@babel/parser';
import type { Node } from '@babel/types';
import { transform } from 'sucrase';
import type { Output, Program } from './output.ts';

const isNode = (value: unknown): value is Node =>
  typeof (value as Partial<Node> | null)?.type === 'string';

const childrenOf = (node: Node): Node[] =>
  Object.values(node)
    .flat()
    .filter(isNode)
    .sort((a, b) => Number(a.start) - Number(b.start));

/** Whether it has syntax that must be rewritten, which taking the types out does not do. */
const needsCompiler = (node: Node): boolean =>
  node.type === 'Decorator' ||
  (node.type === 'VariableDeclaration' && node.kind.endsWith('using')) ||
  childrenOf(node).some(needsCompiler);

/** Adds the calls of `$report`, and keeps every line in its place. */
function withReports(source: string, statements: Node[]): string {
  let text = '';
  let copied = 0;
  const replace = (start: number, end: number, replacement: string): void => {
    text += source.slice(copied, start) + replacement;
    copied = end;
  };
  const visit = (node: Node): void => {
    const [start, end] = [Number(node.start), Number(node.end)];
    const isOuter = statements.includes(node);
    if (isOuter) replace(start, start, `;$report.reach(${node.loc?.start.line});`);
    const claim = /^\s*\/\/ (=>|throws) /.exec(source.slice(end))?.[1];
    if (node.type !== 'ExpressionStatement' || !(claim || isOuter)) {
      return childrenOf(node).forEach(visit);
    }
    const line = node.loc?.end.line;
    const expression = source.slice(start, end).replace(/;$/, '');
    const method = node === statements.at(-1) ? 'await $report.last' : '$report.value';
    const report = `${method}(${line}, (${expression}), ${Boolean(claim)});`;
    const guarded = `try { ${report} } catch (error) { $report.thrown(${line}, error); }`;
    replace(start, end, claim === 'throws' ? guarded : report);
  };
  statements.forEach(visit);
  return text + source.slice(copied);
}

function syntaxError(error: unknown): Output {
  const { message, loc } = error as SyntaxError & { loc?: { line: number } };
  const text = `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`;
  return { kind: 'error', text, line: loc?.line };
}

/** Gives the program, or the mistake in the example. */
export async function compile(source: string): Promise<Program | Output> {
  let reporting: string;
  try {
    const { program } = parse(source, {
      sourceType: 'module',
      attachComment: false,
      plugins: ['typescript', 'decorators', 'decoratorAutoAccessors'],
    });
    reporting = withReports(source, program.body);
    if (!needsCompiler(program)) {
      const { code } = transform(reporting, {
        transforms: ['typescript', 'imports'],
        disableESTransforms: true,
      });
      return { body: code, keepsLines: true };
    }
  } catch (error) {
    return syntaxError(error);
  }
  // Several megabytes, so only the few examples that need it load it.
  const { default: ts } = await import('typescript');
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  return { body: ts.transpileModule(reporting, { compilerOptions }).outputText, keepsLines: false };
}
