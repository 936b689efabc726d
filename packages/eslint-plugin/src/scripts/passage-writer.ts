import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';
import { isCurrentText, isHidden } from './audience.js';
import type { Passage } from './passage.js';
import { keyOf, stringOf, unwrap } from './syntax.js';

type Text = TSESTree.Literal | TSESTree.TemplateLiteral;
type Jsx = TSESTree.JSXElement | TSESTree.JSXFragment;
type Field = [key: string, value: TSESTree.Node];

const NAME_KEY = /^(?:name|title|plan|tier|heading|question|q|label|planName|product|vendor|company)$/;
const PERIOD_KEY = /^(?:per|period|interval|frequency|billing(?:Period|Cycle)?|(?:price)?suffix)$/i;
/** A condition that picks between prices which are all true. */
const PRICE_SWITCH = /year|annual|month|billing|period|interval|frequency|currency|discount|promo/i;
/** A tab or a list of yearly prices, which do not repeat their period. */
const YEARLY = /^(?:yearly|annual(?:ly)?|year)(?![a-z])/;
const HEADING = /<(?:[hH]([1-6])|\w*(?:Title|Heading))\b/;
const TRANSLATOR = /^(?:\w+\.)?(?:t|__?|translate|gettext)$/;
const TEXT_ATTRIBUTE = /^(?:alt|title|aria-label|content)$/;

const KEPT =
  /^(?:h[1-6]|p|ul|ol|li|dl|dt|dd|table|thead|tbody|tr|td|th|caption|blockquote|details|summary|section|br)$/;
const INLINE =
  /^(?:a|abbr|b|bdi|cite|data|em|i|ins|mark|q|small|span|strong|sub|sup|time|u|Link|Strong|Em|Bold|Badge)$/;
/** The names that component libraries give to the parts of a page. */
const COMPONENTS: [RegExp, string][] = [
  [/^H[1-6]$/, ''],
  [/^(?:Table|Tr|Td|Th)$/, ''],
  [/^Table\.?Row$/, 'tr'],
  [/^Table\.?(?:Cell|Head|HeaderCell)$/, 'td'],
  [/(?:Title|Heading)$/, 'h3'],
  [/^List\.?Item$/, 'li'],
];

/** `teamPrice` and `TEAM_PRICE` as "team price". */
const wordsOf = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[_.-]+/g, ' ')
    .toLowerCase();

export function isText(node: TSESTree.Node): node is Text {
  return (
    node.type === AST_NODE_TYPES.TemplateLiteral ||
    (node.type === AST_NODE_TYPES.Literal && typeof node.value === 'string')
  );
}

const isJsx = (node: TSESTree.Node): node is Jsx =>
  node.type === AST_NODE_TYPES.JSXElement || node.type === AST_NODE_TYPES.JSXFragment;
const isNumber = (node: TSESTree.Node): node is TSESTree.NumberLiteral =>
  node.type === AST_NODE_TYPES.Literal && typeof node.value === 'number';
const isSum = (node: TSESTree.Node): node is TSESTree.BinaryExpression =>
  node.type === AST_NODE_TYPES.BinaryExpression && node.operator === '+';

/** What an expression may come to: each side of a condition, a text to translate, what a `map` returns. */
function outcomesOf(written: TSESTree.Node, textOf: (node: TSESTree.Node) => string): TSESTree.Node[] {
  const node = unwrap(written);
  const of = (...parts: TSESTree.Node[]): TSESTree.Node[] => parts.flatMap((part) => outcomesOf(part, textOf));
  if (node.type === AST_NODE_TYPES.JSXExpressionContainer) return of(node.expression);
  if (node.type === AST_NODE_TYPES.ConditionalExpression)
    return PRICE_SWITCH.test(textOf(node.test)) ? [node] : of(node.consequent, node.alternate);
  if (node.type === AST_NODE_TYPES.LogicalExpression)
    return PRICE_SWITCH.test(textOf(node.left)) ? [node] : of(node.right);
  if (node.type !== AST_NODE_TYPES.CallExpression) return [node];
  const [first] = node.arguments;
  if (first && TRANSLATOR.test(textOf(node.callee)) && stringOf(first)?.includes(' ')) return [first];
  return first?.type === AST_NODE_TYPES.ArrowFunctionExpression && isJsx(first.body) ? [first.body] : [node];
}

