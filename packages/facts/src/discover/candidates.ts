// What each number about the brand might be a fact of. These are guesses, which the claim checker then confirms.
import type { Document } from '@answerwright/core';
import { claimsIn } from '../claims/claims-in.js';
import { indexOfRecord } from '../claims/fact-index.js';
import { has, type Word } from '../claims/reading.js';
import { type Spot, subjectOf } from '../claims/subject.js';
import { type Passage, passagesOf, Surroundings } from '../claims/surroundings.js';
import type { Mention } from '../quantities/mention.js';
import type { GoldenRecord } from '../record/record.js';
import { type Candidate, candidateOf, type Setting } from './topics.js';

/** The spots of the values of a passage. */
function* spotsIn(passage: Passage, surroundings: Surroundings): Generator<[Mention, Spot]> {
  for (const [sentence, reading] of surroundings.readingsOf(passage.prose).entries()) {
    const { words } = reading;
    for (const [first, { mention }] of words.entries()) {
      if (!mention || words[first - 1]?.mention === mention) continue;
      let end = first + 1;
      while (words[end]?.mention === mention) end++;
      yield [mention, { reading, first, end, layers: surroundings.layersOf(passage, sentence) }];
    }
  }
}

function settingOf({ reading: { words }, first, end, layers }: Spot, plan: string | undefined): Setting {
  const wordsOf = (kind: string): Word[] =>
    layers.find((layer) => layer.kind === kind)?.readings.flatMap((reading) => reading.words) ?? [];
  const { clause, segment = 0 } = words[first] ?? {};
  const next = words.filter((word) => word.clause === clause && word.segment === segment + 1);
  // "$24 a month, billed annually" reaches past its comma.
  const runsOn = !next.some(({ mention }) => mention) && !has(next[0], 'and');
  return {
    plan,
    own: words.slice(first, end),
    segment: [...words.filter((word) => word.segment === segment), ...(runsOn ? next : [])],
    clause: words.filter((word) => word.clause === clause),
    cell: wordsOf('cell'),
    heading: wordsOf('heading'),
  };
}

/** Where a page asserts something of the brand, given a record of names alone, and the facts that this suggests. */
export function candidatesIn(page: Document, names: GoldenRecord): { asserted: Set<number>; candidates: Candidate[] } {
  const claims = claimsIn(page, names);
  const starts = new Set(claims.map(({ start }) => start));
  const claimed = new Set(claims.map(({ prose }) => prose));
  const surroundings = new Surroundings(page, indexOfRecord(names));
  const candidates: Candidate[] = [];
  for (const passage of passagesOf(page)) {
    const { prose, cell } = passage;
    // A figure alone in a cell is no claim until there is a fact for its row.
    const bare = cell !== undefined && /^(?:\D{1,8} )?\d[\d,. ]*[kKM]?$/.test(prose.masked);
    if (!bare && !claimed.has(prose)) continue;
    for (const [mention, spot] of spotsIn(passage, surroundings)) {
      const asserted = starts.has(prose.range(mention.from, mention.to).start);
      if (!asserted && mention.dimension !== 'number') continue;
      const { entity, near, owner } = subjectOf(spot, true, () => surroundings.compares);
      if (near && entity === '?') continue;
      const plan = near ? entity : undefined;
      if (!asserted && !(bare && plan && owner === 'brand')) continue;
      const candidate = candidateOf(mention, settingOf(spot, plan));
      if (candidate) candidates.push(candidate);
    }
  }
  return { asserted: starts, candidates };
}
