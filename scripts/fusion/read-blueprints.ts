// Finds the cursor classes of one source file, and writes their blueprints as JavaScript.
import ts from 'typescript';
import type { Members, Method, Provisos } from '../../src/fusion/blueprint.ts';
import { canInline, MethodReader, type Owner } from './method-reader.ts';

/** These run once a pipeline. They, and methods tagged `@cold`, are called and not inlined. */
const ONCE = ['release', 'close', 'stop', 'result', 'rest'];

/** Code that waits for promises or timers gains nothing, and would only add to a bundle. */
const WAITS = /\.(wait|poll)\(/;
const WAITING_SHAPES = /\b(Waiting|Eager|ReadAhead)Stage\b|\bChannelCursor\b/;

const hasTag = (node: ts.Node, tag: string): boolean =>
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === tag);

/** A cursor, or a class that cursors keep their state in and that is tagged `@fusible`. */
function isFusible(node: ts.Statement): node is ts.ClassDeclaration & { name: ts.Identifier } {
  if (!ts.isClassDeclaration(node) || !node.name) return false;
  if (WAITING_SHAPES.test(`${node.name.text} ${node.heritageClauses?.at(0)?.getText() ?? ''}`))
    return false;
  return (
    /(Cursor|Terminal|Stage|Junction)$/.test(node.name.text) ||
    node.members.some(
      (one) => ts.isMethodDeclaration(one) && /^(pull|step)$/.test(one.name.getText()),
    ) ||
    hasTag(node, 'fusible')
  );
}

/** A file that keeps a signal in a field, an array or a queue. */
const STORES_SIGNALS = /(?<![=!])= (DONE|WAIT|SKIP);|\w\??: Pulled<[^;{]*;|<Pulled</;

function ownerOf(owner: ts.ClassDeclaration, stripped: readonly ts.MethodDeclaration[]): Owner {
  const parameters = owner.members
    .filter(ts.isConstructorDeclaration)
    .flatMap((one) => one.parameters);
  const has = (field: ts.Declaration, flags: number): boolean =>
    Boolean(ts.getCombinedModifierFlags(field) & flags);
  const fields = [
    ...owner.members.filter(ts.isPropertyDeclaration),
    ...parameters.filter((one) => ts.isParameterPropertyDeclaration(one, one.parent)),
  ].filter((field) => !has(field, ts.ModifierFlags.Ambient | ts.ModifierFlags.Static));
  // A fixed value is looked into, which a user's own, perhaps a Proxy, must not be.
  const changing = fields.filter(
    (field) =>
      !has(field, ts.ModifierFlags.Readonly) ||
      /^([A-Z]|unknown)$/.test(field.type?.getText() ?? ''),
  );
  const namesOf = (list: readonly ts.NamedDeclaration[]): string[] =>
    list.map(({ name }) => name?.getText() ?? '');
  return {
    fixed: namesOf(fields.filter((field) => !changing.includes(field))),
    changing: namesOf(changing),
    flags: namesOf(
      changing.filter(
        (one) => !one.type && /^(true|false)$/.test(one.initializer?.getText() ?? ''),
      ),
    ),
    cold: [
      ...ONCE,
      ...namesOf(owner.members.filter((member) => hasTag(member, 'cold'))),
      ...namesOf(stripped.filter((method) => !ts.isIdentifier(method.name) || !canInline(method))),
    ],
    signalling: [
      'stop',
      ...namesOf(
        owner.members
          .filter(ts.isMethodDeclaration)
          .filter((method) => hasTag(method, 'cold') && method.type?.getText() === 'Signal'),
      ),
    ],
    storesSignals: STORES_SIGNALS.test(owner.getSourceFile().text),
    scope: [],
  };
}

function provisosOf({ members }: ts.ClassDeclaration): [Provisos] | [] {
  const provisos: Provisos = {};
  for (const member of members) {
    for (const { tagName, comment } of ts.getJSDocTags(member)) {
      const tag = tagName.text;
      if (tag !== 'setIf' && tag !== 'countedFor') continue;
      const words = (comment as string).trim().split(' ') as [string, string?];
      provisos[member.name?.getText() ?? ''] = [tag, ...words];
    }
  }
  return Object.keys(provisos).length > 0 ? [provisos] : [];
}

function blueprintOf(typed: ts.ClassDeclaration, stripped: ts.ClassDeclaration): string {
  const all = stripped.members.filter(ts.isMethodDeclaration);
  if (all.some((one) => one.name.getText() === 'pull' && WAITS.test(one.getText()))) return '';
  const owner = ownerOf(typed, all);
  const methods: Record<string, Method> = {};
  for (const method of all) {
    const name = method.name.getText();
    if (!owner.cold.includes(name)) methods[name] = new MethodReader(method, owner).read();
  }
  const members: Members = [owner.fixed, owner.changing, methods, ...provisosOf(typed)];
  return written(`${typed.name?.text ?? ''}.prototype`, owner, members);
}

/** A function is like a class whose only method is `call`. */
function functionBlueprintOf(stripped: ts.FunctionDeclaration): string {
  const name = stripped.name?.text ?? '';
  if (!canInline(stripped)) throw new Error(`${name} cannot be @fusible`);
  const owner: Owner = {
    fixed: [],
    changing: [],
    flags: [],
    cold: [],
    signalling: [],
    storesSignals: true,
    scope: [],
  };
  return written(name, owner, [[], [], { call: new MethodReader(stripped, owner).read() }]);
}

function written(name: string, { scope }: Owner, members: Members): string {
  // A runtime reads past a string much sooner than past as much code, so this loads faster.
  const data = JSON.stringify(members).replace(/['\\]/g, '\\$&');
  return `[${name},[${scope.join()}],'${data}'],`;
}

const parse = (text: string): ts.SourceFile =>
  ts.createSourceFile('cursor.ts', text, ts.ScriptTarget.Latest, true);

/** The elements of an array of blueprints, to stand in the same module. Empty if it has none. */
export function readBlueprints(source: string): string {
  const mayHaveSome = /^(export )?(abstract )?class |@fusible/m.test(source);
  const statements = mayHaveSome ? [...parse(source).statements] : [];
  const typed = statements.filter(isFusible);
  const functions = statements
    .filter(ts.isFunctionDeclaration)
    .filter((one) => hasTag(one, 'fusible'));
  if (typed.length + functions.length === 0) return '';
  const compilerOptions = {
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    verbatimModuleSyntax: true,
    removeComments: true,
  };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  const stripped = parse(outputText).statements;
  const twinOf = <T extends ts.DeclarationStatement>({ kind, name }: T): T =>
    stripped.find((one) => one.kind === kind && (one as T).name?.text === name?.text) as T;
  return [
    ...typed.map((one) => blueprintOf(one, twinOf(one))),
    ...functions.map((one) => functionBlueprintOf(twinOf(one))),
  ].join('');
}
