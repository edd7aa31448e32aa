// A lint rule. Each realm, such as a Jest test or a frame, has its own Promise, Date and Error, so
// `instanceof` on one of those is false of a value that another realm made.

/**
 * Whether a name stands for a global, or for something imported from one of Node's modules.
 * @param {string} name
 * @param {import('eslint').Scope.Scope | null} scope
 * @returns {boolean}
 */
function isBuiltIn(name, scope) {
  if (!scope) return true;
  const definition = scope.set.get(name)?.defs.at(0);
  if (!definition) return isBuiltIn(name, scope.upper);
  const source = definition.type === 'ImportBinding' ? definition.parent.source.value : '';
  return String(source).startsWith('node:');
}

/** @type {import('eslint').Rule.RuleModule} */
export const noBuiltInInstanceof = {
  meta: {
    messages: {
      found: 'This is false of a value from another realm. Use a test of values/built-ins.ts.',
    },
  },
  create: (context) => ({
    BinaryExpression(node) {
      if (node.operator !== 'instanceof') return;
      let owner = node.right;
      while (owner.type === 'MemberExpression' && owner.object.type !== 'Super')
        owner = owner.object;
      if (owner.type === 'Identifier' && isBuiltIn(owner.name, context.sourceCode.getScope(node))) {
        context.report({ node, messageId: 'found' });
      }
    },
  }),
};
