import type { FrontMatter, Range } from '@answerwright/core';

/** Where front matter lies. `body` is the part to parse. */
export interface Fence extends Range {
  format: FrontMatter['format'];
  body: Range;
  /** The opening line, when no closing one was found. */
  unclosed?: string;
}

const OPENER = /^(\s*?)(---|\+\+\+|;;;)(yaml|toml|json)?[ \t]*(?:\r\n?|\n)/;
const STARTS_AS_DATA = /^(?:\s|#[^\r\n]*[\r\n])*(?:[{[]|[^\s:=][^\r\n:=]{0,80}[:=])/;

/** Finds front matter in the text itself, so that it makes no difference whether the host's parser knows of it. */
export function findFence(text: string): Fence | undefined {
  const opener = OPENER.exec(text);
  if (!opener) return /^\{\s*"/.test(text) ? bareJson(text) : undefined;
  const [line, before = '', mark = '', named] = opener;
  const format = (named as Fence['format'] | undefined) ?? (mark === '---' ? 'yaml' : mark === '+++' ? 'toml' : 'json');
  const closer = new RegExp(`^(?:${mark === '---' ? '---|\\.\\.\\.' : mark.replace(/./g, '\\$&')})[ \\t]*$`, 'gm');
  closer.lastIndex = line.length;
  const close = closer.exec(text);
  const start = before.length;
  const body = { start: line.length, end: close?.index ?? text.length };
  const content = text.slice(body.start, body.end);
  if (!close) {
    if (!/^[\w"-]+[ \t]*[:=]/.test(content)) return undefined;
    const end = line.length + content.search(/(?:\r\n|\r(?!\n)|\n){2}|$/);
    return { format, start, end, body: { start: line.length, end }, unclosed: mark };
  }
  // Prose between two rules is not front matter. Front matter with a typo still has a key on some line.
  const isData =
    mark !== '---' ||
    STARTS_AS_DATA.test(content) ||
    /^[\w-]+:/m.test(content) ||
    !/^[^\S\r\n]*[\r\n]\s*[^\s#]/.test(content);
  return isData ? { format, start, end: closer.lastIndex, body } : undefined;
}

/** Hugo's JSON front matter is an object with no fence. */
function bareJson(text: string): Fence {
  let depth = 0;
  let end = text.search(/^\}/m) + 1 || text.search(/[\r\n]|$/);
  for (const { 0: token, index } of text.matchAll(/"(?:\\.|[^"\\\r\n])*"?|[{}]/g)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth === 0) {
      end = index + 1;
      break;
    }
  }
  return { format: 'json', start: 0, end, body: { start: 0, end } };
}

/** Replaces text with spaces, and keeps its line endings and so every position. */
export function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}

/** The text with its front matter blanked, for a parser that should not see it. */
export function withoutFrontMatter(text: string): string {
  const end = findFence(text)?.end ?? 0;
  return end > 0 ? blank(text.slice(0, end)) + text.slice(end) : text;
}
