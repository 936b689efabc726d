import { defineRule, type Prose } from '@answerwright/core';
import { excerpt, type Replacement } from '@answerwright/core/internal';
import { countWords } from '@answerwright/document/internal';
import { z } from 'zod';
import { type PhraseMatch, type Phrases, phrasesFor } from '../phrases/phrases.js';
import { isRunningText, proseOf, wordsIn } from '../sections.js';
import { isQuoted } from '../sourcing.js';

export const filler = defineRule({
  id: 'filler',
  scope: 'document',
  description: 'Limit the share of filler phrases in a section',
  severity: { strict: 'warning' },
  options: z.strictObject({
    maxShare: z.number().min(0).max(1).default(0.08).describe('The largest share of a section’s words, from 0 to 1.'),
    minWords: z.int().min(0).default(3).describe('The fewest words of filler worth a finding.'),
  }),
  messages: {
    dense: {
      message: 'Filler makes up {{percent}}% of this section’s words ({{phrases}}).',
      help: 'Cut these phrases.',
    },
  },
  docs: {
    why: 'Filler pushes the facts out of a quote of limited length. Wordy phrases with an exact shorter form, such as "in order to", have a fix; the others need your judgement.',
    basis: { kind: 'editorial convention', detail: 'Plain-language writing.' },
    whenNot: 'In transcripts, or where a chatty voice is the point.',
    invalid: [{ text: 'It is important to note that, at the end of the day, you basically need a key.' }],
    valid: [{ text: 'You need an API key.' }],
  },
  check({ document, options, report }) {
    const phrases = phrasesFor(document.language);
    if (!phrases) return;
    for (const section of document.sections) {
      const passage = proseOf(section).filter(isRunningText);
      const found = passage.flatMap((prose) => fillerIn(prose, phrases));
      const words = found.reduce((sum, { text }) => sum + countWords(text), 0);
      const [first, ...related] = found;
      if (!first || words < options.minWords || words / wordsIn(passage) <= options.maxShare) continue;
      const quoted = [...new Set(found.map(({ text }) => `“${excerpt(text)}”`))].slice(0, 3).join(', ');
      const fix = found.flatMap((phrase) => shortened(phrase, phrases, document.source.text) ?? []);
      report(
        'dense',
        first,
        { percent: Math.round((words / wordsIn(passage)) * 100), phrases: quoted },
        { related, fix },
      );
    }
  },
});

const wordy = new WeakMap<Phrases, string[]>();

function fillerIn(prose: Prose, phrases: Phrases): Replacement[] {
  const patterns = wordy.get(phrases) ?? [...Object.keys(phrases.table.shorter), ...phrases.table.filler];
  wordy.set(phrases, patterns);
  const said = ({ from }: PhraseMatch): boolean => !isQuoted(prose.text, from);
  return phrases
    .findAll(patterns, prose.masked)
    .filter(said)
    .map(({ from, to }) => ({ ...prose.range(from, to), text: prose.text.slice(from, to) }));
}

/** The shorter form, when the phrase stands in the source in one piece and no word before it changes its sense. */
function shortened({ start, end, text }: Replacement, phrases: Phrases, source: string): Replacement | undefined {
  const shorter = phrases.table.shorter[text.toLowerCase()];
  const otherSense = /\b(?:is|are|be|was|were|not|them|things|put|keep|run|listed|sorted)\s+$/i.test(
    source.slice(Math.max(0, start - 12), start),
  );
  if (shorter === undefined || otherSense || source.slice(start, end) !== text) return undefined;
  return { start, end, text: /^\p{Lu}/u.test(text) ? shorter.charAt(0).toUpperCase() + shorter.slice(1) : shorter };
}
