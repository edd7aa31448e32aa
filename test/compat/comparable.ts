// Writes two builds' declarations so that the compiler sees their real differences and no others.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';
import { type Declarations, parse } from './declarations.ts';

type Callable = ts.MethodSignature | ts.MethodDeclaration | ts.FunctionDeclaration;

const isCallable = (node: ts.Node): node is Callable =>
  ts.isMethodSignature(node) || ts.isMethodDeclaration(node) || ts.isFunctionDeclaration(node);

const isHidden = (node: ts.Node): boolean =>
  ts.isClassElement(node) &&
  !ts.isConstructorDeclaration(node) &&
  (node.name?.getText() === '#private' ||
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0);

const headOf = (node: Callable): string =>
  `${node.modifiers?.map((one) => one.getText()).join(' ') ?? ''} ${ts.isFunctionDeclaration(node) ? 'const ' : ''}` +
  `${node.name?.getText() ?? ''}${node.questionToken ? '?' : ''}`;

function functionType({ typeParameters, parameters, type }: Callable): string {
  const generics = typeParameters ? `<${typeParameters.map(rewrite).join()}>` : '';
  return `(${generics}(${parameters.map(rewrite).join()}) => ${type ? rewrite(type) : 'void'})`;
}

function rewrite(node: ts.Node): string {
  if (isHidden(node)) return '';
  if (ts.isVariableDeclaration(node) && node.type?.getText() === 'unique symbol') {
    return `${node.name.getText()}: '@@${node.name.getText()}'`;
  }
  if (isCallable(node)) {
    const overloads: Callable[] = [];
    node.parent.forEachChild((one) => {
      if (isCallable(one) && headOf(one) === headOf(node)) overloads.push(one);
    });
    return overloads[0] === node
      ? `${headOf(node)}: ${overloads.map(functionType).join(' & ')};`
      : '';
  }
  const { text } = node.getSourceFile();
  let [result, at] = ['', node.getStart()];
  node.forEachChild((child) => {
    result += text.slice(at, child.getStart()) + rewrite(child);
    at = child.end;
  });
  return result + text.slice(at, node.end);
}

interface Statement {
  path: string;
  /** What it declares, unless it is an import or an export. */
  name: string | undefined;
  text: string;
}

/**
 * Drops what tells two copies of one type apart: private members and unique symbols. Turns methods
 * and overloads into function types, the only ones whose parameters the compiler compares strictly.
 */
function statementsOf(declarations: Declarations): Statement[] {
  return Object.entries(declarations).flatMap(([path, text]) =>
    parse(rewrite(parse(text))).statements.map((node) => {
      const named = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
      return { path, name: (named as ts.NamedDeclaration).name?.getText(), text: node.getText() };
    }),
  );
}

/** The names whose declarations differ, or mention one that does. */
function changedNames(released: Statement[], today: Statement[]): Set<string | undefined> {
  const current = new Set(today.map(({ path, text }) => path + text));
  const changed = new Set(
    released.filter(({ path, text }) => !current.has(path + text)).map(({ name }) => name),
  );
  for (const name of changed) {
    if (name === undefined) continue;
    const mention = new RegExp(`\\b${name}\\b(?!\\??:)`);
    for (const other of released) if (mention.test(other.text)) changed.add(other.name);
  }
  return changed;
}

function writeAll(statements: Statement[], folder: string): void {
  for (const { path, text } of statements) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), `${text}\n`, { flag: 'a' });
  }
}

/**
 * Fills the folders `released` and `today`. They share each declaration that has not changed, since
 * the compiler takes two copies of a generic conditional type for different types.
 */
export function writeComparable(released: Declarations, today: Declarations, folder: string): void {
  const [before, now] = [statementsOf(released), statementsOf(today)];
  const changed = changedNames(before, now);
  const shared = ({ path, name, text }: Statement): Statement => {
    if (name === undefined || changed.has(name)) return { path, name, text };
    const twin = posix.relative(
      `released/${posix.dirname(path)}`,
      `today/${path.replace('.d.ts', '.js')}`,
    );
    return { path, name, text: `import { ${name} } from '${twin}'; export { ${name} };` };
  };
  const exported = (one: Statement): Statement =>
    one.name === undefined || one.text.startsWith('export')
      ? one
      : { ...one, text: `export ${one.text}` };
  writeAll(before.map(shared), join(folder, 'released'));
  writeAll(now.map(exported), join(folder, 'today'));
}
