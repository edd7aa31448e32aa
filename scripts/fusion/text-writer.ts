// Writes an expression or a simple statement as a blueprint's text: without types, and with marks.
import ts from 'typescript';
import type { Text } from '../../src/fusion/blueprint.ts';

/** What the methods of one class have in common. */
export interface Owner {
  checker: ts.TypeChecker;
  /** Collects the names that they take from their module. */
  moduleNames: string[];
  /** Whether a field holds one value for life, which generated code may look into. */
  isFixed: (field: ts.Symbol | undefined) => boolean;
}

export function unsupported(node: ts.Node, form: string): Error {
  const file = node.getSourceFile();
  const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  return new Error(
    `${file.fileName}:${line}: fusion cannot inline ${form}; move it to a method tagged @cold`,
  );
}

export const isThis = (node: ts.Node): boolean => node.kind === ts.SyntaxKind.ThisKeyword;

function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isBinaryExpression(parent) || parent.left !== node) return false;
  const { kind } = parent.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether this is `const { a, b: c } = this`. */
function takesFields(
  node: ts.Node,
): node is ts.VariableDeclaration & { name: ts.ObjectBindingPattern } {
  if (!ts.isVariableDeclaration(node) || !ts.isObjectBindingPattern(node.name)) return false;
  const isPlain = node.name.elements.every((one) => !one.initializer && !one.dotDotDotToken);
  return isPlain && node.initializer !== undefined && isThis(node.initializer);
}

const keyOf = (element: ts.BindingElement): string =>
  (element.propertyName ?? element.name).getText();

