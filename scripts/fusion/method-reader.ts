// Turns one method into the tree that src/fusion/blueprint.ts describes.
import ts from 'typescript';
import {
  type Call,
  type Guard,
  Kind,
  type Method,
  type Statement,
} from '../../src/fusion/blueprint.ts';
import { bare, kindsOf } from './kinds.ts';
import { isThis, type Owner, TextWriter, unsupported } from './text-writer.ts';

export type Routine = ts.MethodDeclaration | ts.FunctionDeclaration;
type Loop = ts.ForStatement | ts.WhileStatement;

const TESTS: Partial<Record<string, number>> = { isSignal: Kind.signal, isSkip: Kind.skip };
const NOTHING: Statement = ['return', 'void 0', Kind.item];

const isLoop = (node: ts.Node): node is Loop =>
  ts.isForStatement(node) || ts.isWhileStatement(node);

function alwaysLeaves(statement: ts.Statement | undefined): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return alwaysLeaves(statement.statements.at(-1));
  return (
    ts.isReturnStatement(statement) ||
    ts.isThrowStatement(statement) ||
    ts.isBreakOrContinueStatement(statement) ||
    (ts.isForStatement(statement) && !statement.condition && !hasBreak(statement.statement))
  );
}

function hasBreak(node: ts.Node): boolean {
  return ts.isBreakStatement(node) || (!isLoop(node) && node.forEachChild(hasBreak) === true);
}

export class MethodReader {
  /** The object's own methods that this one calls. */
  readonly called = new Set<string>();
  private readonly texts: TextWriter;
  private readonly checker: ts.TypeChecker;

  constructor(
    private readonly method: Routine,
    private readonly owner: Owner,
  ) {
    this.texts = new TextWriter(method, owner);
    this.checker = owner.checker;
  }

  read(): Method {
    const { method } = this;
    const isAsync = ts.getCombinedModifierFlags(method) & ts.ModifierFlags.Async;
    if (isAsync || method.asteriskToken) throw unsupported(method, 'a method that pauses');
    for (const one of method.parameters) {
      if (!ts.isIdentifier(one.name) || one.initializer || one.dotDotDotToken) {
        throw unsupported(one, 'a parameter that is more than a name');
      }
      this.texts.write(one.name);
    }
    const body = method.body as ts.Block;
    return [
      method.parameters.length,
      [...this.list(body), ...(alwaysLeaves(body) ? [] : [NOTHING])],
    ];
  }

  private list(node: ts.Statement | undefined): Statement[] {
    const rest = !node ? [] : ts.isBlock(node) ? [...node.statements] : [node];
    const statements: Statement[] = [];
    for (let next; (next = rest.shift());)
      statements.push(...(this.bind(next, rest) ?? this.statement(next)));
    return statements.filter((statement) => statement !== '');
  }

  private statement(node: ts.Statement): Statement[] {
    const { texts } = this;
    if (ts.isEmptyStatement(node)) return [];
    if (ts.isBlock(node)) return [['block', this.list(node)]];
    if (ts.isReturnStatement(node))
      return node.expression ? this.returns(node.expression) : [NOTHING];
    if (ts.isIfStatement(node)) {
      return this.choice(
        node.expression,
        this.list(node.thenStatement),
        this.list(node.elseStatement),
      );
    }
    if (isLoop(node)) return [this.loop(node)];
    if (ts.isBreakOrContinueStatement(node) && !node.label) {
      const loop = ts.findAncestor(node, isLoop) as Loop;
      return [['break', texts.local(ts.isBreakStatement(node) ? loop : loop.statement)]];
    }
    if (ts.isTryStatement(node) && node.catchClause?.variableDeclaration && !node.finallyBlock) {
      const error = texts.write(node.catchClause.variableDeclaration.name);
      return [['try', this.list(node.tryBlock), error, this.list(node.catchClause.block)]];
    }
    const call = ts.isExpressionStatement(node) && this.call(node.expression);
    if (call) return [['bind', texts.local(node), [call], []]];
    const isSimple =
      ts.isExpressionStatement(node) || ts.isVariableStatement(node) || ts.isThrowStatement(node);
    if (isSimple) return [texts.write(node)];
    throw unsupported(node, `this ${ts.SyntaxKind[node.kind]}`);
  }

  /** Every loop becomes an endless one, in which `continue` breaks out of the body. */
  private loop(node: Loop): Statement {
    const { texts } = this;
    const { initializer, condition, incrementor } = ts.isForStatement(node)
      ? node
      : ({ condition: node.expression } as Partial<ts.ForStatement>);
    const start: Statement[] = [];
    if (initializer) {
      const isList = ts.isVariableDeclarationList(initializer);
      start.push(isList ? texts.declarations(initializer) : `${texts.write(initializer)};`);
    }
    const label = texts.local(node);
    const body: Statement[] = [['block', this.list(node.statement), texts.local(node.statement)]];
    if (condition) body.unshift(['if', `!(${texts.write(condition)})`, [['break', label]], []]);
    if (incrementor) body.push(`${texts.write(incrementor)};`);
    return ['block', [...start, ['loop', body, label]]];
  }

