import type { Position, Range } from '@answerwright/core';
import { resolveJson, resolveToml, resolveYaml } from './data.js';
import type { PageResolver, Resolve } from './page-resolver.js';
import { CODE_ELEMENTS, JSON_LD, RawHtml, TEXT_ATTRIBUTE } from './raw-html.js';
import { scanReferences } from './references.js';

type Point = Position & { offset?: number };

/** What is read of a node of mdast or hast, with those of MDX and remark-directive. */
export interface TreeNode {
  type: string;
  position?: { start: Point; end: Point };
  children?: TreeNode[];
  content?: TreeNode;
  value?: unknown;
  name?: string | null;
  tagName?: string;
  label?: string | null;
  alt?: string | null;
  title?: string | null;
  properties?: Record<string, unknown>;
  attributes?: unknown;
}

function rangeOf({ position }: TreeNode): Range | undefined {
  const [start, end] = [position?.start.offset, position?.end.offset];
  return start === undefined || end === undefined ? undefined : { start, end };
}

/** The object itself when nothing differs, else a copy. */
function changed<Value extends object>(value: Value, changes: Partial<Value>): Value {
  const differing = Object.entries(changes).filter(([key, item]) => !Object.is(value[key as keyof Value], item));
  return differing.length > 0 ? { ...value, ...Object.fromEntries(differing) } : value;
}

const sameOr = <Item>(before: Item[], after: Item[]): Item[] =>
  before.length === after.length && after.every((item, index) => item === before[index]) ? before : after;

/** A parser that takes a reference for a directive or a link leaves only its path in an image's alt text. */
function restoreAlt(alt: string, written: string): string {
  let restored = alt;
  for (const path of new Set(scanReferences(written).map((reference) => reference.path))) {
    if (!path) continue;
    const around = written.split(path);
    restored = restored.split(path).reduce((before, after, index) => {
      const lost =
        around[index - 1]?.endsWith(':fact[') && around[index]?.startsWith(']') && !before.endsWith(':fact[');
      return lost ? `${before.replace(/:fact$/, '')}:fact[${path}]${after}` : before + path + after;
    });
  }
  return restored;
}

