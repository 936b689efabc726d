import { UsageError } from '@answerwright/core';
import { assertTop, type Hit, type PassageIndex, type Top } from './passage-index.js';
import type { Passage } from './passages.js';

/** Gives one vector for each text, in order. `kind` is for models that embed questions and passages differently. */
export type Embed = (
  texts: string[],
  kind: 'passage' | 'question',
) => readonly ArrayLike<number>[] | Promise<readonly ArrayLike<number>[]>;

/** An index that ranks by words and by meaning. */
export interface HybridIndex<P extends Passage = Passage> extends Omit<PassageIndex<P>, 'search'> {
  /** The best passages by both rankings, five by default. */
  search(question: string, options?: Top): Promise<Hit<P>[]>;
}

const BATCH = 64;
/** The customary constant of reciprocal rank fusion, which needs no common scale for the two kinds of score. */
const FUSION = 60;

/** Embeds every passage once, and gives an index that fuses the BM25 ranking with that by cosine similarity. */
export async function withEmbeddings<P extends Passage>(index: PassageIndex<P>, embed: Embed): Promise<HybridIndex<P>> {
  const { passages } = index;
  const vectors: Float32Array[] = [];
  async function vectorsOf(texts: string[], kind: 'passage' | 'question'): Promise<Float32Array[]> {
    const given: unknown = await embed(texts, kind);
    if (!Array.isArray(given) || given.length !== texts.length) {
      throw new UsageError(`embed: give one vector for each text; it was handed ${texts.length}.`);
    }
    const all = given as ArrayLike<number>[];
    return all.map((vector) => unitVector(vector, (vectors[0] ?? all[0])?.length));
  }
  for (let from = 0; from < passages.length; from += BATCH) {
    const texts = passages.slice(from, from + BATCH).map(({ headings, text }) => [...headings, text].join('\n'));
    vectors.push(...(await vectorsOf(texts, 'passage')));
  }

  return {
    ...index,
    async search(question, { top = 5 } = {}) {
      assertTop(top);
      const [asked] = await vectorsOf([question], 'question');
      const hits = new Map(passages.map((passage) => [passage, { passage, score: 0, coverage: 0 }]));
      const credit = ({ passage, coverage = 0 }: { passage: P; coverage?: number }, rank: number): void => {
        const hit = hits.get(passage);
        if (!hit) return;
        hit.score += 1 / (FUSION + rank + 1);
        hit.coverage ||= coverage;
      };
      index.search(question, { top: Infinity }).forEach(credit);
      passages
        .map((passage, at) => ({
          passage,
          cosine: vectors[at]?.reduce((sum, value, axis) => sum + value * (asked?.[axis] ?? 0), 0) ?? 0,
        }))
        .filter(({ cosine }) => cosine > 0)
        .sort((a, b) => b.cosine - a.cosine)
        .forEach(credit);
      return [...hits.values()]
        .filter(({ score }) => score > 0)
        .sort((a, b) => b.score - a.score)
        .slice(0, top);
    },
  };
}

function unitVector(given: ArrayLike<number> | undefined, size: number | undefined): Float32Array {
  const vector = Float32Array.from(given ?? []);
  const length = Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));
  if (!size || vector.length !== size || !Number.isFinite(length)) {
    throw new UsageError('embed: every vector must be a list of finite numbers, and all must have the same length.');
  }
  return vector.map((value) => value / (length || 1));
}
