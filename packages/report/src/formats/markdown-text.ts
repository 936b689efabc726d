import { printable } from '../code-frame.js';

/**
 * Words that GitHub or GitLab act on after rendering, when backslashes are gone: mentions, references, addresses and
 * emoji. Only code is left alone.
 */
const LIVE = /@|[#!]\d|\bgh-\d|:\/\/|www\.|:[\w+-]+:|`/i;

export function clipped(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1).replace(/\p{Cs}$/u, '')}…` : text;
}

/** A code span that shows exactly this text, on one line. */
export function codeSpan(text: string): string {
  const fence = '`'.repeat(1 + (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0));
  const pad = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return `${fence}${pad}${printable(text) || ' '}${pad}${fence}`;
}

/** Inline Markdown that reads as this text, and in which only code spans are markup. It must not start a line. */
export function inlineText(text: string): string {
  return printable(text).replace(/(?<!\S)`([^`]+)`([.,;:]?)(?!\S)|\S+/g, (word, code?: string, sign?: string) => {
    if (code !== undefined) return `${codeSpan(code)}${sign}`;
    if (!LIVE.test(word)) return word.replace(/[\\*_[\]<>&~|$#!%^{}]/g, '\\$&');
    const [, before = '', core = '', after = ''] = /^([“(]{0,9})(.+?)([”).,;]{0,3})$/s.exec(word) ?? [];
    return `${before}${codeSpan(core)}${after}`;
  });
}
