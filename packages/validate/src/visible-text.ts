import { attribute } from '@answerwright/document/internal';
import type { Nodes } from 'hast';

const UNSEEN = new Set(['head', 'script', 'style', 'template']);

/** All text that a visitor can get to, collapsed or not, with the labels that stand in for icons such as stars. */
export function visibleText(node: Nodes): string {
  if (node.type === 'text') return node.value;
  if (node.type !== 'root' && (node.type !== 'element' || UNSEEN.has(node.tagName))) return '';
  const labels =
    node.type === 'element' ? ['ariaLabel', 'alt', 'title'].flatMap((name) => attribute(node, name) ?? []) : [];
  return ` ${[...labels, ...node.children.map(visibleText)].join('')} `;
}

/** Letters and digits only, so that markup, spacing and punctuation make no difference. */
export function squash(text: string): string {
  return text
    .replace(/<[^<>]*>|&#?\w+;|\]\([^()]*\)/g, '')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

/** The share of a text's short runs of letters that a page has too. Both are squashed. */
export function coverage(text: string, page: string): number {
  if (page.includes(text)) return 1;
  const size = /[\u3040-\u9FFF]/.test(text) ? 2 : 6;
  const runs = text.slice(0, 600).match(new RegExp(`.{${size}}`, 'gu')) ?? [text];
  return runs.filter((run) => page.includes(run)).length / runs.length;
}

/** Every way to read the numbers in a text: `1.299,00`, `1,299.00`, `1 299`, and `29 99` with the cents set apart. */
export function numbersIn(text: string): Set<number> {
  const numbers = new Set<number>();
  for (const [written] of text.normalize('NFKC').matchAll(/\d+(?:(?:[.,'’]|\s{1,4}[.,]?\s{0,4})\d+){0,4}/g)) {
    const parts = written.split(/\D+/);
    for (let from = 0; from < parts.length; from++) {
      for (let to = from + 1; to <= parts.length; to++) {
        const run = parts.slice(from, to);
        numbers.add(Number(run.join('')));
        if (run.length > 1) numbers.add(Number(`${run.slice(0, -1).join('')}.${run.at(-1) ?? ''}`));
      }
    }
  }
  return numbers;
}
