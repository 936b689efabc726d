import type { Element } from 'hast';
import type { Resolved } from './resolve.js';

interface Tag {
  name: 'title' | 'meta' | 'link';
  attributes: Record<string, string>;
  text?: string;
}

function metas(key: 'name' | 'property', values: Record<string, string | string[] | number | undefined>): Tag[] {
  return Object.entries(values).flatMap(([name, value]) =>
    [value ?? []].flat().map((content): Tag => ({ name: 'meta', attributes: { [key]: name, content: `${content}` } })),
  );
}

function tagsOf(page: Resolved): Tag[] {
  const { title, description, url, image, article } = page;
  const link = (attributes: Tag['attributes']): Tag => ({ name: 'link', attributes });
  return [
    { name: 'title', attributes: {}, text: page.fullTitle },
    ...metas('name', { description, author: page.authors, robots: page.robots }),
    ...(url ? [link({ rel: 'canonical', href: url })] : []),
    ...Object.entries(page.versions).map(([hreflang, href]) => link({ rel: 'alternate', hreflang, href })),
    ...metas('property', {
      'og:type': article ? 'article' : 'website',
      'og:title': title,
      'og:description': description,
      'og:url': url,
      'og:site_name': page.siteName,
      'og:locale': page.locale,
      'og:image': image?.url,
      'og:image:width': image?.width,
      'og:image:height': image?.height,
      'og:image:alt': image?.alt,
      'article:published_time': article?.publishedTime,
      'article:modified_time': article?.modifiedTime,
    }),
    ...metas('name', {
      'twitter:card': page.card,
      'twitter:site': page.handle,
      'twitter:title': title,
      'twitter:description': description,
      'twitter:image': image?.url,
      'twitter:image:alt': image?.alt,
    }),
  ];
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);

export function toHtml(page: Resolved): string {
  const lines = tagsOf(page).map(({ name, attributes, text }) => {
    const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(value)}"`);
    return `<${name}${written.join('')}>${text === undefined ? '' : `${escape(text)}</${name}>`}`;
  });
  return lines.join('\n');
}

export function toHast(page: Resolved): Element[] {
  return tagsOf(page).map(({ name, attributes: { rel, hreflang, ...rest }, text }) => ({
    type: 'element',
    tagName: name,
    properties: { ...(rel && { rel: [rel] }), ...(hreflang && { hrefLang: hreflang }), ...rest },
    children: text === undefined ? [] : [{ type: 'text', value: text }],
  }));
}
