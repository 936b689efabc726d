import { compareText, excerpt } from '@answerwright/core/internal';
import type { GoldenRecord } from '@answerwright/facts';
import { claimsIn, scanReferences } from '@answerwright/facts/internal';
import { createIndex, type Passage, type PassageIndex, passagesOf } from '@answerwright/search';
import { addressOf } from './addresses.js';
import type { GapPassage, LikelySource } from './model.js';
import type { OwnPage } from './options.js';
import { withRow } from './rows.js';
import { idOf, isWrong } from './wrong-values.js';

/** A URL, and how many of an incident's answers cite it. */
export interface Citation {
  url: string;
  count: number;
}

const MOST_SOURCES = 10;
/** A passage with less than this share of a prompt's terms is on some other topic. */
const LEAST_COVERAGE = 0.5;

/** What the brand's pages have to do with incidents and gaps. It keeps no page's tree. */
export class OwnSite {
  pages = 0;
  readonly #addresses = new Set<string | undefined>();
  readonly #stating = new Map<string, Omit<LikelySource, 'citations'>[]>();
  readonly #passages: (Passage & { url: string | null })[] = [];
  #index: PassageIndex<Passage & { url: string | null }> | undefined;

  constructor(
    private readonly record: GoldenRecord,
    private readonly now: string,
    private readonly wanted: { incidents: ReadonlySet<string>; passages: boolean },
  ) {}

  add({ document, url: given }: OwnPage): void {
    const { source } = document;
    const url = given ?? null;
    this.pages++;
    if (url) this.#addresses.add(addressOf(url));
    if (this.wanted.passages) {
      const rewrite = ({ text }: { text: string }): string => this.#resolve(text);
      for (const passage of passagesOf(document, { rewrite })) this.#passages.push({ ...passage, url });
    }
    if (this.wanted.incidents.size === 0) return;
    for (const claim of claimsIn(document, this.record, { at: this.now, knownOnly: true }).filter(isWrong)) {
      const id = idOf(claim, this.record);
      const places = this.#stating.get(id) ?? [];
      if (!this.wanted.incidents.has(id) || places.at(-1)?.file === source.file) continue;
      const { line } = source.positionAt(claim.start);
      places.push({ url, file: source.file, line, sentence: excerpt(withRow(claim, document).sentence, 300) });
      this.#stating.set(id, places);
    }
  }

  /** Pages that state the value, the cited ones first; then cited pages that were not read, and so are not cleared. */
  sourcesOf(id: string, citations: ReadonlyMap<string, Citation>): LikelySource[] {
    const byCitations = (a: LikelySource, b: LikelySource): number =>
      b.citations - a.citations || compareText(a.file ?? a.url ?? '', b.file ?? b.url ?? '');
    const stating = (this.#stating.get(id) ?? []).map((place) => ({
      ...place,
      citations: citations.get(addressOf(place.url ?? '') ?? '')?.count ?? 0,
    }));
    const unread = [...citations]
      .filter(([address]) => !this.#addresses.has(address))
      .map(([, { url, count }]) => ({ url, file: null, line: null, sentence: null, citations: count }));
    return [...stating.sort(byCitations), ...unread.sort(byCitations)].slice(0, MOST_SOURCES);
  }

  passageFor(prompt: string): GapPassage | null {
    const hits = (this.#index ??= createIndex(this.#passages)).search(prompt);
    const best = hits.find(({ coverage }) => coverage >= LEAST_COVERAGE)?.passage;
    if (!best) return null;
    const { file, start, url, anchor, headings, text } = best;
    return { file, line: start.line, url: url && anchor ? `${url}#${anchor}` : url, headings, text };
  }

  /** Fills in references to public facts, as a build would. */
  #resolve(text: string): string {
    return [...scanReferences(text)].reduceRight((resolved, { path, start, end }) => {
      const holds = this.record.facts.get(path)?.public && this.record.get(path, { at: this.now }) !== undefined;
      return holds
        ? resolved.slice(0, start) + this.record.format(path, { at: this.now }) + resolved.slice(end)
        : resolved;
    }, text);
  }
}