function join(texts: Text[]): Text {
  const wouldMerge = (a: string, b: string): boolean =>
    /[\w$@#][\w$@#]|\+\+|--/.test(a.slice(-1) + b.charAt(0));
  return texts.reduce((all, text) => all + (wouldMerge(all, text) ? ' ' : '') + text, '');
}

export class TextWriter {
  private readonly locals: unknown[] = [];

  constructor(
    private readonly method: ts.Node,
    private readonly owner: Owner,
  ) {}

  /** The mark of a variable or a label, by its symbol or by any other key. */
  local(key: unknown): Text {
    if (!this.locals.includes(key)) this.locals.push(key);
    return `#${this.locals.indexOf(key)}`;
  }

  /** The field that `this.name` reads, or that a variable of `const { name } = this` stands for. */
  fieldOf(node: ts.Node): ts.Symbol | undefined {
    const { checker, isFixed } = this.owner;
    const symbol = this.symbolOf(node);
    if (ts.isPropertyAccessExpression(node)) return isThis(node.expression) ? symbol : undefined;
    const element = symbol?.valueDeclaration;
    if (!element || !ts.isBindingElement(element) || !takesFields(element.parent.parent)) return;
    const field = checker.getTypeAtLocation(element.parent).getProperty(keyOf(element));
    const isConst = ts.getCombinedNodeFlags(element) & ts.NodeFlags.Const;
    return isConst && isFixed(field) ? field : undefined;
  }

  write(node: ts.Node): Text {
    if (ts.isFunctionLike(node) || ts.isClassLike(node)) throw unsupported(node, 'a closure');
    if (node.kind === ts.SyntaxKind.SuperKeyword) throw unsupported(node, 'super');
    if (ts.isPrivateIdentifier(node)) throw unsupported(node, 'a #private name');
    if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node)) {
      return this.write(node.expression);
    }
    if (isThis(node)) return '#';
    if (ts.isIdentifier(node)) return this.variable(node);
    if (ts.isPropertyAccessExpression(node)) return this.property(node);
    if (ts.isVariableStatement(node)) return this.declarations(node.declarationList);
    if (ts.isShorthandPropertyAssignment(node)) return `${node.name.text}:${this.write(node.name)}`;
    if (ts.isPropertyAssignment(node) && ts.isIdentifier(node.name)) {
      return `${node.name.text}:${this.write(node.initializer)}`;
    }
    if (
      ts.isBindingElement(node) &&
      ts.isObjectBindingPattern(node.parent) &&
      !node.dotDotDotToken
    ) {
      const fallback = node.initializer ? `=${this.write(node.initializer)}` : '';
      return `${keyOf(node)}:${this.write(node.name)}${fallback}`;
    }
    return this.newArray(node) ?? this.tokens(node);
  }

  /** A field that never changes is read where it is used, so its variable is left out. */
  declarations(list: ts.VariableDeclarationList): Text {
    if (!(list.flags & (ts.NodeFlags.Const | ts.NodeFlags.Let))) throw unsupported(list, 'var');
    const each = list.declarations.flatMap((one) => {
      if (!takesFields(one)) {
        return this.write(one.name) + (one.initializer ? `=${this.write(one.initializer)}` : '');
      }
      const changing = one.name.elements.filter(({ name }) => !this.fieldOf(name));
      return changing.map((element) => `${this.write(element.name)}=#${keyOf(element)}`);
    });
    return each.length > 0 ? join(['let', `${each.join()};`]) : '';
  }

  private symbolOf(node: ts.Node): ts.Symbol | undefined {
    const { checker } = this.owner;
    return ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
  }

  private tokens(node: ts.Node): Text {
    const { typeArguments } = node as Partial<ts.CallExpression>;
    const isType = ({ pos, end }: ts.Node): boolean =>
      typeArguments !== undefined && end >= typeArguments.pos && pos <= typeArguments.end;
    const children = node.getChildren().filter((one) => !ts.isJSDoc(one) && !isType(one));
    if (children.length > 0) return join(children.map((child) => this.write(child)));
    // Only a literal can hold the characters that marks begin with, and it can escape them.
    return node.getText().replaceAll('#', '\\x23').replaceAll('@', '\\x40');
  }

  private property(node: ts.PropertyAccessExpression): Text {
    if (!isThis(node.expression) || ts.isPrivateIdentifier(node.name)) {
      const name = ts.isIdentifier(node.name) ? node.name.text : this.write(node.name);
      return `${this.write(node.expression)}${node.questionDotToken ? '?.' : '.'}${name}`;
    }
    const { checker } = this.owner;
    const type = checker.getTypeOfSymbol(this.symbolOf(node) as ts.Symbol);
    // The truth of a value of unknown type takes five tests, and this takes one.
    const isFlag = type === checker.getBooleanType() && !isAssigned(node);
    return isFlag ? `(#${node.name.text}===true)` : `#${node.name.text}`;
  }

  private variable(name: ts.Identifier): Text {
    const field = this.fieldOf(name);
    if (field) return `#${field.name}`;
    const { checker, moduleNames } = this.owner;
    const symbol = this.symbolOf(name);
    const declaration = symbol?.declarations?.[0];
    if (name.text === 'arguments') throw unsupported(name, 'arguments');
    if (!symbol || declaration?.getSourceFile() !== name.getSourceFile()) return name.text;
    if (ts.findAncestor(declaration, (outer) => outer === this.method)) return this.local(symbol);
    const isImported = symbol.flags & ts.SymbolFlags.Alias;
    const { valueDeclaration } = isImported ? checker.getAliasedSymbol(symbol) : symbol;
    if (valueDeclaration && ts.getCombinedNodeFlags(valueDeclaration) & ts.NodeFlags.Let) {
      throw unsupported(name, `the module's variable ${name.text}`);
    }
    if (!moduleNames.includes(name.text)) moduleNames.push(name.text);
    return `@${moduleNames.indexOf(name.text)}`;
  }

  private newArray(node: ts.Node): Text | undefined {
    if (ts.isNewExpression(node) && node.arguments?.length === 1) {
      const isArray = ts.isIdentifier(node.expression) && this.write(node.expression) === 'Array';
      return isArray ? `@[](${this.write(node.arguments[0])})` : undefined;
    }
    if (!ts.isArrayLiteralExpression(node) || isAssigned(node)) return undefined;
    const { elements } = node;
    if (elements.some((one) => ts.isSpreadElement(one) || ts.isOmittedExpression(one))) return;
    return `@[${elements.length}](${elements.map((one) => this.write(one)).join()})`;
  }
}
