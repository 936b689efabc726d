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
export function analyse(read: (into: Extraction) => void, surroundings: Surroundings = {}): Analysis {
  const extraction: Extraction = { items: [], problems: [] };
  read(extraction);
  const { problems } = extraction;
  const { items, roots } = mergeById(extraction, surroundings);
  for (const item of items) checkVocabulary(item, problems);
  return { items, roots, results: judgeEligibility(roots, items, problems), problems };
}

/** Whether a page's text has an element with this id. */
export function anchorTest(html: string): (id: string) => boolean {
  return (id) => [`id="${id}"`, `id='${id}'`, `id=${id}>`, `id=${id} `].some((written) => html.includes(written));
}
