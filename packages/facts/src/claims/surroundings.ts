import type { Block, Document, Prose, Section } from '@answerwright/core';
import { readQuantities } from '../quantities/read.js';
import { languageOf } from './cues/cues.js';
import type { FactIndex } from './fact-index.js';
import { has, read, type Reading } from './reading.js';
import { markPeer, markStrangers, namesCompany, ranksRival, Spellings } from './strangers.js';
import { tokenize } from './tokens.js';

/** Text that bears on a sentence. A `label` is a table's row and column, or a list's lead-in. */
export interface Layer {
  kind: 'sentence' | 'cell' | 'label' | 'earlier' | 'heading' | 'title';
  readings: Reading[];
}

/** A run of prose and where it stands. A field of front matter or a meta tag has no section. */
export interface Passage {
  prose: Prose;
  section?: Section;
  block?: Block;
  /** The index of the block in its section. */
  position?: number;
  cell?: { row: number; column: number };
}

/** How far back a subject is looked for, in sentences and in blocks. */
const REACH = 4;
/** The language of a text with fewer characters than this is often guessed wrongly. */
const SHORT = 400;

export function* passagesOf(document: Document): Generator<Passage> {
  for (const section of document.sections) {
    if (section.heading) yield { prose: section.heading.prose, section: section.parent };
    for (const [position, block] of section.blocks.entries()) {
      if (!block.rows) for (const prose of block.prose) yield { prose, section, block, position };
      for (const [row, cells] of block.rows?.entries() ?? []) {
        for (const [column, prose] of cells.entries())
          if (prose) yield { prose, section, block, position, cell: { row, column } };
      }
    }
  }
}

/** Reads the parts of one document, each once. */
export class Surroundings {
  readonly #spellings: Spellings;
  readonly #readings = new Map<Prose, Reading[]>();
  readonly #compared = new Set<object>();
  readonly language: string;
  #title: Reading[] | undefined;
  #compares: boolean | undefined;

  constructor(
    private readonly document: Document,
    private readonly index: FactIndex,
  ) {
    this.#spellings = new Spellings(document);
    const { source, language } = document;
    this.language = source.text.length < SHORT ? languageOf(tokenize(source.text), language) : language;
  }

  /** One reading for each sentence; a heading or a cell is read whole. */
  readingsOf(prose: Prose): Reading[] {
    let readings = this.#readings.get(prose);
    if (readings) return readings;
    const { language } = this;
    const mentions = readQuantities(prose.masked, language);
    const label = ['heading', 'cell', 'label'].includes(prose.role);
    let next = 0;
    readings = (label ? [{ from: 0, to: prose.text.length }] : prose.sentences).map(({ from, to }) => {
      const first = next;
      while ((mentions[next]?.from ?? Infinity) < to) next++;
      const reading = read(prose.masked.slice(from, to), language, this.index, mentions.slice(first, next), from);
      return markStrangers(reading, this.#spellings, label);
    });
    this.#readings.set(prose, readings);
    return readings;
  }

  /** Whether the page sets companies side by side, so that a sentence which names no one may be about any of them. */
  get compares(): boolean {
    if (this.#compares !== undefined) return this.#compares;
    const headings = this.document.sections.flatMap(({ heading }) =>
      heading && (heading.level <= 1 || /^\d/.test(heading.text)) ? this.readingsOf(heading.prose) : [],
    );
    return (this.#compares = [...this.#titleReadings(), ...headings].some(
      (reading) => ranksRival(reading) || isComparison(reading),
    ));
  }

  /** What bears on one sentence of a passage, nearest first. */
  layersOf({ prose, section, block, position = 0, cell }: Passage, sentence: number): Layer[] {
    const of = (other: Prose | undefined): Reading[] => (other && other !== prose ? this.readingsOf(other) : []);
    const layers: Layer[] = this.readingsOf(prose)
      .slice(Math.max(0, sentence - REACH), sentence)
      .reverse()
      .map((reading) => ({ kind: 'sentence', readings: [reading] }));
    if (cell && block?.rows) {
      const { rows } = block;
      const [header = []] = rows;
      this.#markPeers(header, () => header.slice(1));
      this.#markPeers(block, () => rows.slice(1).map(([label]) => label));
      const left = (block.rows[cell.row] ?? []).slice(0, Math.min(cell.column, 2)).flatMap(of);
      const labels = left.filter(({ words }, column) => column === 0 || words.every(({ name }) => name));
      layers.push({ kind: 'cell', readings: [...labels, ...of(header[cell.column])] });
      // The corner may say whose table it is.
      const corner = of(header[0]).filter(({ words }) => words.some(({ name }) => name && 'written' in name));
      if (corner.length > 0) layers.push({ kind: 'label', readings: corner });
    }
    for (let item = prose.parent; item; item = item.parent)
      layers.push({ kind: 'label', readings: of(item).slice(0, 1) });
    const earlier = (section?.blocks ?? []).slice(Math.max(0, position - REACH), block ? position : 0).reverse();
    for (const [distance, { kind, prose: runs }] of earlier.entries()) {
      const [run] = runs;
      if (kind !== 'paragraph' || !run) continue;
      const leadsIn = distance === 0 && block?.kind !== 'paragraph' && /[:：]$/.test(run.text);
      const caption = run.words <= 5 && !/[.!。]$/.test(run.text);
      if (leadsIn || caption) layers.push({ kind: 'label', readings: of(run).slice(-1) });
      for (const reading of of(run).slice(0, REACH).reverse()) layers.push({ kind: 'earlier', readings: [reading] });
    }
    for (let above = section; above; above = above.parent) {
      const { parent } = above;
      this.#markPeers(parent ?? this.document, () =>
        (parent?.children ?? this.document.sections.filter((top) => !top.parent)).map(({ heading }) => heading?.prose),
      );
      if (above.heading) layers.push({ kind: 'heading', readings: of(above.heading.prose) });
    }
    layers.push({ kind: 'title', readings: this.#titleReadings() });
    return layers;
  }

  #markPeers(group: object, labels: () => (Prose | undefined)[]): void {
    if (this.#compared.has(group)) return;
    this.#compared.add(group);
    const readings = labels().flatMap((prose) => (prose ? this.readingsOf(prose) : []));
    if (readings.some(namesCompany)) readings.forEach(markPeer);
  }

  #titleReadings(): Reading[] {
    if (this.#title) return this.#title;
    const { metadata, language } = this.document;
    const title = metadata.title?.value.slice(0, 300) ?? '';
    return (this.#title = [
      markStrangers(read(title, language, this.index, readQuantities(title, language)), this.#spellings, true),
    ]);
  }
}

/** "Compare our plans" and "Solo vs Team" set no companies side by side. */
export function isComparison({ words }: Reading): boolean {
  const own = words.some(
    (word) => word.name?.kind === 'entity' || has(word, 'plan') || /^practices?$/.test(word.lower),
  );
  return words.some((word) => has(word, 'comparison')) && (!own || words.some(({ name }) => name?.kind === 'rival'));
}
