// The forms in a cursor's code that the loop writer can do better than to copy.
import ts from 'typescript';
import type { Call } from '../../src/fusion/blueprint.ts';
import { scopeOf } from './names.ts';

export type Routine = ts.MethodDeclaration | ts.FunctionDeclaration;

export function bare(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? bare(node.expression) : node;
}

const isThis = (node: ts.Node): boolean => node.kind === ts.SyntaxKind.ThisKeyword;

/** The `name` of `this.name`. */
export function memberOf(node: ts.Node): string | undefined {
  return ts.isPropertyAccessExpression(node) && isThis(node.expression)
    ? node.name.text
    : undefined;
}

/** The parts of `const { a, b: c } = this`. */
export function membersTakenBy(node: ts.Node): readonly ts.BindingElement[] | undefined {
  if (!ts.isVariableDeclaration(node) || !node.initializer || !isThis(node.initializer)) return;
  if (!ts.isObjectBindingPattern(node.name)) return;
  const { elements } = node.name;
  return elements.every((part) => !part.initializer && !part.dotDotDotToken) ? elements : undefined;
}

/** The declaration of a local constant. */
export function constantOf(name: ts.Identifier): ts.VariableDeclaration | undefined {
  const scope = scopeOf(name);
  if (!scope || !ts.isBlock(scope)) return undefined;
  return scope.statements
    .filter(ts.isVariableStatement)
    .filter(({ declarationList }) => declarationList.flags & ts.NodeFlags.Const)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .find((one) =>
      (membersTakenBy(one) ?? [one]).some((part) => part.name.getText() === name.text),
    );
}

export interface CallSite {
  method: string;
  field: string | undefined;
  index: ts.Expression | undefined;
  args: readonly ts.Expression[];
}

/** A call of the object's own method, of a source's `pull`, or of a method of one of `helpers`. */
export function callSiteOf(
  expression: ts.Expression,
  helpers: readonly string[],
): CallSite | undefined {
  const call = bare(expression);
  if (!ts.isCallExpression(call) || ts.isOptionalChain(call)) return;
  const { expression: callee, arguments: args } = call;
  if (!ts.isPropertyAccessExpression(callee) || args.some(ts.isSpreadElement)) return;
  const method = callee.name.text;
  const target = callee.expression;
  if (isThis(target)) return { method, field: undefined, index: undefined, args };
  const isIndexed = ts.isElementAccessExpression(target);
  const holder = isIndexed ? target.expression : target;
  const index = isIndexed ? target.argumentExpression : undefined;
  const field = memberOf(holder) ?? (holder.getText() === 'sources' ? 'sources' : undefined);
  // The index is tested once for each source, so it must be a plain read.
  if (!field || (index && !/^(this\.)?\w+$/.test(index.getText()))) return;
  const isHelper = !index && helpers.includes(field) && !(method in [] || method in new Map());
  return method === 'pull' || isHelper ? { method, field, index, args } : undefined;
}

function alwaysLeaves(statement: ts.Statement | undefined): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return alwaysLeaves(statement.statements.at(-1));
  return (
    ts.isReturnStatement(statement) ||
    ts.isThrowStatement(statement) ||
    ts.isBreakOrContinueStatement(statement)
  );
}

export interface Guard {
  test: NonNullable<Call['test']>;
  handler: ts.Statement;
  /** The handler is `return name`. */
  isPlain: boolean;
  /** The first thing that the handler does is to return `WAIT`, if that is the signal. */
  handsOn: boolean;
  /** The method that the handler calls for `DONE`, if it does nothing else. */
  ending?: string | undefined;
  /** The method that the handler passes either signal to, if it does nothing else. */
  delegate?: string | undefined;
}

