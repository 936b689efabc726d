import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { endsInQuestion, MARKER } from '@answerwright/document/internal';
import { phrasesFor } from '../phrases/phrases.js';
import { isRecorded } from '../record.js';
import { isRunningText } from '../sections.js';
import { hasSource } from '../sourcing.js';

const STATISTIC =
  /(?<![\w.,$€£¥])(?:\d+(?:[.,]\d+)?\s?(?:[%％]|percent\b|per cent\b|Prozent\b|pour cent\b|por ciento\b)|\d+(?:[.,]\d+)? (?:million|billion|Millionen|Milliarden|milliards?|millones)s?\b|(?:\d|one|two|three|four|nine) (?:in|out of) (?:\d{1,3}|three|four|five|ten)\b)/i;

/** The site's own figures, and figures that are a setting, an offer or a supposition. */
const NOT_ABOUT_THE_WORLD = [
  'we|our|us|you|your|if|set|sets|default|limit|threshold|discount|off|save|roll(?:s|ed|ing)?(?: \\w+){0,3} out|rollouts?|canary|uptime|cpu|memory|wir|unsere?\\w?|wenn|nous|nos|notre|si|nuestr[oa]s?',
  '我们|如果|设置|默认|当社|弊社|設定',
];

export const unsourcedStatistic = defineRule({
  id: 'unsourced-statistic',
  scope: 'document',
  description: 'Require a source for statistics about the world',
  severity: { strict: 'warning' },
  messages: {
    unsourced: {
      message: 'The statistic “{{statistic}}” has no source.',
      help: 'Link to where the figure comes from, or name it.',
    },
  },
  docs: {
    why: 'A figure gets repeated, and without its source nobody can check or date it. A statistic is a share or a large count of people, firms or the like. Versions, prices, settings, code, facts in the record and your own figures are not statistics. The rule never asks for more statistics.',
    basis: { kind: 'editorial convention', detail: 'Attribution, as newsrooms and encyclopedias require it.' },
    whenNot: 'On a page that reports your own survey throughout.',
    invalid: [{ text: 'About 73% of shoppers abandon a slow checkout.' }],
    valid: [
      { text: 'About 73% of shoppers abandon a slow checkout, according to the Harbor Institute.' },
      { text: 'Set the threshold to 80%.' },
    ],
  },
  check({ document, facts, report }) {
    const phrases = phrasesFor(document.language);
    if (!phrases) return;
    for (const prose of document.prose) {
      if (!isRunningText(prose) || !STATISTIC.test(prose.masked) || hasSource(prose, phrases)) continue;
      if (prose.parent && hasSource(prose.parent, phrases)) continue;
      for (const { from, to } of prose.sentences) {
        const text = prose.masked.slice(from, to);
        const match = STATISTIC.exec(text);
        if (
          !match ||
          text.includes(MARKER) ||
          endsInQuestion(text) ||
          !phrases.has('population', text) ||
          phrases.has(NOT_ABOUT_THE_WORLD, text) ||
          isRecorded(facts, match[0], text)
        )
          continue;
        const start = from + match.index;
        report('unsourced', prose.range(start, start + match[0].length), {
          statistic: excerpt(text.slice(match.index), 50),
        });
      }
    }
  },
});
