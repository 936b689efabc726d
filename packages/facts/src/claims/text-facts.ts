import { type FactValue, isList, valueOn } from '../record/model.js';
import type { Indexed } from './fact-index.js';
import { has, isCapitalised, type Reading, type Word } from './reading.js';
import { tokenize } from './tokens.js';
import { describe, type Judgement, pastValues, staleJudgement } from './verdicts.js';

/** A text fact's value, or what stands in its place, as the words from `first` up to `end`. */
export interface TextValue {
  indexed: Indexed;
  first: number;
  end: number;
  judgement: Judgement;
}

/** Values whose look alone says that another one of their kind is meant. */
const SHAPES = [/^[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+/, /^\+?\d[\d ()-]{6,20}\d/, /^v?\d+(?:\.\d+){1,3}/];

const textsOf = (value: FactValue): readonly string[] =>
  isList(value) ? value : typeof value === 'string' ? [value] : [];
const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');

/** "Lisbon" states "Lisbon, Portugal" too. */
function find(words: readonly Word[], value: FactValue): { first: number; end: number } | undefined {
  for (const text of textsOf(value).flatMap((whole) => [whole, ...whole.split(', ')])) {
    const wanted = tokenize(text).map(({ lower }) => fold(lower));
    const first = words.findIndex((_, at) =>
      wanted.every((word, step) => fold(words[at + step]?.lower ?? '') === word),
    );
    if (first >= 0 && wanted.length > 0) return { first, end: first + wanted.length };
  }
  return undefined;
}

/** The name, address, number or version that the term leads straight to, if the fact's value is of that kind. */
function standIn(
  { words, text }: Reading,
  indexed: Indexed,
  value: string,
): { first: number; end: number } | undefined {
  let first = words.findLastIndex(({ termOf }) => termOf?.has(indexed)) + 1;
  const joins = (word: Word | undefined): boolean =>
    word?.text === ':' ||
    word?.text === ',' ||
    has(word, 'copula', 'now') ||
    /^(?:in|at|à|en|us)$/.test(word?.lower ?? '');
  while (joins(words[first])) first++;
  const start = words[first];
  if (!start) return undefined;
  const shape = SHAPES.find((pattern) => pattern.exec(value)?.[0] === value);
  if (shape) {
    const written = shape.exec(text.slice(start.from - (words[0]?.from ?? 0)))?.[0];
    const digits = (number: string): string => number.replace(/\D/g, '').slice(-8);
    if (!written || (!value.includes('@') && (digits(written) === digits(value) || value.startsWith(written))))
      return undefined;
    return { first, end: words.findLastIndex(({ from }) => from < start.from + written.length) + 1 };
  }
  if (!/^\p{Lu}\p{Ll}/u.test(value) || value.split(' ').length > 4) return undefined;
  let end = first;
  const isName = (word: Word | undefined): boolean =>
    word !== undefined && isCapitalised(word) && word.cues.length === 0 && word.name?.kind !== 'brand';
  while (isName(words[end])) end++;
  return end > first ? { first, end } : undefined;
}

/** What a sentence says next to the terms of text facts. A list is never contradicted, since prose rarely gives all of it. */
export function textValuesIn(reading: Reading, today: string): TextValue[] {
  const { words } = reading;
  const mentioned = new Set(
    words.flatMap(({ termOf }) => [...(termOf ?? [])]).filter(({ dimension }) => dimension === 'text'),
  );
  return [...mentioned].flatMap((indexed): TextValue[] => {
    const { fact } = indexed;
    const value = valueOn(fact, today)?.value;
    if (value === undefined) return [];
    const reason = `${describe(fact, value)}, and its term is next to the value.`;
    const current = find(words, value);
    if (current) return [{ indexed, ...current, judgement: { verdict: 'valid', fact: fact.path, reason } }];
    if (typeof value !== 'string') return [];
    for (const past of pastValues(fact, today)) {
      const found = find(words, past.value);
      if (found) return [{ indexed, ...found, judgement: staleJudgement(fact, past, value) }];
    }
    const other = standIn(reading, indexed, value);
    return other ? [{ indexed, ...other, judgement: { verdict: 'mismatch', fact: fact.path, reason } }] : [];
  });
}
