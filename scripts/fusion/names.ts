// Tells what an identifier in a method refers to.
import ts from 'typescript';

function boundBy(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((part) => (ts.isBindingElement(part) ? boundBy(part.name) : []));
}

function declaredBy(node: ts.Node | undefined): string[] {
  if (!node) return [];
  if (ts.isVariableStatement(node)) return declaredBy(node.declarationList);
  if (ts.isVariableDeclarationList(node)) return node.declarations.flatMap(declaredBy);
  if (ts.isVariableDeclaration(node) || ts.isParameter(node)) return boundBy(node.name);
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) {
    return node.name ? [node.name.text] : [];
  }
  const imported = ts.isImportDeclaration(node) ? node.importClause?.namedBindings : undefined;
  return imported && ts.isNamedImports(imported)
    ? imported.elements.map(({ name }) => name.text)
    : [];
}

function declaredIn(scope: ts.Node): string[] {
  if (ts.isBlock(scope) || ts.isSourceFile(scope) || ts.isCaseClause(scope)) {
    return scope.statements.flatMap(declaredBy);
  }
  if (ts.isMethodDeclaration(scope) || ts.isFunctionDeclaration(scope))
    return scope.parameters.flatMap(declaredBy);
  if (ts.isCatchClause(scope)) return declaredBy(scope.variableDeclaration);
  if (ts.isLabeledStatement(scope)) return [scope.label.text];
  const isLoop =
    ts.isForStatement(scope) || ts.isForOfStatement(scope) || ts.isForInStatement(scope);
  return isLoop ? declaredBy(scope.initializer) : [];
}

/** The block, method or module that declares a name, or undefined for a global. */
export function scopeOf(name: ts.Identifier): ts.Node | undefined {
  return ts.findAncestor(name, (scope) => declaredIn(scope).includes(name.text));
}

/** Whether this is the name of a property, rather than of a variable. */
export function isPropertyName(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isBindingElement(parent)) return parent.propertyName === name;
  return (
    (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) &&
    parent.name === name
  );
}

/** Whether a module's variable can be assigned, so that a copy of its value could go stale. */
export function isReassignable(name: string, module: ts.SourceFile): boolean {
  return module.statements.some(
    (statement) =>
      ts.isVariableStatement(statement) &&
      !(statement.declarationList.flags & ts.NodeFlags.Const) &&
      declaredBy(statement).includes(name),
  );
}
