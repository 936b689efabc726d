import { defineRule } from '@answerwright/core';
import { z } from 'zod';
import { COMMON_ACRONYMS } from '../common-acronyms.js';
import { isRunningText } from '../sections.js';

const ACRONYM = /(?<![\w./@#$:=-]|[À-ɏ]|[A-Z]{2} )[A-Z]{3,6}(?=s?(?![\wÀ-ɏ/=-]|\.\w| [A-Z]{2}))/g;
const MINOR_WORD = /^(?:of|and|the|for|a|an|to|in|on|as|de|des|du|la|le|et|y|und|für)$/;

export const undefinedAcronym = defineRule({
  id: 'undefined-acronym',
  scope: 'document',
  description: 'Require uncommon acronyms to be spelled out once on the page',
  severity: { strict: 'warning' },
  options: z.strictObject({ allow: z.array(z.string()).default([]).describe('Acronyms that your readers know.') }),
  messages: {
    undefined: {
      message: 'The page never spells out “{{acronym}}”.',
      help: 'Spell it out once, with “{{acronym}}” in brackets, or add it to `allow`.',
    },
  },
  docs: {
    why: 'An acronym can stand for many things, and a quoted page brings no glossary. It counts as spelled out when it stands in or before brackets, when words with its initials are on the page, or when it is a link or an `<abbr>`.',
    basis: { kind: 'editorial convention', detail: 'Spelling out on first use, as style guides ask for.' },
    whenNot: 'On pages for specialists; or list their terms under `allow`.',
    invalid: [{ text: 'Heights are given above MLLW.' }],
    valid: [{ text: 'Heights are given above mean lower low water (MLLW).' }],
  },
  check({ document, options, report }) {
    const seen = new Set(options.allow);
    let page: { text: string; words: Set<string>; initials: string[] } | undefined;
    for (const prose of document.prose.filter(isRunningText)) {
      for (const { 0: acronym, index } of prose.masked.matchAll(ACRONYM)) {
        if (seen.has(acronym) || COMMON_ACRONYMS.has(acronym) || /^[IVXLC]+$/.test(acronym)) continue;
        seen.add(acronym);
        page ??= indexPage(
          [document.metadata.title, document.metadata.description].map((field) => field?.value ?? ''),
          document.prose,
        );
        const explained =
          page.words.has(acronym.toLowerCase()) ||
          page.initials.some((initials) => initials.includes(acronym)) ||
          new RegExp(`[(（]${acronym}s?[)）,]|${acronym}s? ?(?:[(（]|,? (?:stands|short) for)`).test(page.text) ||
          new RegExp(`>${acronym}s?</abbr>|\\*\\[${acronym}\\]:`).test(document.source.text) ||
          document.prose.some(({ links }) => links.some(({ text }) => text.includes(acronym)));
        if (!explained) report('undefined', prose.range(index, index + acronym.length), { acronym });
      }
    }
  },
});

/** The page's words as written, to tell shouting from acronyms, and their initials with and without minor words. */
function indexPage(
  fields: string[],
  prose: readonly { masked: string }[],
): { text: string; words: Set<string>; initials: string[] } {
  const text = [...fields, ...prose.map(({ masked }) => masked)].join(' . ');
  const words = text.match(/\p{Lu}?\p{Ll}+|\p{L}+|[.,;:]/gu) ?? [];
  const initials = (list: string[]): string => list.map((word) => word.charAt(0).toUpperCase()).join('');
  return {
    text,
    words: new Set(words),
    initials: [initials(words), initials(words.filter((word) => !MINOR_WORD.test(word)))],
  };
}
