import { printable } from '@answerwright/report/internal';

/** One line of Markdown that shows as this text. */
export function markdownText(text: string): string {
  return printable(text)
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*_[\]<>{}|~#!]|&(?=#?\w+;)|^[-+=]|(?<=^\d{1,9})[.)](?= )/g, '\\$&');
}
