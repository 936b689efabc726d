import { defineRule } from '@answerwright/core';
import { excerpt } from '@answerwright/core/internal';
import { headingsOf, topOf } from '../sections.js';

export const singleH1 = defineRule({
  id: 'single-h1',
  scope: 'document',
  description: 'Require one top-level heading',
  severity: { recommended: 'warning' },
  messages: {
    several: {
      message: '“{{heading}}” is one of {{count}} top-level headings; the first is “{{first}}”.',
      help: 'Keep one H1 for the title, and make the others H2.',
    },
    none: { message: 'The page has no H1.', help: 'Put the page’s title in an <h1>.' },
  },
  docs: {
    why: 'The H1 names the page. With several or none, tools have to guess. A front matter title counts as the H1 and does not clash with one. Only a whole HTML page is faulted for having none.',
    basis: { kind: 'editorial convention', detail: 'Common accessibility advice. HTML allows several.' },
    whenNot: 'When one file holds several documents, such as slides.',
    invalid: [{ text: '# Plans\n\nThere are two.\n\n# Support\n\nWrite to us.' }],
    valid: [{ text: '---\ntitle: Plans\n---\n\n# Plans\n\nThere are two.' }],
  },
  check({ document, report }) {
    const [first, second, ...related] = headingsOf(document).filter(({ level }) => level === 1);
    if (first && second) {
      const values = { heading: excerpt(second.text), first: excerpt(first.text), count: related.length + 2 };
      report('several', second, values, { related });
    }
    const { shell, metadata, frontMatter, prose } = document;
    if (shell && !shell.hasH1 && !frontMatter && !metadata.unlisted?.value && prose.length > 0) {
      report('none', headingsOf(document)[0] ?? topOf(document));
    }
  },
});
