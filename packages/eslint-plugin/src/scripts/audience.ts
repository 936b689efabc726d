import { AST_NODE_TYPES, ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import { unwrap } from './syntax.js';

type TextOf = (node: TSESTree.Node) => string;

/** Keys, props and variables whose text is for machines. */
const MACHINE_KEY =
  /^(?:class(?:Name|es)?|\w+ClassName|styles?|sx|css|tw|key|id|@id|@type|@context|type|ref|href|src|srcSet|sizes|url|to|path|slug|d|viewBox|points|transform|(?:min|max)?(?:width|height)|color|icon|variants?|animate|initial|transition|code|query|sql|testId|data-.*)$/i;
const HIDDEN = /^(?:code|pre|kbd|samp|script|style|svg|s|del|strike|Code|CodeBlock|InlineCode|Script)$/;
/** Calls whose arguments go to a log, a lookup or a style. */
const MACHINE_CALL =
  /^(?:console|logger|log)\b|^(?:require|RegExp|cn|clsx|cva|classNames|twMerge)$|\.(?:includes|startsWith|endsWith|indexOf|replace|replaceAll|split|querySelector(?:All)?)$/;
/** Names that say that their value is not the present truth. */
const NOT_CURRENT =
  /^(?:old|previous|prev|former|legacy|original|was|mock|fake|sample|example|competitor|rival)s?(?![a-z])/;

/** Whether a key, a prop or a variable may hold what the site says of itself today. */
export const isCurrentText = (name: string): boolean =>
  !MACHINE_KEY.test(name) && !NOT_CURRENT.test(name === name.toUpperCase() ? name.toLowerCase() : name);

/** Whether an element holds code, or text that is struck out. */
export function isHidden({ openingElement }: TSESTree.JSXElement, textOf: TextOf): boolean {
  const strikes = (prop: TSESTree.Node): boolean => /^(?:class|className|style)=[^]*line-through/.test(textOf(prop));
  return HIDDEN.test(textOf(openingElement.name)) || openingElement.attributes.some(strikes);
}

/** The variable that an expression is the value of. */
export function nameOf(node: TSESTree.Node): string {
  let holder = node.parent;
  while (holder && unwrap(holder) === node) holder = holder.parent;
  return holder?.type === AST_NODE_TYPES.VariableDeclarator && holder.id.type === AST_NODE_TYPES.Identifier
    ? holder.id.name
    : '';
}

function keepsFromReaders(parent: TSESTree.Node, child: TSESTree.Node, textOf: TextOf): boolean {
  switch (parent.type) {
    case AST_NODE_TYPES.TaggedTemplateExpression:
    case AST_NODE_TYPES.TSLiteralType:
    case AST_NODE_TYPES.ImportDeclaration:
      return true;
    case AST_NODE_TYPES.BinaryExpression:
      return parent.operator !== '+';
    case AST_NODE_TYPES.SwitchCase:
      return parent.test === child;
    case AST_NODE_TYPES.CallExpression:
    case AST_NODE_TYPES.NewExpression:
      return parent.callee !== child && MACHINE_CALL.test(textOf(parent.callee));
    case AST_NODE_TYPES.Property:
      return parent.key === child || !isCurrentText(ASTUtils.getPropertyName(parent) ?? '');
    case AST_NODE_TYPES.JSXAttribute:
      return !isCurrentText(textOf(parent.name));
    case AST_NODE_TYPES.VariableDeclarator:
      return !isCurrentText(textOf(parent.id));
    case AST_NODE_TYPES.JSXElement:
      return isHidden(parent, textOf);
    default:
      return false;
  }
}

/** Whether nothing around an expression shows it to be code, a log, a style or a past value. */
export function isForReaders(node: TSESTree.Node, textOf: TextOf): boolean {
  for (let child = node; child.parent; child = child.parent) {
    if (keepsFromReaders(child.parent, child, textOf)) return false;
  }
  return true;
}
