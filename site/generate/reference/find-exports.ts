// Lists what the package exports, from the entry points' source.
import { join, relative, sep } from 'node:path';
import ts from 'typescript';
import { ENTRIES, ROOT } from '../../../scripts/entries.ts';
import {
  callable,
  constructorOf,
  type Member,
  membersOf,
  type Option,
  optionsOf,
  signatureOf,
} from './declarations.ts';
import { type DocComment, docComment } from './doc-comment.ts';

export interface Export {
  name: string;
  /** The name in its declaration, which differs for an alias. */
  declaredName: string;
  kind: 'function' | 'class' | 'constant' | 'type';
  /** What users import it from, such as `iterloom/fs`. */
  entry: string;
  /** Its part of the reference: a group of the root entry, or another entry point. */
  group: string;
  /** Its page's address in the site. */
  path: string;
  file: string;
  doc: DocComment;
  signatures: string[];
  isVariadic: boolean;
  /** Its body calls the library's checks of arguments. */
  checksArguments: boolean;
  options: Option[];
  construct: Member | undefined;
  members: Member[];
}

export const ROOT_ENTRY = 'iterloom';

// `Seq` and `seq` would be one file on macOS and Windows, so each kind has a folder.
const FOLDERS = { function: '', constant: '', class: 'classes/', type: 'types/' };

function kindOf({ flags }: ts.Symbol): Export['kind'] {
  if (flags & ts.SymbolFlags.Class) return 'class';
  if (flags & ts.SymbolFlags.Function) return 'function';
  return flags & ts.SymbolFlags.Variable ? 'constant' : 'type';
}

function groupOf(entry: string, file: string): string {
  if (entry !== ROOT_ENTRY) return entry.slice(ROOT_ENTRY.length + 1);
  const [, layer, inner] = file.split('/');
  if (layer === 'operators') return inner;
  if (layer === 'chain' || layer === 'fusion') return 'chain';
  return layer === 'text' ? 'text' : 'core';
}

function callsCheck(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (
    !ts.isCallExpression(node) ||
    !/^(check[A-Z]\w*|badArgument)$/.test(node.expression.getText())
  ) {
    return node.forEachChild((child) => callsCheck(child, checker)) ?? false;
  }
  const { symbol } = checker.getTypeAtLocation(node.expression);
  return symbol.valueDeclaration?.getSourceFile().fileName.endsWith('errors/checks.ts') ?? false;
}

function describe(name: string, symbol: ts.Symbol, entry: string, checker: ts.TypeChecker): Export {
  const nodes = symbol.declarations ?? [];
  const file = relative(ROOT, nodes[0].getSourceFile().fileName).replaceAll(sep, '/');
  const kind = kindOf(symbol);
  const group = groupOf(entry, file);
  const construct = kind === 'class' ? constructorOf(symbol, checker) : undefined;
  const functions = nodes.filter(ts.isFunctionDeclaration);
  return {
    name,
    declaredName: symbol.name,
    kind,
    entry,
    group,
    path: `/reference/${group}/${FOLDERS[kind]}${name}`,
    file,
    doc: docComment(nodes),
    signatures: callable(nodes).map((node) =>
      signatureOf(node, checker).replace(`function ${symbol.name}`, `function ${name}`),
    ),
    isVariadic: functions.some(({ parameters }) => parameters.some((one) => one.dotDotDotToken)),
    checksArguments: nodes.some((node) => callsCheck(node, checker)),
    options: construct?.options ?? optionsOf(nodes, checker),
    construct,
    members: membersOf(symbol, checker),
  };
}

export function findExports(): Export[] {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const sources = ENTRIES.map(({ source }) => source);
  const program = ts.createProgram(sources, options);
  const checker = program.getTypeChecker();

  const found = new Map<string, Export>();
  for (const { name: entry, source, stem } of ENTRIES) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(source) as ts.Node);
    for (const exported of checker.getExportsOfModule(module as ts.Symbol)) {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      const one = describe(exported.name, symbol, entry, checker);
      // What several entry points export gets one page, under the entry whose folder holds it.
      const key = `${one.file} ${one.name}`;
      const isAtHome = one.file.startsWith(`src/${stem.replace(/index$/, '')}`);
      if (isAtHome || !found.has(key)) found.set(key, one);
    }
  }
  return [...found.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** What a name means within an entry point: its own export, or else that of the first entry. */
export function named(name: string, exports: Export[], entry = ROOT_ENTRY): Export | undefined {
  const candidates = exports.filter((one) => one.name === name);
  return candidates.find((one) => one.entry === entry) ?? candidates.at(0);
}

/** For an alias, the export that has the declaration's own name. */
export const originalOf = (one: Export, exports: Export[]): Export | undefined =>
  exports.find(
    ({ name, file }) => file === one.file && name === one.declaredName && name !== one.name,
  );
