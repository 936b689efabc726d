import { type Block, type Document, type Prose, type Range, UsageError } from '@answerwright/core';
import { reasonOf } from '@answerwright/core/internal';
import { type GoldenRecord, resolveFacts } from '@answerwright/facts';
import { statementsOf } from '@answerwright/facts/internal';
import { namesOf } from '@answerwright/facts/internal/pure';

/** A place where a reader of the page meets a fact. */
export interface Stated {
  line: number;
  text: string;
  /** False when the page itself has an old or a wrong value. */
  true: boolean;
}

/** What a model is shown, and the facts that it should find there. */
export interface PageText {
  file: string;
  text: string;
  language: string;
  stated: Map<string, Stated[]>;
}

function linesOf({ kind, rows, prose }: Block, textOf: (prose: Prose) => string): string[] {
  if (!rows) return prose.map((part) => `${kind === 'list' ? '- ' : kind === 'quote' ? '> ' : ''}${textOf(part)}`);
  const cells = new Set(rows.flat());
  return [
    ...prose.filter((part) => !cells.has(part)).map(textOf),
    ...rows.map((row) => `| ${row.map((cell) => (cell ? textOf(cell) : '')).join(' | ')} |`),
  ];
}

/**
 * The title and the prose as a reader sees them, with references filled in: no comments, scripts, code blocks or other
 * front matter. It throws for a page that would give away something that is not public.
 */
export function pageText(document: Document, record: GoldenRecord, now: Date): PageText {
  const { source, metadata } = document;
  const locale = document.language === 'und' ? 'en' : document.language;
  const lineOf = ({ start }: Range): number => source.positionAt(start).line;
  const refusal = (range: Range, problem: string): UsageError =>
    new UsageError(`${source.file}:${lineOf(range)}: ${problem} Nothing was sent to a model.`);

  function shown(text: string, range: Range): string {
    for (const { from, to, names } of namesOf(record).find(text)) {
      const withheld = names.find(({ entity }) => entity?.permission === false);
      // In lower case, a name of one word is only a word.
      if (withheld && (withheld.written.includes(' ') || /^\P{Ll}/u.test(text.slice(from, to))))
        throw refusal(range, `The page names “${withheld.written}”, which has given no permission.`);
    }
    return text.replaceAll('\uFFFC', '…');
  }

  function filled(text: string, range: Range): string {
    try {
      return source.format === 'html' ? text : resolveFacts(text, record, { locale, at: now });
    } catch (thrown) {
      throw refusal(range, reasonOf(thrown));
    }
  }

  /** A reference in inline code stays as it is. */
  function textOf(prose: Prose): string {
    const parts = Array.from(prose.masked.matchAll(/(\uFFFC+)|[^\uFFFC]+/g), ({ 0: part, 1: code, index }) =>
      code ? prose.text.slice(index, index + part.length) : filled(part, prose),
    );
    return shown(parts.join(''), prose);
  }

  const title = metadata.title && shown(filled(metadata.title.value, metadata.title), metadata.title);
  const body = document.sections.flatMap(({ heading, blocks }) => [
    heading && `${'#'.repeat(heading.level || 6)} ${textOf(heading.prose)}`,
    ...blocks.map((block) => linesOf(block, textOf).join('\n')),
  ]);

  const visible = [...document.prose, ...(metadata.title ? [metadata.title] : [])];
  const stated = new Map<string, Stated[]>();
  for (const place of statementsOf(document, undefined, record, now)) {
    const { fact, standing, start, end } = place;
    if (!visible.some((range) => range.start <= start && start < range.end)) continue;
    if (!record.fact(fact).public) {
      if (standing !== 'mismatch') throw refusal(place, `The page states “${fact}”, which is not public.`);
    } else if (standing !== 'archived') {
      const text = standing === 'reference' ? record.format(fact, { locale, at: now }) : source.text.slice(start, end);
      const holds = standing === 'reference' || standing === 'valid';
      stated.set(fact, [...(stated.get(fact) ?? []), { line: lineOf(place), text, true: holds }]);
    }
  }
  const text = [title && `Title: ${title}`, ...body].filter(Boolean).join('\n\n');
  return { file: source.file, text, language: locale, stated };
}
