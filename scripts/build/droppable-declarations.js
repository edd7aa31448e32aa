// `sideEffects: false` lets a user's bundler drop whole files, but ours are few and large. Within a
// file it keeps every declaration that might have an effect, such as `2 ** 31` or a class with a
// `[Symbol.iterator]` method, with all that it refers to. This plugin marks them as having none.
import { RolldownMagicString } from 'rolldown';
import { namesIn } from './names-in.js';

/** @import { ESTree } from 'rolldown/utils' */

const PURE = '/* @__PURE__ */';

/**
 * Whether every bundler can see for itself that evaluating `node` has no effect.
 * @param {ESTree.Node | null} node
 * @returns {boolean}
 */
function isInert(node) {
  switch (node?.type) {
    case undefined:
    case 'Literal':
    case 'Identifier':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return true;
    case 'UnaryExpression':
      return node.argument.type === 'Literal';
    case 'ArrayExpression':
      return node.elements.every(isInert);
    case 'ObjectExpression':
      return node.properties.every(isInert);
    case 'ClassExpression':
      // webpack keeps an unused class if it extends another.
      return !node.superClass && node.body.body.every(isInert);
    case 'Property':
    case 'MethodDefinition':
      return !node.computed && isInert(node.value);
    case 'PropertyDefinition':
      return !node.computed && (!node.static || isInert(node.value));
    default:
      return false;
  }
}

/**
 * @param {RolldownMagicString} text
 * @param {ESTree.VariableDeclarator} declarator
 */
function markPure(text, { id, init, start, end }) {
  if (!init) return;
  if (id.type !== 'Identifier') {
    // Destructuring may run getters, so it moves inside a call that can be dropped.
    const names = namesIn(id);
    const all = `${names.join('$')}$all`;
    const each = names.map((name, at) => `, ${name} = ${PURE} (() => ${all}[${at}])()`);
    text.appendLeft(start, `${all} = ${PURE} (() => { const `);
    text.appendLeft(end, `; return [${names.join(', ')}]; })()${each.join('')}`);
  } else if (isInert(init)) {
    return;
  } else if (isPlainCall(init)) {
    if (!text.original.slice(id.end, init.start).includes(PURE)) {
      text.appendLeft(init.start, `${PURE} `);
    }
  } else {
    // Inside a call, a class would no longer take its name from the variable.
    if (init.type === 'ClassExpression' && !init.id) {
      text.appendLeft(init.start + 'class'.length, ` ${id.name}`);
    }
    // V8 compiles a `function` in parentheses at once, whereas it would parse an arrow twice.
    text.appendLeft(init.start, `${PURE} (function () { return `);
    text.appendLeft(init.end, '; })()');
  }
}

/** @param {ESTree.Node} node */
function isPlainCall(node) {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
  const { callee } = node;
  const owner = callee.type === 'MemberExpression' && !callee.computed ? callee.object : callee;
  return isInert(owner) && node.arguments.every(isInert);
}

/** @returns {import('rolldown').Plugin} */
export function droppableDeclarations() {
  return {
    name: 'droppable-declarations',
    renderChunk(code, _chunk, { format }) {
      if (format !== 'es') return null;
      const text = new RolldownMagicString(code);
      for (const statement of this.parse(code).body) {
        if (statement.type !== 'VariableDeclaration') continue;
        for (const declarator of statement.declarations) markPure(text, declarator);
      }
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
    },
  };
}