/** The tree with its references resolved. The given one is not changed, and shares the nodes that have none. */
export function resolveTree(tree: TreeNode, page: PageResolver): TreeNode {
  const raw = new RawHtml();

  /** The text of a node that a parser made of a reference or of a part of one: a directive, a link, emphasis. */
  function writtenAs(node: TreeNode, previous: TreeNode | undefined): string | undefined {
    const range = rangeOf(node);
    const reference = range && page.referenceAt(range.start);
    const directive = node.type === 'textDirective' && node.name === 'fact';
    if (!reference) {
      if (directive && node.children?.length) return `:fact[${node.children.map(({ value }) => value).join('')}]`;
      const follows = previous?.type === 'text' && String(previous.value).endsWith(':fact');
      return node.type === 'linkReference' && follows ? `[${node.label ?? ''}]` : undefined;
    }
    // remark-rehype makes a `div` of a directive.
    const part = range.start > reference.start || directive || node.tagName === 'div';
    return part && node.type !== 'text' ? page.source.slice(range.start, range.end) : undefined;
  }

  /** Makes each reference lie in one text node. */
  function rejoin(children: TreeNode[]): TreeNode[] {
    const joined: TreeNode[] = [];
    let open = false;
    for (const child of children) {
      const previous = joined.at(-1);
      const written = writtenAs(child, previous);
      const node: TreeNode = written === undefined ? child : { type: 'text', value: written, position: child.position };
      if (node.type === 'text' && previous?.type === 'text' && (open || written !== undefined)) {
        const position = previous.position &&
          node.position && { start: previous.position.start, end: node.position.end };
        joined[joined.length - 1] = { ...previous, value: String(previous.value) + String(node.value), position };
      } else joined.push(node);
      open = node.type === 'text' && (written !== undefined || String(node.value).includes(':fact'));
    }
    return joined;
  }

  function frontMatter(node: TreeNode, text: string, range: Range): TreeNode {
    // The node's text has lost its fence, and may have lost carriage returns, so places are counted by reference.
    const [inText, inSource] = [scanReferences(text), scanReferences(page.source.slice(range.start, range.end))];
    const starts = new Map(inText.map(({ start }, index) => [start, range.start + (inSource[index]?.start ?? 0)]));
    const within = ({ start }: Range): Resolve =>
      page.within({ ...range, start: starts.get(text.indexOf(':fact', start)) ?? range.start });
    const value = node.type === 'toml' ? resolveToml(text, within) : resolveYaml(text, within);
    if (value === undefined)
      page.fail(
        range,
        'The front matter does not parse, so its facts cannot be resolved. Put quotes around each value that has a :fact[…].',
      );
    return changed(node, { value: value ?? text });
  }

  function attributes(node: TreeNode, range: Range, resolve: Resolve): Partial<TreeNode> {
    const altOf = (alt: string): string => restoreAlt(alt, page.source.slice(range.start, range.end));
    const { properties, alt, title } = node;
    if (properties) {
      const property = String(properties.itemProp ?? properties.property ?? properties.name);
      const texts = Object.entries(properties).flatMap(([name, value]): [string, string][] =>
        typeof value === 'string' && TEXT_ATTRIBUTE.test(name)
          ? [[name, resolve(name === 'alt' && page.source[range.start] === '!' ? altOf(value) : value, { property })]]
          : [],
      );
      return { properties: changed(properties, Object.fromEntries(texts)) };
    }
    if (Array.isArray(node.attributes)) {
      const component = /^[A-Z]/.test(node.name ?? '');
      const props = node.attributes as TreeNode[];
      const isText = (name: string): boolean =>
        component ? !/^(?:code|href|src|className)$/.test(name) : TEXT_ATTRIBUTE.test(name);
      const resolved = props.map((prop) =>
        typeof prop.value === 'string' && isText(prop.name ?? '')
          ? changed(prop, { value: resolve(prop.value) })
          : prop,
      );
      return { attributes: sameOr(props, resolved) };
    }
    const afterText = (): Resolve =>
      page.within({ ...range, start: node.children?.at(-1)?.position?.end.offset ?? range.start });
    return { alt: alt && resolve(altOf(alt)), title: title && (node.children ? afterText() : resolve)(title) };
  }

  function visit(node: TreeNode, outer: Range, resolveOuter: Resolve): TreeNode {
    const own = rangeOf(node);
    const range = own ?? outer;
    const resolve = own ? page.within(own) : resolveOuter;
    const { type, value, children } = node;
    if (typeof value === 'string') {
      if (type === 'text') return raw.inCode ? node : changed(node, { value: resolve(value) });
      if (type === 'html' || type === 'raw') return changed(node, { value: raw.resolve(value, resolve) });
      return (type === 'yaml' || type === 'toml') && value.includes(':fact[') ? frontMatter(node, value, range) : node;
    }
    const name = node.tagName ?? (type.startsWith('mdxJsx') ? node.name : undefined) ?? '';
    if (name === 'script' && children && JSON_LD.test(String(node.properties?.type))) {
      const json = children.map((child) => changed(child, { value: resolveJson(String(child.value), resolve) }));
      return changed(node, { children: sameOr(children, json) });
    }
    if (CODE_ELEMENTS.has(name.toLowerCase()) || /^(?:CodeBlock|InlineCode)$/.test(name)) return node;
    const read = (): TreeNode[] | undefined =>
      children &&
      sameOr(
        children,
        rejoin(children).map((child) => visit(child, range, resolve)),
      );
    return changed(node, {
      ...attributes(node, range, resolve),
      children: type === 'paragraph' || name === 'p' ? raw.inline(read) : read(),
      content: node.content && visit(node.content, range, resolve),
    });
  }

  const whole = { start: 0, end: page.source.length };
  return visit(tree, whole, page.within(whole));
}