/** Writes JSX, data and strings as the page that they would make, so that they are judged as any page is. */
export class PassageWriter {
  #inTable = false;

  /** `written` collects the nodes that are dealt with. */
  constructor(
    private readonly passage: Passage,
    private readonly textOf: (node: TSESTree.Node) => string,
    private readonly written: Set<TSESTree.Node>,
  ) {}

  /** Any value, under the name of its key or variable. */
  value(given: TSESTree.Node, key: string, level: number, after = ''): void {
    const { passage } = this;
    const outcomes = outcomesOf(given, this.textOf);
    for (const node of outcomes) {
      if (YEARLY.test(key) && isData(node)) {
        this.written.add(node);
        continue;
      }
      if (isJsx(node)) passage.element('div', () => this.#jsx(node, false));
      else if (node.type === AST_NODE_TYPES.ObjectExpression) {
        this.written.add(node);
        const fields = node.properties.flatMap((field): Field[] =>
          field.type === AST_NODE_TYPES.Property ? [[keyOf(field) ?? '', field.value]] : [],
        );
        this.#fields(fields, level, key);
      } else if (node.type === AST_NODE_TYPES.ArrayExpression) {
        this.written.add(node);
        for (const item of node.elements) if (item) this.value(item, key, level);
      } else if (outcomes.length === 1 ? isText(node) || isSum(node) : this.#isSentence(node)) {
        passage.element('p', () => {
          // A sentence speaks for itself; a bare value needs its key.
          if (key && /^.\P{L}/u.test(this.textOf(node)) && this.textOf(node).split(' ', 6).length < 6)
            passage.context(`${wordsOf(key)}: `);
          this.#inline(node);
          passage.context(after);
        });
      }
    }
  }

  /** A branch that can be judged without the text around it. */
  #isSentence(node: TSESTree.Node): boolean {
    return isText(node) && /[.!?。]["'`]$/.test(this.textOf(node));
  }

  #inline(given: TSESTree.Node): void {
    const node = unwrap(given);
    if (isSum(node)) {
      this.written.add(node);
      for (const side of [node.left, node.right]) {
        if (isNumber(side)) this.passage.unknown();
        else this.#inline(side);
      }
    } else if (isText(node) || isNumber(node)) {
      this.written.add(node);
      this.passage.literal(node);
    } else this.passage.unknown();
  }

  /** An object is a section: its name is the heading, and each other field a paragraph. */
  #fields(all: Field[], level: number, fallback: string | undefined): void {
    const { passage } = this;
    const fields = all
      .filter(([key]) => isCurrentText(key))
      .map(([key, value]): Field => [
        key,
        value.type === AST_NODE_TYPES.JSXExpressionContainer ? value.expression : unwrap(value),
      ]);
    const find = (pattern: RegExp): Field | undefined => fields.find(([key]) => pattern.test(key));
    const name = find(/^name$/) ?? find(NAME_KEY);
    if (name) passage.element(`h${Math.min(level, 6)}`, () => this.#inline(name[1]));
    else if (fallback !== undefined)
      passage.element(`h${Math.min(level, 6)}`, () => passage.context(wordsOf(fallback) || 'item'));

    const currency = stringOf(find(/^(?:price)?currency$/i)?.[1])?.toUpperCase();
    const period = stringOf(find(PERIOD_KEY)?.[1]);
    const per = period ? ` ${period.replace(/^(?=(?:month|year|week|day|seat|user)$)/i, 'per ')}` : '';
    const nested = ([, value]: Field): number => Number(isData(value));
    for (const field of fields.toSorted((a, b) => nested(a) - nested(b))) {
      const [key, value] = field;
      if (field === name) continue;
      if (key === 'price' && currency && (isNumber(value) || /^[\d.]+$/.test(stringOf(value) ?? ''))) {
        passage.element('p', () => {
          passage.context(`price: ${currency} `);
          this.#inline(value);
          passage.context(per);
        });
      } else this.value(value, key, level + 1, /^(?:price|cost|amount)$/i.test(key) ? per : '');
    }
  }

