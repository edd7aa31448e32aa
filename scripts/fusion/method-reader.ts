// Turns one method, with its types stripped, into the form that src/fusion/blueprint.ts describes.
import ts from 'typescript';
import type { Call, Code, Kind, Method } from '../../src/fusion/blueprint.ts';
import { isItem } from './item-expressions.ts';
import { isPropertyName, isReassignable, scopeOf } from './names.ts';
import {
  bare,
  type CallSite,
  callSiteOf,
  contains,
  endlessLoopOf,
  flagOf,
  guardOf,
  isAssigned,
  isReachedUnchanged,
  loopOf,
  memberOf,
  membersTakenBy,
  newArrayOf,
  type Routine,
} from './patterns.ts';

const CONSTANTS: Partial<Record<string, Kind>> = {
  DONE: 'signal',
  WAIT: 'signal',
  SKIP: 'skip',
};

/** Code that would mean something else in another function, or that holds a blueprint's marks. */
function isBoundToItsPlace(node: ts.Node): boolean {
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return true;
  if (node.kind === ts.SyntaxKind.SuperKeyword) return true;
  if (ts.isParameter(node)) return !/^\w+$/.test(node.getText());
  if (node.getChildCount() === 0 && /[#@]/.test(node.getText())) return true;
  if (!ts.isIdentifier(node) || isPropertyName(node)) return false;
  const scope = scopeOf(node);
  if (scope && ts.isSourceFile(scope)) return isReassignable(node.text, scope);
  return node.text === 'arguments';
}

export function canInline(method: Routine): boolean {
  const isPlain =
    method.modifiers?.every(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? true;
  return isPlain && !method.asteriskToken && !contains(method, isBoundToItsPlace);
}

/** What a method's class says of itself. */
export interface Owner {
  fixed: string[];
  changing: string[];
  /** The changing fields that hold booleans. */
  flags: string[];
  /** The methods that are called, and not inlined. */
  cold: string[];
  /** Those of them that always give a signal. */
  signalling: string[];
  storesSignals: boolean;
  /** Collects the names that its methods take from their module. */
  scope: string[];
}

export class MethodReader {
  private code: Code[number][] = [];
  private readonly locals: string[] = [];
  /** Within a guard, what it has shown its variable to hold. */
  private readonly known = new Map<string, Kind>();
  private readonly loop: ts.ForStatement | undefined;

  constructor(
    private readonly method: Routine,
    private readonly owner: Owner,
  ) {
    const isPull = method.name?.getText() === 'pull';
    this.loop = isPull ? endlessLoopOf(method.body as ts.Block) : undefined;
  }

  read(): Method {
    const parameters = this.method.parameters.map((one) => this.local(one.getText()).slice(0, -1));
    const { statements } = this.method.body as ts.Block;
    this.statements(statements);
    const last = statements.at(-1);
    if (!last || (!ts.isReturnStatement(last) && last !== this.loop)) this.returns(undefined);
    return [parameters, this.code];
  }

  private local(name: string): string {
    if (!this.locals.includes(name)) this.locals.push(name);
    const at = this.locals.indexOf(name);
    return `${at < 26 ? String.fromCharCode(97 + at) : `z${at}`}@`;
  }

  private put(text: string): void {
    const last = this.code.at(-1);
    if (typeof last !== 'string') return void this.code.push(text);
    const wouldJoin = /[\w$@#][\w$@#]|\+\+|--/.test(last.slice(-1) + text.charAt(0));
    this.code[this.code.length - 1] = last + (wouldJoin ? ' ' : '') + text;
  }

  private capture(write: () => void): Code {
    const outer = this.code;
    const inner = (this.code = []);
    write();
    this.code = outer;
    return inner;
  }

  private text(expression: ts.Node): string {
    return this.capture(() => this.node(expression))[0] as string;
  }

  private variable(name: ts.Identifier): string {
    const scope = scopeOf(name);
    if (!scope) return name.text;
    if (!ts.isSourceFile(scope)) return this.local(name.text);
    if (!this.owner.scope.includes(name.text)) this.owner.scope.push(name.text);
    return `@${this.owner.scope.indexOf(name.text)}`;
  }

  private node(node: ts.Node): void {
    const member = memberOf(node);
    const taken = membersTakenBy(node);
    const parts = newArrayOf(node);
    if (ts.isIfStatement(node)) return this.ifStatement(node);
    // The truth of a value of unknown type takes five tests, and this takes one.
    if (member && this.owner.flags.includes(member) && !isAssigned(node))
      this.put(`(#${member}===true)`);
    else if (member) this.put(`#${member}`);
    else if (node.kind === ts.SyntaxKind.ThisKeyword) this.put('#');
    else if (ts.isIdentifier(node)) this.identifier(node);
    else if (parts) {
      const mark = ts.isNewExpression(node) ? '@[]' : `@[${parts.length}]`;
      this.put(`${mark}(${parts.map((one) => this.text(one)).join()})`);
    } else if (taken) {
      const each = taken.map(
        (one) => `${this.local(one.name.getText())}=#${(one.propertyName ?? one.name).getText()}`,
      );
      this.put(each.join());
    } else if (ts.isBlock(node)) this.block(() => this.statements(node.statements));
    else if (ts.isReturnStatement(node)) this.leaving(node, () => this.returns(node.expression));
    else if (node === this.loop) {
      this.node(this.loop.statement);
      this.again();
    } else if (this.loop && ts.isContinueStatement(node) && loopOf(node) === this.loop) {
      this.leaving(node, () => this.again());
    } else if (ts.isExpressionStatement(node) && callSiteOf(node.expression, this.owner.fixed)) {
      const site = callSiteOf(node.expression, this.owner.fixed) as CallSite;
      this.block(() => this.code.push({ ...this.callOf(site), into: this.local('') }));
    } else if (node.getChildCount() > 0) for (const child of node.getChildren()) this.node(child);
    else if (node.getWidth() > 0) this.put(node.getText());
  }

  private identifier(name: ts.Identifier): void {
    const { parent } = name;
    if (isPropertyName(name)) return this.put(name.text);
    const isShorthand =
      ts.isShorthandPropertyAssignment(parent) ||
      (ts.isBindingElement(parent) &&
        ts.isObjectBindingPattern(parent.parent) &&
        !parent.propertyName &&
        !parent.dotDotDotToken &&
        parent.name === name);
    this.put((isShorthand ? `${name.text}:` : '') + this.variable(name));
  }

  private block(write: () => unknown): void {
    this.put('{');
    write();
    this.put('}');
  }

  private ifStatement({ expression, thenStatement, elseStatement }: ts.IfStatement): void {
    this.put(`if(${this.text(expression)})`);
    this.branch(expression, () => this.inner(thenStatement));
    if (!elseStatement) return;
    this.put('else');
    this.node(elseStatement);
  }

  /** A statement without braces of its own, for where there are some already. */
  private inner(statement: ts.Statement): void {
    if (ts.isBlock(statement)) this.statements(statement.statements);
    else if (ts.isReturnStatement(statement)) this.returns(statement.expression);
    else this.node(statement);
  }

  private branch(condition: ts.Expression, write: () => void): void {
    const when = flagOf(condition);
    const isFixed = when !== undefined && !this.owner.changing.includes(when);
    this.block(() => (isFixed ? this.code.push({ when, code: this.capture(write) }) : write()));
  }

  /** What a jump becomes may be several statements, which need braces unless they are in a list. */
  private leaving(jump: ts.Statement, write: () => void): void {
    if (ts.isBlock(jump.parent)) write();
    else this.block(write);
  }

  private again(): void {
    if (this.loop?.incrementor) this.put(`${this.text(this.loop.incrementor)};`);
    this.code.push(['again']);
  }

  private callOf({ method, field, index, args }: CallSite): Call {
    const items = args.flatMap((one, at) => (isItem(one, this.owner.storesSignals) ? at : []));
    return {
      method,
      ...(field && { field }),
      ...(items.length > 0 && { items }),
      ...(index && { index: this.text(index) }),
      ...(args.length > 0 && { args: args.map((one) => this.text(one)) }),
    };
  }

  private returns(expression: ts.Expression | undefined): void {
    if (!expression) return void this.code.push(['item', 'void 0']);
    const value = bare(expression);
    const isSure = isItem(value, this.owner.storesSignals);
    const kind = isSure ? 'item' : this.kindOf(value.getText());
    const site = callSiteOf(value, this.owner.fixed);
    if (ts.isConditionalExpression(value)) {
      this.put(`if(${this.text(value.condition)})`);
      this.branch(value.condition, () => this.returns(value.whenTrue));
      this.returns(value.whenFalse);
    } else if (site && !kind) this.code.push(this.callOf(site));
    else {
      const isUnchanged = kind === 'signal' && isReachedUnchanged(value, this.method);
      this.code.push([isUnchanged ? 'unchanged' : (kind ?? 'any'), this.text(expression)]);
    }
  }

  private kindOf(text: string): Kind | undefined {
    if (this.owner.signalling.some((name) => text === `this.${name}()`)) return 'signal';
    return this.known.get(text) ?? CONSTANTS[text];
  }

  private statements(list: readonly ts.Statement[]): void {
    for (let at = 0; at < list.length; at++) {
      const statement = list[at];
      const declared = ts.isVariableStatement(statement) ? statement.declarationList : undefined;
      const isOneConstant =
        declared?.declarations.length === 1 && declared.flags & ts.NodeFlags.Const;
      const only = isOneConstant ? declared.declarations[0] : undefined;
      const call = only?.initializer && ts.isIdentifier(only.name) && this.callIn(only.initializer);
      if (!call) this.node(statement);
      else if (this.assigns(only, call, list.at(at + 1))) at++;
    }
  }

  private callIn(expression: ts.Expression): Call | undefined {
    const value = bare(expression);
    const siteOf = (one: ts.Expression): CallSite | undefined => callSiteOf(one, this.owner.fixed);
    const site = siteOf(value);
    if (site) return this.callOf(site);
    if (!ts.isConditionalExpression(value) || !siteOf(value.whenFalse)) return undefined;
    return { method: '', choice: this.capture(() => this.returns(value)) };
  }

  /** Writes `const name = call()`, and tells whether `next` was its guard and is written too. */
  private assigns(
    declaration: ts.VariableDeclaration,
    value: Call,
    next: ts.Statement | undefined,
  ): boolean {
    const name = declaration.name.getText();
    const call: Call = { ...value, into: this.local(name) };
    const guard = guardOf(next, name);
    if (guard) {
      call.test = guard.test;
      if (guard.handsOn) call.handsOn = 1;
      if (guard.ending && this.owner.cold.includes(guard.ending)) call.ends = 1;
      const isCold = this.owner.cold.includes(guard.delegate ?? '');
      if (isCold && isReachedUnchanged(declaration, this.method)) call.delegates = 1;
      this.known.set(name, guard.test);
      if (!guard.isPlain) call.handler = this.capture(() => this.inner(guard.handler));
      this.known.delete(name);
    }
    this.code.push(call);
    return guard !== undefined;
  }
}
