import type { Element, Nodes, Root } from 'hast';
import type { ElementIndex } from './element-index.js';
import { rangeOf, textOf } from './tree.js';

/** The parts of a page that hold its content: `<main>`, else its only article, else the body less its furniture. */
export function findMainContent(tree: Root, index: ElementIndex): { roots: Nodes[]; skipped?: Set<Element> } {
  const [main] = index.mains;
  const articles = index.all('article');
  const [article] = articles;
  const sole = article && articles.every((other) => contains(article, other)) ? article : undefined;
  const body = index.all('body')[0] ?? tree;
  // A lone card is an <article> too, so the article must hold the page's title or most of its text.
  const titled = sole && index.all('h1').some((h1) => contains(sole, h1));
  const root = main ?? (sole && (titled || textOf(sole).length * 2 > textOf(body).length) ? sole : undefined);
  if (root)
    return { roots: [root, ...index.streamed.filter((part) => !contains(root, part) && !contains(part, root))] };
  // Without a landmark, a header that holds the page's only H1 is part of the content.
  const [h1, another] = index.all('h1');
  const skipped = [...index.furniture].filter((part) => !h1 || another || !contains(part, h1));
  return { roots: [body], skipped: new Set(skipped) };
}

function contains(outer: Element, inner: Element): boolean {
  const [a, b] = [rangeOf(outer), rangeOf(inner)];
  return a.start <= b.start && b.end <= a.end;
}
