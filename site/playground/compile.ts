// Turns an example into a module that reports the value of each of its expressions.
import ts from 'typescript';

export type Compiled = { module: string } | { error: string };

interface Library {
  /** The folder that holds the built `iterloom`. */
  address: string;
  /** The entry points that run in a browser. */
  entries: string[];
}

const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };

function withReports(source: string, { address, entries }: Library): string {
  const file = ts.createSourceFile('example.ts', source, ts.ScriptTarget.Latest, true);
  let text = '';
  let copied = 0;
  const replace = (node: ts.Node, replacement: string): void => {
    text += source.slice(copied, node.getStart()) + replacement;
    copied = node.end;
  };
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteral(node) && ts.isImportDeclaration(node.parent)) {
      const entry = JSON.stringify(node.text);
      if (!entries.includes(node.text)) {
        throw new Error(`${entry} cannot be imported here, only ${entries.join(', ')}`);
      }
      return replace(node, JSON.stringify(`${address}${node.text}/index.js`));
    }
    const claim = /^\s*\/\/ (=>|throws) /.exec(source.slice(node.end))?.[1];
    if (!ts.isExpressionStatement(node) || !(claim || node.parent === file)) {
      return node.forEachChild(visit);
    }
    const line = file.getLineAndCharacterOfPosition(node.end).line + 1;
    const report = `$report.value(${line}, (${node.expression.getText()}), ${Boolean(claim)});`;
    const guarded = `try { ${report} } catch (error) { $report.thrown(${line}, error); }`;
    replace(node, claim === 'throws' ? guarded : report);
  };
  visit(file);
  return text + source.slice(copied);
}

export function compile(source: string, library: Library): Compiled {
  const { diagnostics } = ts.transpileModule(source, { compilerOptions, reportDiagnostics: true });
  const mistake = diagnostics?.at(0);
  if (mistake) {
    const line = source.slice(0, mistake.start).split('\n').length;
    const message = ts.flattenDiagnosticMessageText(mistake.messageText, ' ');
    return { error: `SyntaxError on line ${line}: ${message}` };
  }
  try {
    return {
      module: ts.transpileModule(withReports(source, library), { compilerOptions }).outputText,
    };
  } catch (error) {
    return { error: String(error) };
  }
}
