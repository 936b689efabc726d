import type { Document, Range } from '@answerwright/core';
import { attribute, rangeOf, readStartTag } from '@answerwright/document/internal';
import type { Element, Root } from 'hast';
import type { Extraction } from './json-ld.js';
import { readJsonText } from './json-text.js';
import { readMicrodata } from './microdata.js';
import { readRdfa } from './rdfa.js';

const JSON_LD_TYPE = /^\s*application\/ld\+json\b/i;

/** Reads all three syntaxes from a page. A look at the text spares most pages the two walks. */
export function readPage(tree: Root, scripts: readonly Element[], source: string, into: Extraction): void {
  for (const script of scripts) {
    if (!JSON_LD_TYPE.test(attribute(script, 'type') ?? '') || attribute(script, 'src')) continue;
    const [content] = script.children;
    const start = content ? rangeOf(content).start : readStartTag(source, script).end;
    // A script that a plugin has added is not in the source.
    if (script.position) readJsonText(content ? source.slice(start, rangeOf(content).end) : '', start, into);
  }
  if (/\s(?:itemscope|itemScope|ITEMSCOPE)/.test(source)) readMicrodata(tree, source, into);
  if (/\s(?:type[oO]f|TYPEOF)\s*=/.test(source)) readRdfa(tree, source, into);
}

/** Reads the JSON-LD scripts that a Markdown or MDX file has outside its code. */
export function readMarkdown({ source: { text, format }, code }: Document, into: Extraction): void {
  if (!text.includes('ld+json')) return;
  const inCode = (offset: number): boolean => code.some(({ start, end }: Range) => start <= offset && offset < end);
  for (const match of text.matchAll(
    /<!--[^]*?(?:-->|$)|(<script\b[^<>]*\bld\+json[^<>]*(?<!\/)>)((?:(?!<script)[^])*?)<\/script>/gi,
  )) {
    const [, tag, content = ''] = match;
    if (!tag || inCode(match.index)) continue;
    const start = match.index + tag.length;
    // In MDX the text is an expression. Only a template literal with no escapes holds its JSON as written.
    const literal = /^(\s*\{\s*`)([^`\\]*)`\s*\}\s*$/.exec(content);
    if (literal) readJsonText(literal[2] ?? '', start + (literal[1]?.length ?? 0), into);
    else if (format !== 'mdx') readJsonText(content, start, into);
  }
}
