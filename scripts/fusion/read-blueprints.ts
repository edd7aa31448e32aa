// Finds the classes and functions of one source file that can be inlined, and adds their blueprints.
import ts from 'typescript';
import type { Members, Method } from '../../src/fusion/blueprint.ts';
import { MethodReader } from './method-reader.ts';
import type { Owner } from './text-writer.ts';

/** Generated code starts from these, and from what is tagged `@fusible`: a method, or a whole class. */
const ENTRIES = ['pull', 'step', 'isOver', 'isReady', 'nextItem'];

const hasTag = (node: ts.Node, tag: string): boolean =>
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === tag);

const hasModifier = (node: ts.Declaration, flags: ts.ModifierFlags): boolean =>
  Boolean(ts.getCombinedModifierFlags(node) & flags);

/** A class and all that it extends. */
function lineageOf(node: ts.ClassDeclaration, checker: ts.TypeChecker): ts.ClassDeclaration[] {
  const base = checker.getTypeAtLocation(node).getBaseTypes()?.at(0)?.symbol.valueDeclaration;
  return [node, ...(base && ts.isClassDeclaration(base) ? lineageOf(base, checker) : [])];
}

function isFusible(node: ts.ClassDeclaration, checker: ts.TypeChecker): boolean {
  if (lineageOf(node, checker).some((one) => hasTag(one, 'cold'))) return false;
  const type = checker.getTypeAtLocation(node);
  const isMethod = (name: string): boolean =>
    Boolean((type.getProperty(name)?.flags ?? 0) & ts.SymbolFlags.Method);
  return hasTag(node, 'fusible') || isMethod('pull') || isMethod('step');
}

function ownerWith(checker: ts.TypeChecker): Owner {
  const isFixed = (field: ts.Symbol | undefined): boolean => {
    const declaration = field?.valueDeclaration;
    if (!declaration || !hasModifier(declaration, ts.ModifierFlags.Readonly)) return false;
    // A fixed value is looked into, which a user's own, perhaps a Proxy, must not be.
    const { flags } = checker.getTypeAtLocation(declaration);
    const isUsers = flags & (ts.TypeFlags.TypeParameter | ts.TypeFlags.Unknown);
    return !isUsers && !hasModifier(declaration, ts.ModifierFlags.Ambient);
  };
  return { checker, moduleNames: [], isFixed };
}

function membersOf(node: ts.ClassDeclaration, owner: Owner): Members {
  const parameters = node.members
    .filter(ts.isConstructorDeclaration)
    .flatMap((one) => one.parameters);
  const declared = [
    ...node.members.filter(ts.isPropertyDeclaration),
    ...parameters.filter((one) => ts.isParameterPropertyDeclaration(one, one.parent)),
  ].filter((field) => !hasModifier(field, ts.ModifierFlags.Ambient | ts.ModifierFlags.Static));
  const names = declared.map(({ name }) => name.getText());
  const type = owner.checker.getTypeAtLocation(node);
  const fixed = names.filter((name) => owner.isFixed(type.getProperty(name)));

  const own = node.members
    .filter(ts.isMethodDeclaration)
    .filter((one) => one.body && !hasTag(one, 'cold'));
  const isEntry = (method: ts.MethodDeclaration): boolean =>
    hasTag(node, 'fusible')
      ? !hasModifier(method, ts.ModifierFlags.Private)
      : ENTRIES.includes(method.name.getText()) || hasTag(method, 'fusible');
  const wanted = new Set(own.filter(isEntry));
  const methods: Record<string, Method> = {};
  // The set grows while this loop runs.
  for (const method of wanted) {
    const reader = new MethodReader(method, owner);
    methods[method.name.getText()] = reader.read();
    for (const one of own) if (reader.called.has(one.name.getText())) wanted.add(one);
  }
  return [fixed, names.filter((name) => !fixed.includes(name)), methods];
}

function blueprintOf({ moduleNames }: Owner, members: Members): string {
  const data = JSON.stringify(members).replace(/['\\]/g, '\\$&');
  return `() => [[${moduleNames.join()}], '${data}']`;
}

/** The text of a top-level statement, with its blueprint. No line moves, so source maps stay right. */
function rewritten(node: ts.Statement, checker: ts.TypeChecker): string | undefined {
  const owner = ownerWith(checker);
  if (ts.isClassDeclaration(node) && isFusible(node, checker)) {
    const blueprint = blueprintOf(owner, membersOf(node, owner));
    return `${node.getText().slice(0, -1)}static { withBlueprint(this.prototype, ${blueprint}); } }`;
  }
  if (!ts.isFunctionDeclaration(node) || !hasTag(node, 'fusible')) return undefined;
  const blueprint = blueprintOf(owner, [[], [], { call: new MethodReader(node, owner).read() }]);
  const keyword = node
    .getChildren()
    .find(({ kind }) => kind === ts.SyntaxKind.FunctionKeyword) as ts.Node;
  const fn = node.getSourceFile().text.slice(keyword.getStart(), node.end);
  const start = `${hasModifier(node, ts.ModifierFlags.Export) ? 'export ' : ''}const ${node.name?.text ?? ''}`;
  return `${start} = /* @__PURE__ */ withBlueprint(${fn}, ${blueprint});`;
}

/** The file's text with blueprints added, for which it needs `withBlueprint`; or else undefined. */
export function addBlueprints(file: ts.SourceFile, checker: ts.TypeChecker): string | undefined {
  let { text } = file;
  for (const node of [...file.statements].reverse()) {
    const changed = rewritten(node, checker);
    if (changed) text = text.slice(0, node.getStart()) + changed + text.slice(node.end);
  }
  return text === file.text ? undefined : text;
}
