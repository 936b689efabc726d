import type { Document, Prose, Range } from '@answerwright/core';
import type { Mention } from '../quantities/mention.js';
import { dayOf, type GoldenRecord } from '../record/record.js';
import type { Claim, ClaimOptions } from './claim.js';
import { indexOfRecord } from './fact-index.js';
import { framingOf } from './framing.js';
import { mayHoldFact } from './may-hold-fact.js';
import { has, type Reading } from './reading.js';
import { type Spot, subjectOf } from './subject.js';
import { type Passage, passagesOf, Surroundings } from './surroundings.js';
import { textValuesIn } from './text-facts.js';
import { type Judgement, judgeMention } from './verdicts.js';

/** A claim, with what the rules need to word an edit. */
export interface PlacedClaim extends Claim {
  readonly prose: Prose;
  readonly mention?: Mention;
  /** The range of the figure alone. */
  readonly figure?: Range;
  /** Whether a valid claim surely states this very value. */
  readonly exact?: boolean;
}

export interface DocumentClaimOptions extends ClaimOptions {
  /** Leaves out `unknown` claims, which lets most prose be passed over unread. */
  knownOnly?: boolean;
  /** More text to check, such as a page's meta tags. */
  fields?: readonly Prose[];
}

/** A sentence with more words or values than this is data, and judging each value against the rest would take long. */
const MOST_WORDS = 400;
const STRUCK = /(?:~~|<(?:del|s|strike)\b[^<>]*>)\W{0,3}$/i;

function spotsOf(reading: Reading): { mention: Mention; first: number; end: number }[] {
  const spots = new Map<Mention, { mention: Mention; first: number; end: number }>();
  reading.words.forEach(({ mention }, at) => {
    if (mention) spots.set(mention, { mention, first: spots.get(mention)?.first ?? at, end: at + 1 });
  });
  return [...spots.values()];
}

/** The claims of a document, in order. Their offsets are into its source. */
export function claimsIn(document: Document, record: GoldenRecord, options: DocumentClaimOptions = {}): PlacedClaim[] {
  const { knownOnly = false, fields = [] } = options;
  const index = indexOfRecord(record);
  const today = dayOf(options.at);
  const ownSite = options.about !== 'nobody';
  const surroundings = new Surroundings(document, index);
  const claims: PlacedClaim[] = [];

  function readSentence(passage: Passage, reading: Reading, sentence: number): void {
    const { prose } = passage;
    const spots = spotsOf(reading);
    const texts = textValuesIn(reading, today);
    if (spots.length + texts.length === 0 || reading.words.length > MOST_WORDS) return;
    // In a quotation, “we” is a customer.
    const ownVoice = ownSite && !(prose.role === 'quote' && reading.words.some((word) => has(word, 'we')));
    const layers = surroundings.layersOf(passage, sentence);
    const add = (from: number, to: number, judgement: Judgement, mention?: Mention): void => {
      const range = prose.range(from, to);
      if (STRUCK.test(document.source.text.slice(Math.max(0, range.start - 80), range.start))) return;
      const start = reading.words[0]?.from ?? 0;
      const figure = mention && prose.range(mention.figure.from, mention.figure.to);
      claims.push({
        ...judgement,
        ...range,
        text: prose.text.slice(from, to),
        sentence: prose.text.slice(start, reading.words.at(-1)?.to),
        prose,
        mention,
        figure,
      });
    };

    for (const { mention, first, end } of spots) {
      const spot: Spot = { reading, first, end, layers };
      const subject = subjectOf(spot, ownVoice, () => surroundings.compares);
      if (subject.owner === 'other' || subject.owner === 'unclear') continue;
      const bare = mention.dimension === 'date' || mention.dimension === 'number';
      const framing = framingOf(
        spot,
        today,
        mention.dimension === 'date' || (bare && /^(?:19|20)\d\d$/.test(reading.words[first]?.text ?? '')),
      );
      if (framing === 'negation' || framing === 'difference') continue;
      const judgement = judgeMention(spot, mention, subject, framing, index, today);
      if (judgement) add(mention.from, mention.to, judgement, mention);
      else if (!knownOnly && !bare && framing === 'assertion') {
        add(
          mention.from,
          mention.to,
          { verdict: 'unknown', reason: 'It is about the brand, but not clearly about any fact of the record.' },
          mention,
        );
      }
    }
    for (const { indexed, first, end, judgement } of texts) {
      // The value of a text fact is often a name, which must not be taken for the sentence's subject.
      const words = reading.words.map((word, at) =>
        at >= first && word.name?.kind === 'rival' ? { ...word, name: undefined } : word,
      );
      const spot: Spot = { reading: { ...reading, words }, first, end, layers };
      const { owner, entity = 'brand', anchor, near } = subjectOf(spot, ownVoice, () => surroundings.compares);
      const { about } = indexed.fact;
      const named =
        owner === 'brand' || (owner === 'assumed' && (judgement.verdict !== 'mismatch' || words[0]?.termOf));
      const elsewhere =
        about === 'brand' ? near && anchor !== undefined && anchor < first && entity !== about : entity !== about;
      if (named && !elsewhere && framingOf(spot, today, false) === 'assertion')
        add(words[first]?.from ?? 0, words[end - 1]?.to ?? 0, judgement);
    }
  }

  for (const passage of [...fields.map((prose) => ({ prose })), ...passagesOf(document)]) {
    if (!mayHoldFact(passage, document, surroundings.language, index, knownOnly)) continue;
    surroundings.readingsOf(passage.prose).forEach((reading, sentence) => readSentence(passage, reading, sentence));
  }
  return claims.sort((a, b) => a.start - b.start);
}
