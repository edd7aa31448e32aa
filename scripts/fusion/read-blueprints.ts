// Finds the cursor classes of one source file, and writes their blueprints as JavaScript.
import ts from 'typescript';
import type { Method } from '../../src/fusion/blueprint.ts';
import { canInline, MethodReader } from './method-reader.ts';

/** These run once a pipeline. They, and methods tagged `@cold`, are called and not inlined. */
const ONCE = ['release', 'close', 'stop', 'result', 'rest'];

/** Code that waits for promises or timers gains nothing, and would only add to a bundle. */
const WAITS = /\.(wait|poll)\(/;

const hasTag = (node: ts.Node, tag: string): boolean =>
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === tag);

/** A cursor, or a class that cursors keep their state in and that is tagged `@fusible`. */
function isFusible(node: ts.Statement): node is ts.ClassDeclaration & { name: ts.Identifier } {
  if (!ts.isClassDeclaration(node) || !node.name) return false;
  return (
    /(Cursor|Terminal|Stage|Junction)$/.test(node.name.text) ||
    node.members.some((member) => /^(pull|step)$/.test(member.name?.getText() ?? '')) ||
    hasTag(node, 'fusible')
  );
}

function fieldsOf(owner: ts.ClassDeclaration): [readonlyFields: string[], changing: string[]] {
  const fields: [string[], string[]] = [[], []];
  const parameters = owner.members
    .filter(ts.isConstructorDeclaration)
    .flatMap((one) => one.parameters);
  const declared = [
    ...owner.members.filter(ts.isPropertyDeclaration),
    ...parameters.filter((one) => ts.isParameterPropertyDeclaration(one, one.parent)),
  ];
  for (const field of declared) {
    const flags = ts.getCombinedModifierFlags(field);
    if (flags & (ts.ModifierFlags.Ambient | ts.ModifierFlags.Static)) continue;
    fields[flags & ts.ModifierFlags.Readonly ? 0 : 1].push(field.name.getText());
  }
  return fields;
}

function blueprintOf(typed: ts.ClassDeclaration, stripped: ts.ClassDeclaration): string {
  const [fixed, changing] = fieldsOf(typed);
  const scope: string[] = [];
  const all = stripped.members.filter(ts.isMethodDeclaration);
  const waits = all.some((one) => one.name.getText() === 'pull' && WAITS.test(one.getText()));
  const tagged = typed.members.filter((member) => hasTag(member, 'cold'));
  const cold = new Set([...ONCE, ...tagged.map(({ name }) => name?.getText())]);
  const methods: Record<string, Method> = {};
  for (const method of waits ? [] : all) {
    const name = method.name.getText();
    if (!ts.isIdentifier(method.name) || cold.has(name) || !canInline(method)) continue;
    methods[name] = new MethodReader(method, fixed, scope).read();
  }
  const data = JSON.stringify([fixed, changing, methods]).slice(1, -1);
  return waits ? '' : `[${typed.name?.text ?? ''},${data},[${scope.join()}]],`;
}

const parse = (text: string): ts.SourceFile =>
  ts.createSourceFile('cursor.ts', text, ts.ScriptTarget.Latest, true);

/** The elements of an array of blueprints, to stand in the same module. Empty if it has none. */
export function readBlueprints(source: string): string {
  const typed = /^(export )?(abstract )?class /m.test(source)
    ? parse(source).statements.filter(isFusible)
    : [];
  if (typed.length === 0) return '';
  const compilerOptions = {
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    verbatimModuleSyntax: true,
    removeComments: true,
  };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  const stripped = parse(outputText).statements.filter(ts.isClassDeclaration);
  const twinOf = (name: string): ts.ClassDeclaration =>
    stripped.find((one) => one.name?.text === name) as ts.ClassDeclaration;
  return typed.map((one) => blueprintOf(one, twinOf(one.name.text))).join('');
}
