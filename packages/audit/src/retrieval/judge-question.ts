import type { Location } from '@answerwright/core';
import { didYouMean, escapeRegExp, excerpt, type Report } from '@answerwright/core/internal';
import type { GoldenRecord } from '@answerwright/facts';
import type { PassageIndex } from '@answerwright/search';
import { fold } from '@answerwright/search/internal';
import { percentDecode } from '../site/urls.js';
import { findPage, type PageSummary, type PlacedPassage } from './expected-place.js';

export interface Question {
  question: string;
  page?: string;
  facts: string[];
  text: string[];
  top: number;
}

export type Outcome =
  'outranked' | 'unmatched' | 'stale' | 'lacks' | 'noSection' | 'unlisted' | 'absent' | 'untested' | 'noFact';

export interface Trial {
  pages: readonly { file: string; summary: PageSummary }[];
  index: PassageIndex<PlacedPassage>;
  record: GoldenRecord | undefined;
  /** Whether the run is known to hold every page of the site. */
  complete: boolean;
  report: Report<Outcome, Location>;
}

/** Something that the answer must have. */
interface Need {
  name: string;
  fact?: string;
  metBy: (passage: PlacedPassage) => boolean;
}

const nameOf = ({ file, anchor }: PlacedPassage): string => (anchor === undefined ? file : `${file}#${anchor}`);
const plain = (text: string): string => fold(text).replace(/\s+/g, ' ').replaceAll('’', "'").trim();

/** "$29" is not in "$290" or "$29.99". */
function hasText({ headings, text }: PlacedPassage, wanted: string): boolean {
  const escaped = escapeRegExp(plain(wanted));
  const [before, after] = [/^\d/.test(wanted) ? '(?<!\\d[.,]?)' : '', /\d$/.test(wanted) ? '(?![.,]?\\d)' : ''];
  return new RegExp(before + escaped + after).test(plain(`${headings.at(-1) ?? ''} ${text}`));
}

function needsOf({ facts, text }: Question): Need[] {
  return [
    ...facts.map((fact): Need => ({
      name: `the current value of ${fact}`,
      fact,
      metBy: (passage) => passage.facts.some((stated) => stated.fact === fact && stated.verdict === 'valid'),
    })),
    ...text.map((wanted): Need => ({ name: `“${excerpt(wanted)}”`, metBy: (passage) => hasText(passage, wanted) })),
  ];
}

/** Asks one question, and reports the first thing that is wrong with what comes back. */
export function judgeQuestion(asked: Question, trial: Trial): void {
  const { question, page, top } = asked;
  const ranked = trial.index.search(question, { top: Infinity }).map(({ passage }) => passage);
  const leaders = ranked.slice(0, top);
  const fallback = ranked[0]?.at ?? trial.pages[0]?.summary.at;
  if (!fallback) return;
  const say: Trial['report'] = (id, at, values, details) => {
    const instead = ranked[0] ? `${nameOf(ranked[0])} ranks first` : 'no passage matches';
    const data = { question, ranked: leaders.map(nameOf), ...details?.data };
    trial.report(id, at, { question: excerpt(question, 120), page, top, instead, ...values }, { ...details, data });
  };

  const unknown = asked.facts.find((fact) => !trial.record?.facts.has(fact));
  if (unknown !== undefined) {
    const hint = trial.record ? didYouMean(unknown, [...trial.record.facts.keys()]) : ' No record is configured.';
    return say('noFact', fallback, { fact: unknown, hint });
  }
  const absent = (wanted: string): void => {
    // A run on one file, as in an editor or a commit hook, says nothing about the rest.
    if (trial.complete || trial.pages.length > 1) say(trial.complete ? 'absent' : 'untested', fallback, { wanted });
  };
  const place = page === undefined ? undefined : expectedPlace(page, trial, say, absent);
  if (page !== undefined && !place) return;

  const needs = needsOf(asked);
  const candidates = place?.passages ?? trial.index.passages;
  const expected = new Set(candidates);
  const carriers = (needs.length > 0 ? needs : [undefined]).map((need) => {
    const meets = (passage: PlacedPassage): boolean => expected.has(passage) && (need?.metBy(passage) ?? true);
    const rank = ranked.findIndex(meets);
    return { need, passage: ranked[rank] ?? candidates.find(meets), rank: rank < 0 ? Infinity : rank };
  });

  for (const { need, passage, rank } of carriers) {
    // Without a list of facts, those that the right passage states are the ones that matter.
    const stated = passage?.facts.filter(({ verdict }) => verdict === 'valid').map(({ fact }) => fact) ?? [];
    const watched = asked.facts.length > 0 ? [need?.fact] : stated;
    for (const [index, rival] of leaders.slice(0, rank).entries()) {
      const claim = rival.facts.find(({ fact, verdict }) => verdict !== 'valid' && watched.includes(fact));
      if (!claim || (place && !passage)) continue;
      const { fact, text, start, end, verdict, expected: value } = claim;
      const values = {
        fact,
        text,
        rank: index + 1,
        kind: verdict === 'stale' ? 'an old' : 'a wrong',
        rival: passage ? nameOf(passage) : 'any passage with the current one',
        value: value ?? 'the value in the record',
      };
      return say('stale', { file: rival.file, start, end }, values, {
        related: passage && [passage.at],
        data: { fact },
      });
    }
  }

  const missing = carriers.filter(({ passage }) => !passage).map(({ need }) => need?.name ?? 'any text');
  if (missing.length > 0) {
    const wanted = missing.join(' or ');
    return place ? say('lacks', place.at, { wanted }) : absent(`a passage with ${wanted}`);
  }
  const { need, passage, rank = 0 } = carriers.find((carrier) => carrier.rank >= top) ?? {};
  if (!passage) return;
  const subject = need ? `the passage of ${nameOf(passage)} with ${need.name}` : page;
  const at = rank === Infinity && !need && place ? place.at : passage.at;
  const related = leaders.map((leader) => leader.at);
  say(rank === Infinity ? 'unmatched' : 'outranked', at, { subject, rank: rank + 1 }, { related });
}

/** The passages of a page, or of a section with its subsections. It reports why there are none. */
function expectedPlace(
  written: string,
  { pages }: Trial,
  say: Trial['report'],
  absent: (wanted: string) => void,
): { at: Location; passages: PlacedPassage[] } | undefined {
  const [name = '', ...rest] = written.split('#');
  const anchor = percentDecode(rest.join('#'));
  const summary = findPage(pages, name)?.summary;
  const heading = summary?.headings.find((candidate) => candidate.anchor === anchor);
  if (!summary) absent(`the page ${name}`);
  else if (summary.unlisted) say('unlisted', summary.at);
  else if (!anchor) return summary;
  else if (heading)
    return { at: heading.at, passages: summary.passages.filter(({ within }) => within.includes(anchor)) };
  else
    say('noSection', summary.at, {
      anchor,
      hint: didYouMean(
        anchor,
        summary.headings.map((other) => other.anchor),
      ),
    });
  return undefined;
}
