import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { phrasesFor } from '../phrases/phrases.js';
import { isRunningText } from '../sections.js';
import { hasSource, isQuoted } from '../sourcing.js';

/** Just before the phrase, these make it about particular research: "our survey shows", "Gartner research shows". */
const PARTICULAR = [
  '(?:our|my|your|their|his|her|its|this|these|those|the|whose|which|if|when|what|unsere?|diese|die|nos|notre|ces|cette|nuestr[oa]s?|est[oa]s?)(?: \\S+){0,2} $',
  '(?:我们|本|该|这些?|弊社|当社|この)的?の?$',
];
const NAME_BEFORE =
  /[^.!?:]\s\p{Lu}[\p{L}&]*(?:['’]s?)?\s$|(?:^|\s)(?!(?:Many|Most|Some|Several|Recent|Numerous|New|Multiple|Countless|Various|Industry|Scientific|Clinical|Security|Health|Leading|Top|Other|And|But|Yet|As|All|Even|Independent|Medical|Financial|Marketing|Academic|Market|Current|Modern|Early)\s)\p{Lu}[\p{L}&]+(?:['’]s)?\s$/u;

export const vagueAttribution = defineRule({
  id: 'vague-attribution',
  scope: 'document',
  description: 'Require a source for appeals to studies or experts',
  severity: { recommended: 'warning' },
  messages: {
    vague: {
      message: '“{{phrase}}” names no source.',
      help: 'Link to the study or name who said it, or drop the claim.',
    },
  },
  docs: {
    why: 'A claim that rests on unnamed studies cannot be checked. A link, a footnote, a reference or a named source anywhere in the paragraph satisfies the rule.',
    basis: { kind: 'editorial convention', detail: 'Attribution, as newsrooms and encyclopedias require it.' },
    whenNot: 'When your sources stand in a bibliography that paragraphs do not point to.',
    invalid: [{ text: 'Studies show that short pages convert better.' }],
    valid: [{ text: '[Studies show](https://journal.example/42) that short pages convert better.' }],
  },
  check({ document, report }) {
    const phrases = phrasesFor(document.language);
    if (!phrases) return;
    for (const prose of document.prose) {
      if (!isRunningText(prose) || prose.links.length > 0) continue;
      const matches = phrases.findAll('vagueAttribution', prose.masked);
      // A colon at the end hands over to a list or a quotation, which is where the sources will be.
      if (matches.length === 0 || hasSource(prose, phrases) || /[:：]$/.test(prose.text)) continue;
      for (const { from, to } of matches) {
        const before = prose.text.slice(Math.max(0, from - 40), from);
        const named =
          document.language === 'en'
            ? NAME_BEFORE.test(before)
            : !phrases.table.spaced && /[A-Za-z]\s?[的の]?$/.test(before);
        if (named || phrases.has(PARTICULAR, before) || isQuoted(prose.text, from)) continue;
        report('vague', prose.range(from, to), { phrase: excerpt(prose.text.slice(from, to)) });
      }
    }
  },
});
