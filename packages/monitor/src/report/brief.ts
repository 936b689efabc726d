import type { Fact, GoldenRecord } from '@answerwright/facts';
import { createIndex, type Passage } from '@answerwright/search';
import { markdownText } from './markdown-text.js';
import type { Gap } from './model.js';

const MOST_FACTS = 6;

/** A fact's label, or else words from its path: `pricing.team` about the Team plan gives “Team pricing”. */
function labelOf({ label, path, about }: Fact, record: GoldenRecord): string {
  if (label) return label;
  const subject = record.entities.get(about)?.name ?? '';
  const said = subject.toLowerCase().split(' ');
  const words = path
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => !said.includes(word));
  return [subject, ...words]
    .join(' ')
    .trim()
    .replace(/^./u, (first) => first.toUpperCase());
}

/** The public facts that hold, as passages, so that a prompt can find those that bear on it. */
function publicFacts(record: GoldenRecord, at: string): Passage[] {
  return [...record.facts.values()]
    .filter((fact) => fact.public && record.get(fact.path, { at }) !== undefined)
    .map((fact, index) => {
      const label = labelOf(fact, record);
      const place = { line: index + 1, column: 1 };
      // A statement words the newest value, which may not hold yet.
      const worded = record.get(fact.path, { at }) === fact.value ? fact.statement : undefined;
      const text = `${label}: ${worded ?? record.format(fact.path, { at })}`;
      return { file: '', headings: [[label, ...fact.terms].join(' ')], text, language: 'en', start: place, end: place };
    });
}

/** Writes briefs that say nothing of the brand but what its record makes public. The rest is left to the writer. */
export function briefWriter(record: GoldenRecord, now: string): (gap: Omit<Gap, 'brief' | 'example'>) => string {
  const facts = publicFacts(record, now);
  const index = createIndex(facts);
  const { name, description } = record.brand;
  const sentence = (text: string): string => markdownText(/[.!?。]$/.test(text.trim()) ? text : `${text.trim()}.`);

  return ({ prompt, cluster, competitors, missed, passage }) => {
    const bearing = [prompt, cluster].flatMap((query) => index.search(query)).map((hit) => hit.passage);
    const listed = [...new Set([...bearing, ...facts.slice(0, MOST_FACTS)])].slice(0, MOST_FACTS);
    const opening = description?.includes(name) ? description : description && `${name}: ${description}`;
    const lead = [opening, bearing[0] && (opening ? bearing[0].text : `${name}, ${bearing[0].text}`)];
    const rivals = new Intl.ListFormat('en').format(competitors.map((rival) => rival.name));
    const notes = [
      `Make the first sentence answer the question, and name ${name} in it.`,
      `${missed.count} of ${missed.total} answers left ${name} out and named a competitor: ${rivals}. Say how ${name} differs.`,
      passage
        ? `The nearest passage is at ${passage.file}:${passage.line}. Improve it before you add a page.`
        : 'No passage was found that answers this.',
    ];
    const blocks = [
      `# ${markdownText(prompt)}`,
      lead.flatMap((part) => (part ? sentence(part) : [])).join(' ') ||
        '_The record has nothing on this: write the answer here._',
      ...(listed.length > 0 ? ['## Facts', listed.map(({ text }) => `- ${markdownText(text)}`).join('\n')] : []),
      '## Notes for the writer',
      notes.map((note) => `- ${markdownText(note)}`).join('\n'),
    ];
    return `${blocks.join('\n\n')}\n`;
  };
}
