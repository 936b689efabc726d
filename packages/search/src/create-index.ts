import MiniSearch from 'minisearch';
import { buildIndex, type PassageIndex } from './passage-index.js';
import type { Passage } from './passages.js';

/** Indexes passages. Fields of your own on them come back with each hit. */
export function createIndex<P extends Passage>(passages: Iterable<P>): PassageIndex<P> {
  return buildIndex(MiniSearch, passages);
}
