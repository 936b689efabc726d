import type { Mention } from '../quantities/mention.js';
import { cuesOf, languageOf } from './cues/cues.js';
import type { Cue } from './cues/table.js';
import type { FactIndex, Indexed, Name } from './fact-index.js';
import { type Token, tokenize } from './tokens.js';

/** A token, with all that is known of it. */
export interface Word extends Token {
  cues: readonly Cue[];
  name?: Name;
  mention?: Mention;
  /** The facts whose term it is part of. */
  termOf?: Set<Indexed>;
  /** Clauses end at a semicolon or a word such as "but"; segments also at a comma, a bracket or "and". */
  clause: number;
  segment: number;
}

/** A sentence, a heading or a cell, read word by word. */
export interface Reading {
  text: string;
  words: Word[];
  language: string;
}

export const has = (word: Word | undefined, ...cues: Cue[]): boolean =>
  word?.cues.some((cue) => cues.includes(cue)) ?? false;

export const isCapitalised = ({ text }: Token): boolean => /^\p{Lu}/u.test(text);

const isKana = (word: Word | undefined): boolean => /^\p{sc=Hiragana}$/u.test(word?.text ?? '');

function markCues(words: Word[], language: string): void {
  const cues = cuesOf(language);
  for (let index = 0; index < words.length; index++) {
    const [longest] = words[index]?.mention ? [] : cues.at(words, index);
    // Japanese joins nouns with a particle that, after another of its kind, is only part of a word.
    if (!longest || (longest.tags.includes('and') && isKana(words[index - 1]) && isKana(words[index]))) continue;
    for (const word of words.slice(index, longest.end)) word.cues = longest.tags;
    index = longest.end - 1;
  }
  words.forEach((word, at) => {
    if (has(word, 'providers') && words.slice(Math.max(0, at - 3), at).some((earlier) => has(earlier, 'many')))
      word.cues = ['others'];
    // “Are charged” is no past tense.
    if (/^(?:charged|offered)$/.test(word.lower) && has(words[at - 1], 'copula')) word.cues = ['price', 'allowance'];
  });
}

/** Plans are named with ordinary words, so "Team" is one and "team" is not, unless "plan" stands beside it. */
function markNames(words: Word[], index: FactIndex): void {
  for (let at = 0; at < words.length; at++) {
    const first = words[at];
    for (const { end, tags } of index.names.at(words, at)) {
      const beside = has(words[end], 'plan') || has(words[at - 1], 'plan');
      const name = tags.find(
        ({ kind, written }) =>
          kind === 'brand' || !first || beside || end - at > 1 || isCapitalised(first) || !/^\p{Lu}/u.test(written),
      );
      // "Free trial" and "Free for 14 days" do not speak of a plan named Free.
      const adjective =
        has(first, 'free') &&
        end - at === 1 &&
        !beside &&
        words[end]?.kind === 'word' &&
        !has(words[end], 'copula', 'allowance', 'price', 'and');
      if (!name || adjective) continue;
      for (const word of words.slice(at, end)) word.name = name;
      at = end - 1;
      break;
    }
  }
}

/** Reads a text. The spans of `mentions` count from `offset` characters before it. */
export function read(
  text: string,
  stated: string,
  index: FactIndex,
  mentions: readonly Mention[] = [],
  offset = 0,
): Reading {
  let next = 0;
  const words = tokenize(text).map(({ from, to, text: written, lower, stem, kind }): Word => {
    while ((mentions[next]?.to ?? Infinity) <= from + offset) next++;
    const mention = (mentions[next]?.from ?? Infinity) < to + offset ? mentions[next] : undefined;
    return {
      from: from + offset,
      to: to + offset,
      text: written,
      lower,
      stem,
      kind,
      cues: [],
      mention,
      clause: 0,
      segment: 0,
    };
  });
  const language = languageOf(words, stated);
  // The noun of a count is read like any other words.
  const inNoun = ({ mention, from }: Word): boolean =>
    mention?.noun !== undefined && from >= mention.noun.from && from < mention.noun.to;
  const nouns = words.filter(inNoun).map((word) => ({ word, mention: word.mention }));
  for (const { word } of nouns) word.mention = undefined;
  markCues(words, language);
  for (const { word, mention } of nouns) word.mention = mention;
  markNames(words, index);

  let [clause, segment] = [0, 0];
  words.forEach((word, at) => {
    for (const { end, tags } of index.terms.at(words, at)) {
      for (const part of words.slice(at, end)) part.termOf = new Set([...(part.termOf ?? []), ...tags]);
    }
    if (!word.mention && !word.name && !word.termOf) {
      const explains = word.text === ':' && at > 3 && has(words[at + 1], 'determiner', 'we');
      const hard = /[;；|•·]/.test(word.text) || explains || has(word, 'contrast');
      if (hard) clause++;
      if (hard || /[,，、()（）—–]/.test(word.text) || has(word, 'and')) segment++;
    }
    word.clause = clause;
    word.segment = segment;
  });
  return { text, words, language };
}
