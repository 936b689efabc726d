import { createRequire } from 'node:module';
import type MiniSearch from 'minisearch';
import { buildIndex, type PassageIndex } from './passage-index.js';
import type { Passage } from './passages.js';

/** `createIndex` for a rule: every host imports the rules, and a rule cannot await an import. */
export function createIndexLazily<P extends Passage>(passages: Iterable<P>): PassageIndex<P> {
  return buildIndex(createRequire(import.meta.url)('minisearch') as typeof MiniSearch, passages);
}
