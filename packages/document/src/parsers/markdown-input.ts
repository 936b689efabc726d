import type { Limits, Source } from '@answerwright/core';
import { assertFewElements, tooDeep } from '@answerwright/core/internal';
import { blank, withoutFrontMatter } from '../front-matter/fence.js';
import { assertShortRuns } from './html-depth.js';

const CODE_OR_EXTENSION =
  /^[ \t>]*(`{3,}|~{3,}(?!~))[^`\r\n]*(?![^\r\n])[^]*?(?:^[ \t>]*\1[`~]*[ \t]*$|$(?![^]))|(?<!`)(`+)(?!`)[^\r\n]{1,500}?(?<!`)\2(?!`)|(<!--[^]*?(?:-->|$(?![^]))|\{#[^\s{}]+\}(?=[ \t]*$))/gm;

/**
 * The text to hand to a Markdown parser, with every offset kept: no front matter and, in MDX, no HTML comments or
 * `{#id}`, which Docusaurus allows. It refuses nesting that would keep a parser busy for minutes.
 */
export function markdownInput(source: Source, limits: Limits): string {
  const { text, format } = source;
  assertFewElements(source, limits);
  assertShallow(text, limits);
  if (format === 'mdx') assertShortRuns(text, /<[a-z][\w.]*(?:\s[^<>]*)?(?<!\/)>\s*/gi, limits);
  const body = withoutFrontMatter(text);
  if (format !== 'mdx' || !/<!--|\{#/.test(body)) return body;
  return body.replace(CODE_OR_EXTENSION, (match: string, _fence, _ticks, extension?: string) =>
    extension && /(?:-->|\})$/.test(extension) ? blank(match) : match,
  );
}

const patterns = new Map<number, RegExp>();

function assertShallow(text: string, limits: Limits): void {
  const { nesting } = limits;
  const markers = String.raw`^(?:[ \t]{0,8}(?:>|(?:[-+*]|\d{1,9}[.)])[ \t])){${nesting}}`;
  const indent = String.raw`^[ \t]{${nesting * 2},}(?:[-+*]|\d{1,9}[.)])[ \t]`;
  const brackets = String.raw`(?<!\[)(?:!?\[){${nesting}}|(?<![*_])[*_]{${nesting * 2},}(?![\s*_]|$)`;
  const pattern = patterns.get(nesting) ?? new RegExp(`${markers}|${indent}|${brackets}`, 'm');
  patterns.set(nesting, pattern);
  const match = pattern.exec(text);
  if (match) throw tooDeep(limits, match.index);
}
