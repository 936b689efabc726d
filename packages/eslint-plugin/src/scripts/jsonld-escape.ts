import { AST_NODE_TYPES, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import { follow, propertyOf, type ScriptRuleBody, stringOf } from './syntax.js';

const INSIDE_SCRIPT = /<script\b[^<>]*ld\+json[^<>]*>\s*$/i;
const IMPORT = "import { serialize } from '@answerwright/schema';";

export const jsonldEscape: ScriptRuleBody = (context) => {
  const { sourceCode } = context;
  const visited = new Set<TSESTree.Node>();

  /** `whole` says that the expression is all of the script's text, so that `serialize` can take its place. */
  function check(written: TSESTree.Node, whole = true): void {
    const node = follow(written, context);
    if (visited.has(node)) return;
    visited.add(node);
    if (node.type === AST_NODE_TYPES.TemplateLiteral) {
      const alone = whole && node.expressions.length === 1 && node.quasis.every(({ value }) => !value.raw.trim());
      for (const expression of node.expressions) check(expression, alone);
    } else if (node.type === AST_NODE_TYPES.ConditionalExpression) {
      check(node.consequent, whole);
      check(node.alternate, whole);
    } else if (node.type === AST_NODE_TYPES.CallExpression && sourceCode.getText(node.callee) === 'JSON.stringify') {
      report(node, whole);
    }
  }

  function report(node: TSESTree.CallExpression, whole: boolean): void {
    const [argument] = node.arguments;
    const replacer = node.arguments[1] && sourceCode.getText(node.arguments[1]);
    const existing = ASTUtils.findVariable(sourceCode.getScope(node), 'serialize')?.defs[0]?.parent;
    const ours =
      existing?.type === AST_NODE_TYPES.ImportDeclaration && existing.source.value === '@answerwright/schema';
    const taken = !ours && ASTUtils.findVariable(sourceCode.getScope(node), 'serialize') !== null;
    const fix = (fixer: TSESLint.RuleFixer): TSESLint.RuleFix[] => {
      const first = sourceCode.ast.body.find((statement) => !('directive' in statement && statement.directive)) ?? node;
      const call = fixer.replaceText(node, `serialize(${sourceCode.getText(argument)})`);
      return ours
        ? [call]
        : [fixer.insertTextBefore(first, IMPORT + (sourceCode.text.includes('\r\n') ? '\r\n' : '\n')), call];
    };
    const simple =
      whole &&
      argument &&
      !taken &&
      [undefined, 'null', 'undefined'].includes(replacer) &&
      sourceCode.ast.sourceType === 'module';
    context.report('bare', node, {}, simple ? { desc: 'Use serialize.', fix } : undefined);
  }

  return {
    JSXOpeningElement({ attributes }) {
      const value = (name: string): TSESTree.Node | undefined =>
        attributes.find(
          (found): found is TSESTree.JSXAttribute =>
            found.type === AST_NODE_TYPES.JSXAttribute && sourceCode.getText(found.name) === name,
        )?.value ?? undefined;
      if (stringOf(value('type')) !== 'application/ld+json') return;
      for (const name of ['dangerouslySetInnerHTML', 'innerHTML', 'set:html']) {
        const container = value(name);
        if (container?.type !== AST_NODE_TYPES.JSXExpressionContainer) continue;
        const content = follow(container.expression, context);
        check(propertyOf(content, '__html')?.value ?? content);
      }
    },
    TemplateLiteral({ quasis, expressions }) {
      let before = '';
      expressions.forEach((expression, index) => {
        before = (before + (quasis[index]?.value.raw ?? '')).slice(-500);
        if (INSIDE_SCRIPT.test(before)) check(expression);
      });
    },
    BinaryExpression({ operator, left, right }) {
      if (
        operator === '+' &&
        INSIDE_SCRIPT.test(stringOf(left.type === AST_NODE_TYPES.BinaryExpression ? left.right : left) ?? '')
      )
        check(right);
    },
  };
};