  #tagOf(name: string, inSentence: boolean): string {
    const [, mapped] = COMPONENTS.find(([pattern]) => pattern.test(name)) ?? [];
    const tag = mapped === '' ? name.toLowerCase() : (mapped ?? name.replace(/^motion\./, ''));
    if (/^t(?:head|body|r|d|h)$/.test(tag) && !this.#inTable) return 'div';
    return KEPT.test(tag) ? tag : inSentence || INLINE.test(tag) ? 'span' : 'div';
  }

  #jsx(node: Jsx, inSentence: boolean): void {
    const { passage } = this;
    this.written.add(node);
    if (node.type === AST_NODE_TYPES.JSXFragment) return this.#children(node);
    const name = this.textOf(node.openingElement.name);
    if (isHidden(node, this.textOf)) return inSentence ? passage.unknown() : undefined;
    const props = node.openingElement.attributes.flatMap((prop): Field[] =>
      prop.type === AST_NODE_TYPES.JSXAttribute && prop.value ? [[this.textOf(prop.name), prop.value]] : [],
    );
    if (props.some(([key, value]) => /^(?:value|id|key)$/.test(key) && YEARLY.test(stringOf(value) ?? ''))) return;
    const isComponent = /^[A-Z]/.test(name);
    const tag = this.#tagOf(name, inSentence);
    const inTable = this.#inTable;
    // An HTML parser moves a `div` out of a table.
    if (inTable && tag === 'div' && /^Table/.test(name)) return this.#children(node);
    this.#inTable ||= tag === 'table';
    passage.element(tag, () => {
      if (isComponent && tag === 'div') this.#fields(props, 3, undefined);
      else if (tag === 'div') for (const [key, value] of props) if (TEXT_ATTRIBUTE.test(key)) this.value(value, '', 3);
      if (isComponent && tag === 'span' && node.children.length === 0) passage.unknown();
      this.#children(node);
    });
    this.#inTable = inTable;
  }

  #children({ children }: Jsx): void {
    const inSentence = children.some((child) => child.type === AST_NODE_TYPES.JSXText && child.value.trim() !== '');
    const cards = children.filter(
      (child) => isJsx(child) && !/^<[hH]\d/.test(this.textOf(child)) && HEADING.test(this.textOf(child)),
    );
    for (const child of children) {
      // In a row of cards, one card's heading does not reach into the next, whose price may stand above its own.
      if (cards.length > 1 && cards.includes(child))
        this.passage.element(`h${HEADING.exec(this.textOf(child))?.[1] ?? 3}`, () => this.passage.context('item'));
      if (child.type === AST_NODE_TYPES.JSXText) {
        this.passage.markup(...child.range);
        continue;
      }
      const outcomes = outcomesOf(child, this.textOf).filter(({ type }) => type !== AST_NODE_TYPES.JSXEmptyExpression);
      const [only] = outcomes;
      if (only && outcomes.length === 1) {
        if (isJsx(only)) this.#jsx(only, inSentence);
        else this.#inline(only);
        continue;
      }
      const whole = inSentence ? [] : outcomes.filter((outcome) => isJsx(outcome) || this.#isSentence(outcome));
      if (only && whole.length === 0) this.passage.unknown();
      for (const outcome of whole) {
        if (isJsx(outcome)) this.#jsx(outcome, false);
        else this.#inline(outcome);
        this.passage.context(' ');
      }
    }
  }
}

function isData(node: TSESTree.Node): boolean {
  if (node.type === AST_NODE_TYPES.ArrayExpression) return node.elements.some((item) => item && isData(item));
  return node.type === AST_NODE_TYPES.ObjectExpression;
}
