// Derives the chain's methods, with their types and docs, from the functions' own declarations.
import { dirname, relative, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const CHAIN = resolve(import.meta.dirname, '../src/chain');
const OPERATORS = resolve(CHAIN, 'operators.ts');
export const GENERATED = resolve(CHAIN, 'methods.generated.ts');

/** A lazy result's type, and the chain's type that takes its place. */
const CHAINED = new Map([
  ['Lazy', 'Chained'],
  ['LazyIterator', 'Seq'],
  ['AsyncLazyIterator', 'AsyncSeq'],
]);

/** The same for a reusable chain. */
const REUSED = new Map([
  ['Lazy', 'Reused'],
  ['LazyIterator', 'Reusable'],
  ['AsyncLazyIterator', 'AsyncReusable'],
]);

/** The chain's types. They and the methods name each other, so they must share a file. */
const CHAIN_TYPES = `
  /** A chain over a sync source: a one-shot iterator with every operator as a method. */
  export interface Seq<T> extends ChainStages, ChainTerminals, SyncStepping<T> {
    [Symbol.iterator](): Seq<T>;
  }

  /** A chain over an async source: a one-shot async iterator with every operator as a method. */
  export interface AsyncSeq<T> extends ChainStages, ChainTerminals, AsyncStepping<T> {
    [Symbol.asyncIterator](): AsyncSeq<T>;
  }

  /** A chain of \`T\`, async if the source \`S\` is. */
  export type Chained<S, T> =
    S extends Iterable<unknown> ? Seq<T> : S extends AsyncSource ? AsyncSeq<T> : Seq<T>;

  /** What \`pipe\` makes of a result: a chain if it is an iterator. */
  export type Piped<R> = IfIterator<R, Seq<Yielded<R>>, AsyncSeq<Yielded<R>>>;

  /** A chain over a sync source that runs afresh for each terminal or loop. */
  export interface Reusable<T> extends ReusableStages, ChainTerminals {
    [Symbol.iterator](): Seq<T>;
  }

  /** A chain over an async source that runs afresh for each terminal or loop. */
  export interface AsyncReusable<T> extends ReusableStages, ChainTerminals {
    [Symbol.asyncIterator](): AsyncSeq<T>;
  }

  /** A reusable chain of \`T\`, async if the source \`S\` is. */
  export type Reused<S, T> =
    S extends Iterable<unknown> ? Reusable<T> : S extends AsyncSource ? AsyncReusable<T> : Reusable<T>;`;

const PIPE = `
  /**
   * Calls your own operator as \`fn(chain, ...args)\`. If it returns an iterator, the chain goes on
   * with that, and closing it closes this one too; any other result is returned as it is.
   * A result typed as just \`Iterable\` or \`AsyncIterable\` is taken to be a generator's.
   */
  pipe<A extends unknown[], R>(fn: (source: this, ...args: A) => R, ...args: A): Piped<R>;`;

const REUSABLE_PIPE = `
  /**
   * Calls your own operator as \`fn(run, ...args)\`. One that returns an iterator is a stage, and is
   * called again for each run; any other result is returned as it is.
   */
  pipe<S, A extends unknown[], R>(
    this: S,
    fn: (source: Chained<S, Item<S>>, ...args: A) => R,
    ...args: A
  ): IfIterator<R, Reusable<Yielded<R>>, AsyncReusable<Yielded<R>>>;`;

/** Methods that the chain has under a second name, where the function of that name is another. */
const ALIASES = new Map([['ilen', 'count']]);

type Shape = 'lazy' | 'within' | 'plain';

/** By convention, a source (or the tuple of them) has the type parameter `S`. */
const entriesFor = (name: string): string[] =>
  ALIASES.has(name) ? [name, `${ALIASES.get(name)}: ${name}`] : [name];

function takesSource({ parameters }: ts.FunctionDeclaration): boolean {
  const type = parameters.at(0)?.type?.getText() ?? '';
  return type === 'S' || /^\[\s*\.\.\.(\w+: )?S\b/.test(type);
}

function shapeOf(returned: string): Shape {
  const lazy = `(${[...CHAINED.keys()].join('|')})<`;
  if (!new RegExp(`\\b${lazy}`).test(returned)) return 'plain';
  return new RegExp(`^${lazy}[^]*>$`).test(returned) ? 'lazy' : 'within';
}

function parameterText(parameter: ts.ParameterDeclaration): string {
  const dots = parameter.dotDotDotToken ? '...' : '';
  const mark = (parameter.questionToken ?? parameter.initializer) ? '?' : '';
  const name = parameter.name.getText();
  const inferred = parameter.initializer && ts.isNumericLiteral(parameter.initializer);
  const type = parameter.type?.getText() ?? (inferred ? 'number' : undefined);
  if (!type) throw new Error(`${parameter.parent.getSourceFile().fileName}: annotate ${name}`);
  return `${dots}${name}${mark}: ${type}`;
}

function methodText(
  name: string,
  declaration: ts.FunctionDeclaration,
  results: Map<string, string>,
): string {
  const [first, ...others] = declaration.parameters;
  const typeParameters = declaration.typeParameters ?? ts.factory.createNodeArray();
  const returned = (declaration.type?.getText() ?? '').replace(
    /\b\w+(?=<)/g,
    (word) => results.get(word) ?? word,
  );
  if (!first.dotDotDotToken) {
    const parameters = ['this: S', ...others.map(parameterText)].join(', ');
    return `${name}<${typeParameters.map((p) => p.getText()).join(', ')}>(${parameters}): ${returned};`;
  }
  // The chain is the first of the sources, and `S` is the rest of them.
  const withSelf = (text: string): string => text.replace(/\bS\b/g, '[Self, ...S]');
  const types = typeParameters.map((parameter) => {
    if (parameter.name.text !== 'S') return withSelf(parameter.getText());
    const each = parameter.constraint?.getText().replace(/^readonly |\[\]$/g, '') ?? 'Source';
    return `Self extends ${each}, ${parameter.getText()}`;
  });
  const rest = parameterText(first).replace(
    /^\.\.\.\w+: (S|\[\s*\.\.\.(\w+: )?S\b)|\bS\b/g,
    (text) => (text === 'S' ? withSelf(text) : text),
  );
  return `${name}<${types.join(', ')}>(this: Self, ${rest}): ${withSelf(returned)};`;
}

function docText(declaration: ts.FunctionDeclaration): string {
  return ts.getJSDocCommentsAndTags(declaration).at(0)?.getText() ?? '';
}

/** Notes the file of each of the library's types that a signature names. */
function collectTypes(node: ts.Node, checker: ts.TypeChecker, files: Map<string, string>): void {
  if (ts.isBlock(node)) return;
  if (ts.isTypeReferenceNode(node)) {
    const symbol = resolved(checker.getSymbolAtLocation(node.typeName), checker);
    const file = symbol?.declarations?.at(0)?.getSourceFile().fileName ?? '';
    const isOurs = !relative(dirname(CHAIN), file).startsWith('..');
    if (symbol && isOurs && !(symbol.flags & ts.SymbolFlags.TypeParameter)) {
      files.set(node.typeName.getText(), file);
    }
  }
  node.forEachChild((child) => collectTypes(child, checker, files));
}

function resolved(symbol: ts.Symbol | undefined, checker: ts.TypeChecker): ts.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function importText(files: Map<string, string>, usedIn: string): string {
  const byFile = new Map<string, string[]>();
  for (const [name, file] of [...files].sort()) {
    if (!new RegExp(`\\b${name}\\b`).test(usedIn)) continue;
    const path = relative(CHAIN, file)
      .replaceAll('\\', '/')
      .replace(/^(?!\.)/, './');
    byFile.set(path, [...(byFile.get(path) ?? []), name]);
  }
  return [...byFile]
    .sort()
    .map(([path, names]) => `import type { ${names.join(', ')} } from '${path}';`)
    .join('\n');
}

export async function chainSource(): Promise<string> {
  const program = ts.createProgram([OPERATORS], {
    module: ts.ModuleKind.NodeNext,
    allowImportingTsExtensions: true,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(OPERATORS) as ts.Node);
  const exports = checker.getExportsOfModule(module as ts.Symbol);
  const files = new Map([['AsyncSource', resolve(CHAIN, '../engine/types.ts')]]);
  for (const name of ['AsyncStepping', 'IfIterator', 'SyncStepping', 'Yielded']) {
    files.set(name, resolve(CHAIN, 'types.ts'));
  }
  const names: Record<Shape, string[]> = { lazy: [], within: [], plain: [] };
  const stages = [PIPE];
  const reusableStages = [REUSABLE_PIPE];
  const terminals: string[] = [];

  for (const symbol of exports.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const declared =
      resolved(symbol, checker)?.declarations?.filter(ts.isFunctionDeclaration) ?? [];
    const overloads = (declared.length > 1 ? declared.slice(0, -1) : declared).filter(takesSource);
    if (overloads.length === 0) continue;
    for (const overload of overloads) collectTypes(overload, checker, files);
    const shape = shapeOf(overloads[0].type?.getText() ?? '');
    const method = (results: Map<string, string>): string =>
      [
        docText(overloads[0]) || docText(declared[0]),
        ...overloads.map((overload) => methodText(symbol.name, overload, results)),
      ].join('\n');
    names[shape].push(symbol.name);
    (shape === 'lazy' ? stages : terminals).push(method(CHAINED));
    const alias = ALIASES.get(symbol.name);
    if (alias) {
      const doc = `/** Another name for \`${symbol.name}\`, which is the main one. */`;
      terminals.push(`${doc}\n${methodText(alias, overloads[0], CHAINED)}`);
    }
    if (shape === 'lazy') reusableStages.push(method(REUSED));
  }

  const types = `${CHAIN_TYPES}

    /** The methods that give the next chain. */
    interface ChainStages { ${stages.join('\n\n')} }

    /** The methods that give a value, several chains, or a chain with members of its own. */
    interface ChainTerminals {\n${terminals.join('\n\n')} }

    /** The methods that give the next reusable chain. */
    interface ReusableStages { ${reusableStages.join('\n\n')} }`;

  const text = `// Written by \`npm run chain\` from the functions' declarations. Do not edit.
    ${importText(files, types.replace(/\/\*\*[^]*?\*\//g, ''))}
    import { ${Object.values(names).flat().sort().join(', ')} } from './operators.ts';

    /** The functions, by whether the result is a lazy iterator, has some within it, or neither. */
    export const METHODS: Record<'lazy' | 'within' | 'plain', object> = {
      ${Object.entries(names)
        .map(([shape, list]) => `${shape}: { ${list.flatMap(entriesFor).join(', ')} }`)
        .join(',\n')}
    };

    ${types}`;
  return format(text, { ...(await resolveConfig(GENERATED)), filepath: GENERATED });
}
