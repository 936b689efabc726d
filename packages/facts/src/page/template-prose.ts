import type { Document, Page, Prose } from '@answerwright/core';
import { lastAtOrBefore } from '@answerwright/core/internal';
import { attribute, ProseRun, rangeOf, textOf } from '@answerwright/document/internal';
import type { Parents } from 'hast';

const UNREAD = /^(?:head|title|script|style|template|noscript|svg|math|pre|textarea|select|iframe|object)$/;
const CODE = /^(?:code|kbd|samp|tt|var)$/;
const INLINE =
  /^(?:a|abbr|b|bdi|big|cite|data|del|em|font|i|ins|mark|q|s|small|span|strike|strong|sub|sup|time|u|wbr)$/;

/** The text that a page shows and its document leaves out: headers, banners, menus and footers. */
export function templateProse(document: Document, page: Page): Prose[] {
  const home = { text: document.source.text, language: () => document.language };
  const content = document.prose.toSorted((a, b) => a.start - b.start);
  const starts = content.map(({ start }) => start);
  const isContent = (start: number, end: number): boolean =>
    start < (content[lastAtOrBefore(starts, end - 1)]?.end ?? 0) && end > (starts[0] ?? 0);
  const runs: Prose[] = [];
  let run: ProseRun | undefined;
  let heading: Prose | undefined;

  function close(): void {
    if (run?.finish().text) runs.push(run);
    run = undefined;
  }

  function add(text: string, start: number, end: number, code: boolean): void {
    if (start === end || (!run && !text.trim())) return;
    if (isContent(start, end)) {
      heading = undefined;
      return close();
    }
    run ??= Object.assign(new ProseRun(home), { role: 'field', parent: heading });
    run.append(text, start, end, code);
  }

  function walk(parent: Parents): void {
    for (const node of parent.children) {
      const { start, end } = rangeOf(node);
      if (node.type === 'text') add(node.value, start, end, false);
      if (node.type !== 'element') continue;
      const { tagName } = node;
      // A table of contents repeats headings without what stands above them, and a menu's links have no space between.
      if (tagName === 'a' && (attribute(node, 'href')?.startsWith('#') || /\w$/.test(run?.text ?? ''))) close();
      if (tagName === 'a' && /^#./.test(attribute(node, 'href') ?? '')) continue;
      if (CODE.test(tagName)) add(textOf(node), start, end, true);
      else if (INLINE.test(tagName)) walk(node);
      else {
        close();
        const [outer, before] = [heading, runs.length];
        const titles = /^h[1-6]$/.test(tagName);
        if (titles) heading = undefined;
        if (!UNREAD.test(tagName)) walk(node);
        close();
        heading = titles ? runs[before] : outer;
      }
    }
  }
  walk(page.tree);
  close();
  return runs;
}
