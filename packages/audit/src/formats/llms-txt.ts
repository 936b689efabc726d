import type { Position } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';

export interface LlmsLink {
  /** As written, so it may be relative to the file. */
  url: string;
  start: Position;
  end: Position;
}

export interface LlmsProblem {
  code: 'empty' | 'html' | 'noTitle' | 'emptyLink' | 'unclosedLink';
  /** The text at fault. */
  text: string;
  start: Position;
  end: Position;
}

/** An llms.txt as plain data. */
export interface LlmsTxt {
  links: LlmsLink[];
  problems: LlmsProblem[];
}

/** What follows a link's name: a target in angle brackets, or one whose parentheses pair up. */
const TARGET = /\]\([ \t]*(?:<([^<>]*)>|((?:[^\s()]|\([^\s()]*\))*))/dg;
/** A list item that is a URL with no Markdown around it, perhaps after a label. */
const BARE_ITEM = /^\s*[-*+] (?:[^:[\]]*: )?(https?:\/\/[^\s<>]*[^\s<>.,:;)])(?=[.,:;]?(?:\s|$))/d;
const LINK_ITEM = /^\s*[-*+] \[/;
/** A longer line is embedded data, and could overflow the stack of the regular expressions. */
const MAX_LINE = 100_000;

/** The lines outside fenced code, with inline code blanked. */
function proseLines(lines: readonly string[]): string[] {
  let fence: string | undefined;
  return lines.map((line) => {
    const marker = /^\s*(`{3,}(?![^`]*`)|~{3,})/.exec(line)?.[1];
    if (fence === undefined && !marker) return line.replace(/`[^`]+`/g, (code) => ' '.repeat(code.length));
    if (fence === undefined) fence = marker;
    else if (marker?.startsWith(fence) && line.trim() === marker) fence = undefined;
    return '';
  });
}

/**
 * Reads an llms.txt (llmstxt.org). The proposal requires only an H1, and real files stray freely from the rest of
 * its outline, so order, other headings and free text are not problems.
 */
export function parseLlmsTxt(text: string): LlmsTxt {
  const lines = text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
  const file: LlmsTxt = { links: [], problems: [] };
  const span = (row: number, from: number, to: number): { start: Position; end: Position } => ({
    start: { line: row + 1, column: from + 1 },
    end: { line: row + 1, column: to + 1 },
  });
  const problem = (code: LlmsProblem['code'], row: number): LlmsTxt => {
    const line = (lines[row] ?? '').trimEnd();
    file.problems.push({ code, text: excerpt(line), ...span(row, line.length - line.trimStart().length, line.length) });
    return file;
  };

  const first = lines.findIndex((line) => line.trim());
  if (first < 0) return problem('empty', 0);
  if (/^\s*<(?:!doctype\s+html|html|head|body)\b/i.test(lines[first] ?? '')) return problem('html', first);
  const prose = proseLines(lines);
  const hasTitle = prose.some((line, row) => /^ {0,3}(?:#[ \t]+\S|=+\s*$)/.test(line && (lines[row] ?? '')));
  if (!hasTitle) problem('noTitle', first);

  for (const [row, line] of prose.entries()) {
    if (line.length > MAX_LINE) continue;
    const bare = BARE_ITEM.exec(line);
    const faults = new Set<LlmsProblem['code']>();
    const lastParenthesis = line.lastIndexOf(')');
    for (const found of bare ? [bare] : line.matchAll(TARGET)) {
      const [from, to] = found.indices?.[1] ?? found.indices?.[2] ?? [0, 0];
      if (!bare && lastParenthesis < to) faults.add('unclosedLink');
      else if (from === to) faults.add('emptyLink');
      // A target that goes on after a space is cut short here, and would be taken for a dead link.
      else if (bare || /^>?\s*[)"'(]/.test(line.slice(to, to + 20)))
        file.links.push({ url: line.slice(from, to).replace(/\\([!-/:-@[-`{-~])/g, '$1'), ...span(row, from, to) });
    }
    if (LINK_ITEM.test(line)) for (const code of faults) problem(code, row);
  }
  return file;
}
