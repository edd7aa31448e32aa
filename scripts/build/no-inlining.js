// The minifier of webpack 5.114 inlines a function that is called once. Given `outer(inner(a, b))`,
// where `outer` is a single `return`, it inlines both and loses `inner`: `toArray(map(a, b))` turns
// into `toArray((a, b))`. It leaves alone a function that mentions its own name, so this plugin
// starts each with `void name;`. Minifiers remove the statement, and it has no effect when run.
import { RolldownMagicString } from 'rolldown';
import { namesIn } from './names-in.js';

/** @import { ESTree } from 'rolldown/utils' */

/**
 * @param {ESTree.Node} statement
 * @param {string} name
 */
function declares(statement, name) {
  return (
    statement.type === 'VariableDeclaration' &&
    statement.declarations.some(({ id }) => namesIn(id).includes(name))
  );
}

/** @returns {import('rolldown').Plugin} */
export function noInlining() {
  return {
    name: 'no-inlining',
    // By default Rolldown ends with a pass that removes dead code, and would remove the statement.
    outputOptions: (options) => ({ ...options, minify: false }),
    renderChunk(code, _chunk, { format }) {
      if (format !== 'es') return null;
      const text = new RolldownMagicString(code);
      for (const node of this.parse(code).body) {
        if (node.type !== 'FunctionDeclaration' || !node.id || !node.body) continue;
        const { name } = node.id;
        // A local variable of the same name could not be read before its declaration.
        if (node.body.body.some((statement) => declares(statement, name))) continue;
        text.appendLeft(node.body.start + '{'.length, ` void ${name};`);
      }
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
    },
  };
}
