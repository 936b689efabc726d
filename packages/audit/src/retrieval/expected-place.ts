import type { Location } from '@answerwright/core';
import { parseUrl, percentDecode } from '../site/urls.js';
import type { StatedPassage } from './stated-passages.js';

/** A passage as the `retrieval` rule keeps it. */
export interface PlacedPassage extends StatedPassage {
  /** Its heading, or else its own range. */
  at: Location;
  /** The anchors of its section and of those around it. */
  within: string[];
}

/** What the `retrieval` rule keeps of a file. */
export interface PageSummary {
  url?: string;
  /** Its title, or else its start. */
  at: Location;
  unlisted: boolean;
  headings: { anchor: string; at: Location }[];
  passages: PlacedPassage[];
}

/** A page's name without what differs between a source file, a built file and a URL. */
function routeOf(name: string): string {
  const path = /^https?:/.test(name) ? (parseUrl(name)?.pathname ?? name) : name;
  return percentDecode(path)
    .replace(/\.(?:mdx?|markdown|html?)$/i, '')
    .split('/')
    .filter((part, index, parts) => part && part !== '.' && !(/^_?index$/.test(part) && index === parts.length - 1))
    .join('/');
}

/**
 * The page that a name stands for: the one with that path, or else the least deep one whose path ends with it. Names in
 * findings start from the working directory, which a config cannot know.
 */
export function findPage<Page extends { file: string; summary: PageSummary }>(
  pages: readonly Page[],
  name: string,
): Page | undefined {
  const route = routeOf(name);
  const endsWithRoute = ({ file }: Page): boolean =>
    route ? `/${routeOf(file)}`.endsWith(`/${route}`) : /(?:^|\/)_?index\.\w+$/.test(file);
  const depth = ({ file }: Page): number => routeOf(file).split('/').filter(Boolean).length;
  const shallowest = pages.reduce((least, page) => Math.min(least, depth(page)), Infinity);
  return (
    pages.find(({ file }) => file === name) ??
    pages.find(({ summary: { url } }) => url !== undefined && routeOf(url) === route) ??
    pages
      .filter((page) => endsWithRoute(page) && (route || depth(page) === shallowest))
      .sort((a, b) => depth(a) - depth(b))[0]
  );
}