/** Reads `if (isSignal(name)) …` or `if (isSkip(name)) …`, where the rest runs only if not so. */
export function guardOf(statement: ts.Statement | undefined, name: string): Guard | undefined {
  if (!statement || !ts.isIfStatement(statement) || statement.elseStatement) return;
  const { expression, thenStatement: handler } = statement;
  const condition = expression.getText();
  if (!alwaysLeaves(handler)) return;
  if (condition === `isSkip(${name})`)
    return { test: 'skip', handler, isPlain: false, handsOn: false };
  if (condition !== `isSignal(${name})`) return;
  const first = (ts.isBlock(handler) ? handler.statements[0] : handler)
    .getText()
    .replace(/\s+/g, ' ');
  const isPlain = first === `return ${name};`;
  const returnsWait = [
    `return ${name} === WAIT \\? ${name} :`,
    `return ${name} === DONE \\? [^?]+ : ${name};`,
    `if \\(${name} === WAIT\\) return ${name};`,
  ];
  const handsOn = isPlain || new RegExp(`^(${returnsWait.join('|')})`).test(first);
  const ending = handsOn ? /^return [^;]*?[?:] this\.(\w+)\(\)[^(]*$/.exec(first)?.[1] : undefined;
  const delegate = new RegExp(`^return this\\.(\\w+)\\(${name}\\);$`).exec(first)?.[1];
  return { test: 'signal', handler, isPlain, handsOn, ending, delegate };
}

/** The field without which a condition is false, as in `this.isAsync && …`. */
export function flagOf(condition: ts.Expression): string | undefined {
  const test = bare(condition);
  const isAnd = ts.isBinaryExpression(test) && test.operatorToken.getText() === '&&';
  if (isAnd) return flagOf(test.left);
  const constant = ts.isIdentifier(test) ? constantOf(test) : undefined;
  const taken =
    constant && membersTakenBy(constant)?.find(({ name }) => name.getText() === test.getText());
  return taken ? (taken.propertyName ?? taken.name).getText() : memberOf(test);
}

export function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isBinaryExpression(parent) || parent.left !== node) return false;
  const { kind } = parent.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether a `pull` comes to a returned value without a call or an assignment on the way. */
export function isReachedUnchanged(value: ts.Node, method: Routine): boolean {
  const hasEffect = (node: ts.Node): boolean =>
    node.end <= value.pos &&
    (ts.isCallOrNewExpression(node) ||
      isAssigned(node) ||
      /^(\+\+|--)|(\+\+|--)$/.test(node.getText()));
  // What another `return`, or the other side of a condition, evaluates is not on the way.
  const isOnTheWay = (node: ts.Node): boolean =>
    !ts.findAncestor(node, (outer) => {
      if (outer === method) return 'quit';
      const { parent } = outer;
      const isSide = ts.isConditionalExpression(parent) && parent.condition !== outer;
      const isOther = outer.end <= value.pos;
      return isOther && (ts.isReturnStatement(outer) || (isSide && parent.end >= value.end));
    });
  const loop = ts.findAncestor(value, (node) => ts.isIterationStatement(node, false));
  if (
    method.name?.getText() !== 'pull' ||
    (loop && loop !== endlessLoopOf(method.body as ts.Block))
  )
    return false;
  return !contains(method, (node) => hasEffect(node) && isOnTheWay(node));
}

/** The arguments of `new Array(length)`, or the elements of a plain array literal. */
export function newArrayOf(node: ts.Node): readonly ts.Expression[] | undefined {
  if (ts.isNewExpression(node)) {
    return node.expression.getText() === 'Array' && node.arguments?.length === 1
      ? node.arguments
      : undefined;
  }
  if (!ts.isArrayLiteralExpression(node) || isAssigned(node)) return undefined;
  const isOdd = (one: ts.Node): boolean => ts.isSpreadElement(one) || ts.isOmittedExpression(one);
  return node.elements.some(isOdd) ? undefined : node.elements;
}

/** The loop that a `break` or `continue` without a label belongs to. */
export function loopOf(jump: ts.BreakOrContinueStatement): ts.Node | undefined {
  if (jump.label) return undefined;
  return ts.findAncestor(
    jump,
    (node) =>
      ts.isIterationStatement(node, false) ||
      (ts.isBreakStatement(jump) && ts.isSwitchStatement(node)),
  );
}

export function contains(node: ts.Node, test: (inner: ts.Node) => boolean): boolean {
  return node.forEachChild((child) => test(child) || contains(child, test)) === true;
}

/**
 * The `for (;;)` that is all of a `pull`, but for reading fields. Since a pull resumes where it left
 * off, going round that loop is the same as being pulled again.
 */
export function endlessLoopOf(body: ts.Block): ts.ForStatement | undefined {
  const loop = body.statements.at(-1);
  if (!loop || !ts.isForStatement(loop) || loop.initializer || loop.condition) return;
  const readsFields = (statement: ts.Statement): boolean =>
    ts.isVariableStatement(statement) &&
    Boolean(statement.declarationList.flags & ts.NodeFlags.Const) &&
    statement.declarationList.declarations.every(membersTakenBy);
  const breaks = contains(loop, (node) => ts.isBreakStatement(node) && loopOf(node) === loop);
  return body.statements.slice(0, -1).every(readsFields) && !breaks ? loop : undefined;
}
