import { defineRule, type Prose, type Source } from '@answerwright/core';
import { z } from 'zod';
import { isRunningText } from '../sections.js';

export const paragraphLength = defineRule({
  id: 'paragraph-length',
  scope: 'document',
  description: 'Limit the length of paragraphs',
  severity: { recommended: 'warning' },
  options: z.strictObject({
    maxWords: z.int().positive().default(150).describe('The most words.'),
    maxSentences: z.int().positive().optional().describe('The most sentences.'),
  }),
  strictOptions: { maxSentences: 3 },
  messages: {
    words: {
      message: 'This paragraph has {{count}} words; the limit is {{limit}}.',
      help: 'Split it, with one point in each part.',
    },
    sentences: {
      message: 'This paragraph has {{count}} sentences; the limit is {{limit}}.',
      help: 'Split it, with one point in each part.',
    },
  },
  docs: {
    why: 'A long paragraph holds several points, and none of them can be quoted cleanly. Each list item counts on its own. Quotations, rolls of names and text set in lines by hard breaks are left alone.',
    basis: { kind: 'editorial convention', detail: 'Plain-language writing.' },
    whenNot: 'In legal text or long-form essays.',
    invalid: [{ text: 'Tides rise. Tides fall. The moon pulls. The sun helps.', options: { maxSentences: 3 } }],
    valid: [{ text: 'Tides rise and fall twice a day.' }],
  },
  check({ document, options: { maxWords, maxSentences }, report }) {
    for (const prose of document.prose) {
      if (!isRunningText(prose)) continue;
      const count = couldExceed(prose.text, maxWords, document.language) ? wordsOf(prose, document.language) : 0;
      if (count > maxWords && !isRoll(prose) && !isSetInLines(prose, document.source)) {
        report('words', prose, { count, limit: maxWords });
      } else if (maxSentences && prose.sentences.length > maxSentences) {
        report('sentences', prose, { count: prose.sentences.length, limit: maxSentences });
      }
    }
  },
});

/** A Japanese dictionary counts each particle and ending, which would make the same paragraph half as long again. */
function wordsOf({ words }: Prose, language: string): number {
  return language === 'ja' ? Math.round(words / 1.5) : words;
}

/** A run of names or links, such as a release's contributors, has no points to split at. */
function isRoll({ text, words, links }: Prose): boolean {
  const linked = links.reduce((sum, { from, to }) => sum + to - from, 0);
  return linked * 2 > text.length || (text.match(/[,;、]/g)?.length ?? 0) * 3.5 > words;
}

/** Hard breaks have split it already, as a list or as paragraphs. */
function isSetInLines({ start, end }: Prose, { text, format }: Source): boolean {
  const breaks = format === 'html' ? /<br\b/gi : /<br\b|(?: {2}|\\)[\r\n]/gi;
  return (text.slice(start, end).match(breaks)?.length ?? 0) >= 2;
}

/** Spares most paragraphs the count. A word takes a letter and a space, or 1.3 characters of Chinese at the least. */
function couldExceed(text: string, words: number, language: string): boolean {
  if (language === 'zh' || language === 'ja') return text.length > words * (language === 'zh' ? 1.3 : 2);
  return text.length > words * 2 && (text.length > words * 5 || text.split(' ').length > words);
}
