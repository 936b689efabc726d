import type { Limits } from '@answerwright/core';
import { DEFAULT_LIMITS } from '@answerwright/core/internal';
import type { Extraction } from './extract/json-ld.js';
import { type ItemResult, judgeEligibility } from './features/eligibility.js';
import type { Item } from './graph.js';
import { mergeById, type Surroundings } from './merge.js';
import type { Problem } from './problem.js';
import { checkVocabulary } from './vocabulary/check.js';

/** All that is known about one page's or one object's structured data. */
export interface Analysis {
  /** After merging by `@id`. */
  items: Item[];
  roots: Item[];
  results: ItemResult[];
  problems: Problem[];
}

/** Reads with `read`, merges by id, and checks the vocabulary and the features. */
export function analyse(
  read: (into: Extraction) => void,
  surroundings: Surroundings = {},
  limits: Limits = DEFAULT_LIMITS,
): Analysis {
  const extraction: Extraction = { limits, items: [], problems: [] };
  read(extraction);
  const { problems } = extraction;
  const { items, roots } = mergeById(extraction, surroundings);
  for (const item of items) checkVocabulary(item, problems);
  return { items, roots, results: judgeEligibility(roots, items, problems), problems };
}

const ID = /id=(?="([^"]{0,2000})"|'([^']{0,2000})'|([^\s>]{1,2000})[> ])/g;

/** Whether a page's text has an element with this id. */
export function anchorTest(html: string): (id: string) => boolean {
  let ids: Set<string | undefined> | undefined;
  const read = (): Set<string | undefined> =>
    new Set(Array.from(html.matchAll(ID), ([, double, single, bare]) => double ?? single ?? bare));
  return (id) => (ids ??= read()).has(id);
}