  private choice(test: ts.Expression, then: Statement[], otherwise: Statement[]): Statement[] {
    if (ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken) {
      return this.choice(test.operand, otherwise, then);
    }
    const call = this.call(test);
    if (call) {
      const answer = this.texts.local(test);
      return [
        ['bind', answer, [call], []],
        ['if', answer, then, otherwise],
      ];
    }
    const field = this.texts.fieldOf(bare(test));
    const text = this.texts.write(test);
    return field && this.owner.isFixed(field)
      ? [['if', text, then, otherwise, field.name]]
      : [['if', text, then, otherwise]];
  }

  private returns(expression: ts.Expression): Statement[] {
    const value = bare(expression);
    if (ts.isConditionalExpression(value)) {
      return this.choice(
        value.condition,
        this.returns(value.whenTrue),
        this.returns(value.whenFalse),
      );
    }
    return [this.call(value) ?? ['return', this.texts.write(value), this.kinds(value)]];
  }

  /** As the checker tells, and also by the tests before it, which do not narrow an `unknown`. */
  private kinds(value: ts.Expression): number {
    let kinds = kindsOf(value, this.checker);
    const symbol = ts.isIdentifier(value) ? this.checker.getSymbolAtLocation(value) : undefined;
    const declaration = symbol?.valueDeclaration;
    if (!declaration || !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)) return kinds;
    for (const statement of ts.findAncestor(declaration, ts.isBlock)?.statements ?? []) {
      if (statement.end <= value.pos) kinds &= ~(this.guardKind(statement, symbol) ?? 0);
    }
    return kinds || Kind.any;
  }

  /** A call of a step's `callback`, of a source's `pull`, or of the object's or a helper's method. */
  private call(expression: ts.Expression): Call | undefined {
    const node = bare(expression);
    if (!ts.isCallExpression(node) || ts.isOptionalChain(node)) return undefined;
    const { expression: callee, arguments: given } = node;
    if (given.some(ts.isSpreadElement)) return undefined;
    const args = (): string[] => given.map((one) => this.texts.write(one));
    if (this.texts.fieldOf(callee)?.name === 'callback')
      return ['call', 'callback', args(), Kind.any];
    if (!ts.isPropertyAccessExpression(callee)) return undefined;
    const declaration = this.checker.getSymbolAtLocation(callee)?.declarations?.[0];
    const isMethod =
      declaration && (ts.isMethodDeclaration(declaration) || ts.isMethodSignature(declaration));
    if (!isMethod || declaration.getSourceFile().isDeclarationFile) return undefined;
    const method = callee.name.text;
    const kinds = kindsOf(node, this.checker) & (method === 'pull' ? ~Kind.skip : Kind.any);
    const target = bare(callee.expression);
    if (isThis(target)) return (this.called.add(method), ['call', method, args(), kinds]);
    const index = ts.isElementAccessExpression(target) ? target.argumentExpression : undefined;
    const field = this.texts.fieldOf(
      ts.isElementAccessExpression(target) ? target.expression : target,
    );
    // A helper such as a queue takes what it holds for items, which is wrong if it holds signals.
    if (!field || (method !== 'pull' && (index || kinds !== Kind.item))) return undefined;
    if (!index) return ['call', method, args(), kinds, field.name];
    // The index is tested once for each source, so it must be a plain read.
    const isPlain =
      ts.isIdentifier(index) || ts.isNumericLiteral(index) || this.texts.fieldOf(index);
    return isPlain
      ? ['call', method, args(), kinds, field.name, this.texts.write(index)]
      : undefined;
  }

  private endsInCall(expression: ts.Expression): boolean {
    const value = bare(expression);
    return ts.isConditionalExpression(value)
      ? this.endsInCall(value.whenTrue) || this.endsInCall(value.whenFalse)
      : this.call(value) !== undefined;
  }

  /** Reads `const name = call()`, and takes the tests of `name` that follow it from `rest`. */
  private bind(node: ts.Statement, rest: ts.Statement[]): Statement[] | undefined {
    if (!ts.isVariableStatement(node) || node.declarationList.declarations.length > 1) return;
    const [{ name, initializer }] = node.declarationList.declarations;
    if (!initializer || !ts.isIdentifier(name) || !this.endsInCall(initializer)) return undefined;
    const symbol = this.checker.getSymbolAtLocation(name);
    const guards: Guard[] = [];
    for (let kind; (kind = this.guardKind(rest.at(0), symbol));) {
      guards.push([kind, this.list((rest.shift() as ts.IfStatement).thenStatement)]);
    }
    return [['bind', this.texts.write(name), this.returns(initializer), guards]];
  }

  /** What `if (isSignal(name)) …` or `if (isSkip(name)) …` keeps from the statements after it. */
  private guardKind(
    node: ts.Statement | undefined,
    symbol: ts.Symbol | undefined,
  ): number | undefined {
    if (!node || !ts.isIfStatement(node) || node.elseStatement) return undefined;
    const test = node.expression;
    if (!ts.isCallExpression(test) || !alwaysLeaves(node.thenStatement)) return undefined;
    const [tested] = test.arguments;
    const callee = this.checker.getResolvedSignature(test)?.declaration;
    const kind = callee && ts.isFunctionDeclaration(callee) && TESTS[callee.name?.text ?? ''];
    return kind && this.checker.getSymbolAtLocation(tested) === symbol ? kind : undefined;
  }
}
