// What a page shows without scripts. These walk the tree, so rules call them only for pages with little prose.
import type { Document, Page } from '@answerwright/core';
import { attribute, countWords, indexOf, textOf } from '@answerwright/document/internal';
import type { Element, Parents } from 'hast';
import { plain, WAITING } from './phrases.js';

const UNSEEN = new Set(['head', 'title', 'script', 'style', 'noscript', 'template']);
const FURNITURE = new Set(['nav', 'header', 'footer', 'aside']);
const MEDIA = new Set('img svg math video audio canvas iframe object embed frame input select textarea'.split(' '));
/** Where the starters of React, Vue, Next.js, Nuxt, Gatsby, Quasar, Svelte and Swagger UI mount an app (2026-12). */
const MOUNT_ID = /^(?:root|app|__next|__nuxt|___gatsby|__docusaurus|q-app|svelte|react-root|app-root|swagger-ui)$/;

interface Shown {
  text: string;
  media: Set<string>;
  mounts: Element[];
}

function shownIn(roots: readonly Parents[], skipped?: ReadonlySet<string>): Shown {
  const shown: Shown = { text: '', media: new Set(), mounts: [] };
  function walk(parent: Parents): void {
    for (const node of parent.children) {
      if (node.type === 'text') shown.text += ` ${node.value}`;
      if (node.type !== 'element' || UNSEEN.has(node.tagName) || skipped?.has(node.tagName)) continue;
      const { tagName } = node;
      if (tagName === 'main' || tagName === 'app-root' || MOUNT_ID.test(attribute(node, 'id') ?? ''))
        shown.mounts.push(node);
      if (MEDIA.has(tagName)) shown.media.add(tagName);
      walk(node);
    }
  }
  roots.forEach(walk);
  return shown;
}

/** The words of the main content's prose. */
export function proseWords({ prose }: Document): number {
  return prose.reduce((sum, { words }) => sum + words, 0);
}

/** The words of the main content, its code and tables of contents included. */
export function shownWords(page: Page, document: Document): number {
  const { mains, streamed } = indexOf(page);
  const roots = mains.length > 0 ? [...mains, ...streamed] : [page.tree];
  return Math.max(proseWords(document), countWords(shownIn(roots, FURNITURE).text));
}

/** The scripts that a browser runs, as opposed to blocks of data. */
export function programsOf({ scripts }: Page): Element[] {
  return scripts.filter((script) =>
    /^(?:module|.*(?:java|ecma)script.*|)$/i.test(attribute(script, 'type')?.trim() ?? ''),
  );
}

/** Whether a page shows nothing; or, where it marks its main content, nothing but the site's menus. */
export function isBlank(page: Page, document: Document): boolean {
  if (document.prose.length > 0) return false;
  const { text, media } = shownIn([page.tree], indexOf(page).mains.length > 0 ? FURNITURE : undefined);
  return text.trim() === '' && media.size === 0;
}

/** A spinner or a splash image may stand beside "Loading". An image with no such word is the content. */
function isVacant({ text, media }: Shown): boolean {
  const words = plain(text);
  return words === '' ? media.size === 0 : WAITING.test(words);
}

/** For an app shell: the element that its scripts fill, when one stands out. `maxWords` may stand outside it. */
export function findShell(page: Page, document: Document, maxWords: number): { mount?: Element } | undefined {
  if (proseWords(document) > maxWords) return undefined;
  const programs = programsOf(page);
  // A script that only sends the reader elsewhere makes a redirect stub.
  const redirects = (script: Element): boolean =>
    attribute(script, 'src') === undefined &&
    /\blocation(?:\.href)?\s*=[^=]|\blocation\.(?:replace|assign)\(/.test(textOf(script));
  if (programs.every(redirects)) return undefined;
  const content = shownIn([page.tree], FURNITURE);
  if (countWords(content.text) > maxWords) return undefined;
  if (indexOf(page).streamed.some((part) => !isVacant(shownIn([part])))) return undefined;
  const mount = content.mounts.find((element) => isVacant(shownIn([element])));
  return mount || isVacant(shownIn([page.tree])) ? { mount } : undefined;
}
