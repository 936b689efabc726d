import type { Finding } from './finding.js';
import type { Document } from './model.js';
import type { Position, Range } from './source.js';

/** A comment that turns rules off or on. With no ids it applies to all of them. */
export interface Directive {
  action: 'disable' | 'enable' | 'disable-line' | 'disable-next-line';
  ids: string[];
  start: Position;
  end: Position;
  /** For `disable-next-line`: the next line with anything on it, since formatters put a blank line after a comment. */
  nextLine: number;
}

/** The comments outside code whose text starts with `prefix`: `<!-- … -->`, and in MDX also a braced block comment. */
export function findComments({ source, code }: Document, prefix: string): (Range & { text: string })[] {
  if (!source.text.includes(prefix)) return [];
  const comments = [];
  const opener = new RegExp(String.raw`(?:<!--|\{\s*/\*)\s*(?=${prefix})`, 'g');
  for (let match; (match = opener.exec(source.text));) {
    const start = match.index;
    const html = match[0].startsWith('<');
    if ((!html && source.format === 'html') || code.some((range) => range.start <= start && start < range.end))
      continue;
    const closer = html ? /-->/g : /\*\/\s*\}/g;
    closer.lastIndex = opener.lastIndex;
    const close = closer.exec(source.text);
    if (!close) break;
    comments.push({ start, end: closer.lastIndex, text: source.text.slice(opener.lastIndex, close.index).trim() });
    opener.lastIndex = closer.lastIndex;
  }
  return comments;
}

export function readDirectives(document: Document): Directive[] {
  const { source } = document;
  return findComments(document, 'answerwright-').flatMap(({ start, end, text }) => {
    const [instruction = ''] = text.split(/\s--(?:\s|$)/, 1);
    const [name = '', ...ids] = instruction.split(/[\s,]+/).filter(Boolean);
    const action = (['disable', 'enable', 'disable-line', 'disable-next-line'] as const).find(
      (candidate) => name === `answerwright-${candidate}`,
    );
    if (!action) return [];
    const nextText = /[\r\n][\s>]*/g;
    nextText.lastIndex = end;
    return {
      action,
      ids: ids.map((id) => id.replace(/^answerwright\//, '')),
      start: source.positionAt(start),
      end: source.positionAt(end),
      nextLine: nextText.test(source.text) ? source.positionAt(nextText.lastIndex).line : 0,
    };
  });
}

export function isDisabled({ rule, start }: Pick<Finding, 'rule' | 'start'>, all: readonly Directive[]): boolean {
  let disabled = false;
  for (const directive of all) {
    if (directive.ids.length > 0 && !directive.ids.includes(rule)) continue;
    const { line, column } = directive.start;
    if (directive.action === 'disable-next-line') {
      if (start.line === directive.nextLine) return true;
    } else if (directive.action === 'disable-line') {
      if (start.line === line) return true;
    } else if (line < start.line || (line === start.line && column <= start.column)) {
      disabled = directive.action === 'disable';
    }
  }
  return disabled;
}
