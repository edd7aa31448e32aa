// Tells from the type checker whether a value may be a signal. It may, unless its type rules that out.
import ts from 'typescript';
import { Kind } from '../../src/fusion/blueprint.ts';

const SYMBOLS: Partial<Record<string, number>> = {
  DONE: Kind.signal,
  WAIT: Kind.signal,
  SKIP: Kind.skip,
};
const ANYTHING = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.ESSymbol;

/** An expression without its parentheses and assertions, which prove nothing. */
export function bare(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? bare(node.expression) : node;
}

function kindsOfType(type: ts.Type): number {
  if (type.isUnion()) return type.types.reduce((all, one) => all | kindsOfType(one), 0);
  if (type.flags & ANYTHING) return Kind.any;
  if (type.flags & ts.TypeFlags.UniqueESSymbol) return SYMBOLS[type.symbol.name] ?? Kind.item;
  // `T & typeof DONE` is how a test for a signal narrows a `T`.
  const parts = type.isIntersection() ? type.types.map(kindsOfType) : [];
  const constraint = type.isTypeParameter() ? type.getConstraint() : undefined;
  return constraint
    ? kindsOfType(constraint)
    : (parts.find((one) => one !== Kind.item) ?? Kind.item);
}

export function kindsOf(expression: ts.Expression, checker: ts.TypeChecker): number {
  const node = bare(expression);
  if (ts.isConditionalExpression(node)) {
    return kindsOf(node.whenTrue, checker) | kindsOf(node.whenFalse, checker);
  }
  const symbol = checker.getSymbolAtLocation(node);
  // The checker keeps a field narrowed across calls, any of which could change it.
  if (symbol && ts.isPropertyAccessExpression(node)) {
    return kindsOfType(checker.getTypeOfSymbol(symbol));
  }
  const declaration = symbol?.valueDeclaration;
  const value = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  const asserted = value && ts.isAsExpression(value) ? kindsOf(value, checker) : 0;
  return asserted | kindsOfType(checker.getTypeAtLocation(node));
}
