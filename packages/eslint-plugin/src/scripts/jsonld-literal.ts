import type { Range } from '@answerwright/core';
import type { DataPath } from '@answerwright/core/internal';
import { analyse, COMPUTED, describeProblem, isSchemaOrg, readJsonLd } from '@answerwright/validate/internal';
import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';
import { follow, keyOf, propertyOf, type ScriptContext, type ScriptRuleBody, stringOf, unwrap } from './syntax.js';

export const jsonldLiteral: ScriptRuleBody = (context) => {
  const read = new Set<TSESTree.Node>();

  /** The literal as data. Where code goes on to change it, every object may gain properties. */
  function toData(written: TSESTree.Node | null, changed: boolean): unknown {
    const node = written && unwrap(written);
    if (node?.type === AST_NODE_TYPES.Literal && !('regex' in node)) return node.value;
    if (node?.type === AST_NODE_TYPES.ArrayExpression)
      return [...node.elements.map((element) => toData(element, changed)), ...(changed ? [COMPUTED] : [])];
    if (node?.type !== AST_NODE_TYPES.ObjectExpression) return stringOf(node ?? undefined) ?? COMPUTED;
    read.add(node);
    const entries = node.properties.map((property): [string, unknown] => {
      const key = keyOf(property);
      if (key === undefined || property.type !== AST_NODE_TYPES.Property) return [COMPUTED, true];
      return [
        key,
        toData(key === '@context' ? follow(property.value, context) : property.value, changed && !key.startsWith('@')),
      ];
    });
    return Object.fromEntries(changed ? [...entries, [COMPUTED, true]] : entries);
  }

  return {
    ObjectExpression(node) {
      const declared = propertyOf(node, '@context');
      if (!declared || read.has(node) || !isSchemaOrg(stringOf(follow(declared.value, context)) ?? '')) return;
      const data = toData(node, isChangedLater(node, context));
      const { problems } = analyse((into) => readJsonLd(data, (path, part) => rangeAt(node, path, part), into), {
        hasAnchor: () => true,
      });
      for (const problem of problems) {
        if (describeProblem(problem).severity === 'info') continue;
        const { start, end } = problem.at() ?? { start: declared.range[0], end: declared.range[1] };
        const { sourceCode } = context;
        const { replacement } = problem;
        const quote = /["'`]/.test(sourceCode.text.charAt(start)) ? 1 : 0;
        const shorthand = !quote && !/^\s*:/.test(sourceCode.text.slice(end, end + 20));
        const text = shorthand ? `${replacement ?? ''}: ${sourceCode.text.slice(start, end)}` : replacement;
        context.report(
          'issue',
          { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
          problem,
          replacement && text
            ? {
                desc: `Write “${replacement}”.`,
                fix: (fixer) => fixer.replaceTextRange([start + quote, end - quote], text),
              }
            : undefined,
        );
      }
    },
  };
};

function rangeAt(root: TSESTree.Node, path: DataPath, part: 'key' | 'value'): Range {
  let [key, value] = [root, root];
  for (const step of path) {
    const property = typeof step === 'string' ? propertyOf(value, step) : undefined;
    const next =
      property?.value ?? (value.type === AST_NODE_TYPES.ArrayExpression ? value.elements[Number(step)] : undefined);
    if (next) [key, value] = [property?.key ?? next, unwrap(next)];
  }
  const [start, end] = (part === 'key' ? key : value).range;
  return { start, end };
}

/** Whether the literal is only a start: spread into another object, or held in a variable that is then written to. */
function isChangedLater(literal: TSESTree.Node, { sourceCode }: ScriptContext): boolean {
  let holder = literal.parent;
  while (holder && unwrap(holder) === literal) holder = holder.parent;
  if (holder?.type !== AST_NODE_TYPES.VariableDeclarator) return holder !== undefined && extendsIt(holder, literal);
  const references = sourceCode.getDeclaredVariables(holder).flatMap((variable) => variable.references);
  return references.some(({ identifier, init }) => {
    let use: TSESTree.Node = identifier;
    while (use.parent && (use.parent.type === AST_NODE_TYPES.MemberExpression || unwrap(use.parent) === unwrap(use)))
      use = use.parent;
    return !init && use.parent !== undefined && extendsIt(use.parent, use);
  });
}

function extendsIt(parent: TSESTree.Node, node: TSESTree.Node): boolean {
  if (parent.type === AST_NODE_TYPES.AssignmentExpression) return parent.left === node;
  if (parent.type !== AST_NODE_TYPES.CallExpression) return parent.type === AST_NODE_TYPES.SpreadElement;
  const { callee } = parent;
  return (
    callee.type === AST_NODE_TYPES.MemberExpression &&
    callee.property.type === AST_NODE_TYPES.Identifier &&
    /^(?:assign|push|unshift)$/.test(callee.property.name)
  );
}
