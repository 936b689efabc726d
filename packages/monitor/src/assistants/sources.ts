import { parseDocument } from '@answerwright/document';
import type { Reply } from './assistant.js';

export type Sources = Pick<Reply, 'cited' | 'retrieved'>;

/** A web address in its usual spelling, without the `utm_source` that assistants add. Other schemes give nothing. */
export function webAddress(written: string): string | undefined {
  if (!/^https?:\/\//i.test(written) || !URL.canParse(written)) return undefined;
  const url = new URL(written);
  url.search = url.search
    .slice(1)
    .split('&')
    .filter((pair) => !pair.startsWith('utm_'))
    .join('&');
  return url.href;
}

function linksIn(text: string): string[] {
  if (!/https?:|www\./i.test(text)) return [];
  try {
    // The first paragraph keeps an opening rule from being read as front matter.
    return parseDocument(`.\n\n${text}`).document.prose.flatMap(({ links }) => links.map(({ url }) => url));
  } catch {
    // A text past the parser's limits is still an answer.
    return [];
  }
}

/** Each address once. What the text links to is cited, and what is cited is not merely retrieved. */
export function sortSources(text: string, cited: readonly string[], retrieved: readonly string[]): Sources {
  const once = (urls: readonly string[]): string[] => [...new Set(urls.flatMap((url) => webAddress(url) ?? []))];
  const pageOf = (url: string): string => url.replace(/#.*/, '');
  const all = once([...cited, ...linksIn(text)]);
  const pages = new Set(all.map(pageOf));
  return { cited: all, retrieved: once(retrieved).filter((url) => !pages.has(pageOf(url))) };
}
