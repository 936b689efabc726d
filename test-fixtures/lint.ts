import { createSource, formatOf, run } from '@answerwright/core/internal';
import { parseHtml } from '@answerwright/document/internal/html';
import { parseMarkdown } from '@answerwright/document/internal/markdown';
import { openConfig } from '@answerwright/audit/internal/rules';

export const NOW = new Date('2026-12-01T00:00:00Z');

/**
 * Checks texts by file name with the reference parsers. Each finding also gets `text`, the source that it covers, and
 * `fixed` and `suggested`, the file after its fix and after each of its suggestions.
 */
export async function lintFiles(files, config = {}, flags = {}) {
  const resolved = openConfig(config, flags);
  const sources = new Map(
    Object.entries(files).map(([file, text]) => [file, createSource(file, text, formatOf(file))]),
  );
  const group = { settings: resolved.settingsFor('') };
  const inputs = [...sources].map(([file, source]) => ({
    file,
    settings: resolved.settingsFor(file),
    group,
    read: () => source,
  }));
  const { findings } = await run(inputs, {
    now: NOW,
    parserFor: ({ format }) => (format === 'html' ? parseHtml : parseMarkdown),
  });
  return findings.map((finding) => {
    const source = sources.get(finding.file);
    // A site rule may report in a file that is not checked, such as the record.
    if (!source) return finding;
    const apply = (edits) =>
      edits.reduceRight(
        (text, edit) => text.slice(0, source.offsetAt(edit.start)) + edit.text + text.slice(source.offsetAt(edit.end)),
        source.text,
      );
    return {
      ...finding,
      text: source.text.slice(source.offsetAt(finding.start), source.offsetAt(finding.end)),
      fixed: finding.fix && apply(finding.fix),
      suggested: finding.suggestions?.map(({ edits }) => apply(edits)),
    };
  });
}

/** A function that runs one rule on one text, or on several by file name. */
export function ruleTester(id) {
  return (text, { file = 'page.md', options = {}, preset = 'recommended', config = {} } = {}) =>
    lintFiles(
      typeof text === 'string' ? { [file]: text } : text,
      { preset, ...(Object.keys(options).length > 0 ? { rules: { [id]: ['warning', options] } } : {}), ...config },
      { only: [id] },
    );
}
