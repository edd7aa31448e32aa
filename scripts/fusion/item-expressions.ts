// Tells from its form that an expression gives an item, so that no code need test it for a signal.
import ts from 'typescript';
import { bare, constantOf, membersTakenBy } from './patterns.ts';

const TAKES_OUT = /\.(shift|pop|get)$|^itemAt$/;

/** With `storesSignals`, what is read from a field, an array or a queue may be a signal. */
export function isItem(expression: ts.Expression, storesSignals: boolean): boolean {
  const node = bare(expression);
  const all = (...parts: ts.Expression[]): boolean =>
    parts.every((one) => isItem(one, storesSignals));
  if (ts.isConditionalExpression(node)) return all(node.whenTrue, node.whenFalse);
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    if (/^(&&|\|\||\?\?)=?$/.test(operator)) return all(node.left, node.right);
    return /^[=,]$/.test(operator) ? all(node.right) : true;
  }
  if (ts.isIdentifier(node)) {
    const constant = constantOf(node);
    if (constant && membersTakenBy(constant)) return !storesSignals;
    return constant?.initializer !== undefined && all(constant.initializer);
  }
  if (ts.isCallExpression(node)) {
    // A field that is called unbound is a user's callback, and users never see a signal.
    const callee = node.expression;
    const constant = ts.isIdentifier(callee) ? constantOf(callee) : undefined;
    if (constant) return membersTakenBy(constant) !== undefined;
    return !storesSignals && TAKES_OUT.test(callee.getText());
  }
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
    return !storesSignals;
  return (
    ts.isLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isPrefixUnaryExpression(node) ||
    /^(true|false)$/.test(node.getText())
  );
}
