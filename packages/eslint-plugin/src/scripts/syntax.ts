import { AST_NODE_TYPES, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

/** What a rule for JavaScript and TypeScript is given. `report` takes the id of one of its messages. */
export interface ScriptContext {
  sourceCode: Readonly<TSESLint.SourceCode>;
  /** The absolute path of the file. */
  filename: string;
  options: unknown;
  /** Gives the golden record, when the config has one. */
  facts?: () => unknown;
  language?: string;
  report(
    id: string,
    at: TSESTree.Node | TSESTree.SourceLocation,
    values?: object,
    suggestion?: { desc: string; fix: TSESLint.ReportFixFunction },
  ): void;
}

export type ScriptRuleBody = (context: ScriptContext) => TSESLint.RuleListener;

/** An expression without `as`, `satisfies` and `!` around it. */
export function unwrap(node: TSESTree.Node): TSESTree.Node {
  const wrapped =
    node.type === AST_NODE_TYPES.TSAsExpression ||
    node.type === AST_NODE_TYPES.TSSatisfiesExpression ||
    node.type === AST_NODE_TYPES.TSNonNullExpression;
  return wrapped ? unwrap(node.expression) : node;
}

/** What a constant stands for; any other expression as it is. */
export function follow(written: TSESTree.Node, { sourceCode }: ScriptContext): TSESTree.Node {
  const node = unwrap(written);
  if (node.type !== AST_NODE_TYPES.Identifier) return node;
  const declarator = ASTUtils.findVariable(sourceCode.getScope(node), node)?.defs[0]?.node;
  const constant =
    declarator?.type === AST_NODE_TYPES.VariableDeclarator &&
    declarator.parent.kind === 'const' &&
    declarator.id.type === AST_NODE_TYPES.Identifier;
  return constant && declarator.init ? unwrap(declarator.init) : node;
}

export function stringOf(node: TSESTree.Node | undefined): string | undefined {
  if (node?.type === AST_NODE_TYPES.Literal) return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type === AST_NODE_TYPES.JSXExpressionContainer) return stringOf(node.expression);
  return node?.type === AST_NODE_TYPES.TemplateLiteral && node.expressions.length === 0
    ? (node.quasis[0]?.value.cooked ?? undefined)
    : undefined;
}

export function keyOf(property: TSESTree.ObjectLiteralElement): string | undefined {
  return property.type === AST_NODE_TYPES.Property ? (ASTUtils.getPropertyName(property) ?? undefined) : undefined;
}

export function propertyOf(node: TSESTree.Node | undefined, name: string): TSESTree.Property | undefined {
  if (node?.type !== AST_NODE_TYPES.ObjectExpression) return undefined;
  const found = node.properties.findLast((property) => keyOf(property) === name);
  return found?.type === AST_NODE_TYPES.Property ? found : undefined;
}

/** Whether an object may have properties that are not written out. */
export function hasSpread({ properties }: TSESTree.ObjectExpression): boolean {
  return properties.some((property) => keyOf(property) === undefined);
}
