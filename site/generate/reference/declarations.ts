// What a page shows of a declaration: its signatures, options and members.
import ts from 'typescript';
import { oneLine } from '../markdown.ts';
import { type DocComment, docComment } from './doc-comment.ts';

export interface Option {
  name: string;
  type: string;
  isRequired: boolean;
  text: string;
}

export interface Member {
  name: string;
  signatures: string[];
  options: Option[];
  doc: DocComment;
  /** It is a function of the root entry, as a method of the chain. */
  isOperator: boolean;
}

const isOurs = (node: ts.Node): boolean => !node.getSourceFile().isDeclarationFile;

function isPublic(node: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(node)?.getText() ?? '';
  return (
    isOurs(node) &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal') &&
    !/^(#|\[(?!Symbol\.))/.test(name)
  );
}

const bodyOf = (node: ts.Node): ts.Node | undefined => (node as ts.FunctionDeclaration).body;

/** Leaves out the implementation of an overloaded function, which users cannot call. */
export function callable<T extends ts.Node>(declarations: readonly T[]): T[] {
  const isOverloaded = declarations.some((node) => ts.isFunctionLike(node) && !bodyOf(node));
  return declarations.filter((node) => !(isOverloaded && bodyOf(node)));
}

/** The declaration as it is written, without its body or comments. */
export function signatureOf(node: ts.Declaration, checker: ts.TypeChecker): string {
  const isValue = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
  if (isValue) {
    const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.MultilineObjectLiterals;
    const type =
      node.type?.getText() ?? checker.typeToString(checker.getTypeAtLocation(node), node, flags);
    const isReadonly = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
    const keyword = ts.isVariableDeclaration(node) ? 'const ' : isReadonly ? 'readonly ' : '';
    return `${keyword}${node.name.getText()}: ${type}`;
  }
  const file = node.getSourceFile();
  const hasMembers = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);
  const end = hasMembers ? node.members.pos - 1 : (bodyOf(node)?.getStart() ?? node.end);
  const { character } = file.getLineAndCharacterOfPosition(node.getStart());
  return file.text
    .slice(node.getStart(), end)
    .replace(/^\s*(\/\*[^]*?\*\/|\/\/.*)\r?\n/gm, '')
    .replace(new RegExp(`^ {${character}}`, 'gm'), '')
    .replace(/^(export |override |async |\*)+/, '')
    .replace(/^function\*/, 'function')
    .replace(/[\s;,]+$/, '');
}

/** By convention, the parameter or the tuple's element that holds options is named `options`. */
function optionsNode(node: ts.Node): ts.Node | undefined {
  if (ts.isFunctionTypeNode(node)) return undefined;
  if (!ts.isParameter(node) && !ts.isNamedTupleMember(node)) return node.forEachChild(optionsNode);
  const isOptions =
    node.name.getText() === 'options' || /^\w+Options\b/.test(node.type?.getText() ?? '');
  return isOptions ? node.type : node.type && optionsNode(node.type);
}

/** The object types that a type may be. */
function alternatives(declared: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const type = checker.getBaseConstraintOfType(declared) ?? declared;
  if (type.isUnion()) return type.types.flatMap((part) => alternatives(part, checker));
  const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
  return isObject && !checker.isArrayLikeType(type) ? [type] : [];
}

function union(types: string[]): string {
  const distinct = [...new Set(types)];
  if (distinct.length === 1) return distinct[0].replace(/^\((\(.*=>.*)\)$/, '$1');
  return distinct.join(' | ') || 'undefined';
}

function writtenType(node: ts.Declaration, checker: ts.TypeChecker): string {
  const written = ts.isPropertySignature(node) && node.type?.getText();
  return oneLine(written || checker.typeToString(checker.getTypeAtLocation(node))).replace(
    /^\| | \| undefined$/g,
    '',
  );
}

/** The options of all the overloads together. */
export function optionsOf(declarations: readonly ts.Node[], checker: ts.TypeChecker): Option[] {
  const shapes = callable(declarations)
    .filter(ts.isFunctionLike)
    .flatMap(({ parameters }): ts.Symbol[][] => {
      const node = parameters.map(optionsNode).findLast(Boolean);
      if (!node) return [[]];
      // In `RetryOptions | Member`, the other type is what a decorator is called with.
      const parts = ts.isUnionTypeNode(node) ? node.types : [];
      const own = parts.filter((part) => /^\w+Options\b/.test(part.getText()));
      const types = (own.length > 0 ? own : [node]).flatMap((part) =>
        alternatives(checker.getTypeAtLocation(part), checker),
      );
      return types.map((type) => checker.getPropertiesOfType(type));
    });
  return [...new Set(shapes.flat().map(({ name }) => name))].flatMap((name) => {
    const found = shapes.map((shape) => shape.find((property) => property.name === name));
    const nodes = found.flatMap((property) => property?.declarations ?? []).filter(isOurs);
    if (nodes.length === 0) return [];
    // An overload may narrow an option, so the documented declaration has the whole type.
    const documented = nodes.filter((node) => docComment([node]).text);
    const types = (documented.length > 0 ? documented : nodes)
      .map((node) => writtenType(node, checker))
      .filter((type) => type !== 'never' && type !== 'undefined');
    return {
      name,
      type: union(types),
      isRequired: found.every((one) => one && !(one.flags & ts.SymbolFlags.Optional)),
      text: docComment(nodes).text,
    };
  });
}

function memberOf(name: string, nodes: ts.Declaration[], checker: ts.TypeChecker): Member {
  return {
    name,
    signatures: [...new Set(callable(nodes).map((node) => signatureOf(node, checker)))],
    options: optionsOf(nodes, checker),
    doc: docComment(nodes),
    isOperator: nodes.every((node) => node.getSourceFile().fileName.endsWith('.generated.ts')),
  };
}

/** A class's public constructors, its own or inherited, as users would call them. */
export function constructorOf(symbol: ts.Symbol, checker: ts.TypeChecker): Member | undefined {
  const signatures = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  const nodes = signatures.flatMap(({ declaration }) => declaration ?? []);
  if (nodes.some((node) => isOurs(node) && !isPublic(node))) return undefined;
  const member = memberOf('constructor', nodes, checker);
  const written = signatures.map((signature) => {
    const { declaration } = signature;
    const isOwn =
      declaration && symbol.declarations?.includes(declaration.parent as ts.Declaration);
    return isOwn
      ? signatureOf(declaration, checker).replace(
          /^constructor|\b(private|readonly) (?=\w+\??:)/g,
          '',
        )
      : checker.signatureToString(signature).replace(/^<.*?>(?=\()|(?<=\)): [^)]*$/g, '');
  });
  const doc = docComment(nodes.filter(isOurs));
  return { ...member, doc, signatures: written.map((text) => `new ${symbol.name}${text}`) };
}

/** The public members of a class, an interface or an object, the inherited ones included. */
export function membersOf(symbol: ts.Symbol, checker: ts.TypeChecker): Member[] {
  const { Class, Interface, Variable } = ts.SymbolFlags;
  const types = [
    ...(symbol.flags & (Class | Interface) ? [checker.getDeclaredTypeOfSymbol(symbol)] : []),
    ...(symbol.flags & (Class | Variable) ? [checker.getTypeOfSymbol(symbol)] : []),
  ];
  return types
    .flatMap((type) => checker.getPropertiesOfType(type))
    .map(({ declarations = [] }) => declarations.filter(isPublic))
    .filter((nodes) => nodes.length > 0)
    .map((nodes) => memberOf(ts.getNameOfDeclaration(nodes[0])?.getText() ?? '', nodes, checker));
}
